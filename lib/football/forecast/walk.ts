/** Forecasts each match of a period from the days before it. */
import { isoDate } from "../../io/tables/dates.ts";
import { mean } from "../../stats/arithmetic.ts";
import type { Trial } from "../../stats/backtest.ts";
import { walkForward } from "../../stats/walk_forward.ts";
import { Baselines, playerRatingsChance } from "./baselines.ts";
import type { Chances } from "./football_data.ts";
import { type Game, gamesBefore, type League, outcomeOf } from "./league.ts";
import { startersOf, withStanding } from "./lineups.ts";
import type { Fit, Model } from "./model.ts";
import { chancesOf } from "./score_grid.ts";
import { gridOf } from "./strengths.ts";

/** One match, and what each model said of it beforehand. */
export interface MatchTrial extends Trial {
  league: League;
  game: Game;
  said: Record<"forecast" | "elo" | "base_rate", Chances> & { bookmaker?: Chances };
  /** The chance that the home side wins, if either does, by its players' ratings. */
  playerRatings: number | null;
}

function forecastOf(fit: Fit, { match, clubs }: Game): Chances {
  const [home, away] = (["home", "away"] as const).map((side, i) => {
    const starters = match ? startersOf(match.sheet[side]) : [];
    const standing = starters.length > 0 ? mean(starters.map(fit.standingAt(clubs[i]))) : 0;
    return withStanding(fit.clubs.get(clubs[i])!, standing);
  });
  return chancesOf(gridOf(fit, [home, away]));
}

/** The league's matches from `from` to `to`, less those that are only its history. */
export function walk(
  model: Model,
  league: League,
  odds: ReadonlyMap<Game, Chances>,
  { from, to, onProgress }: { from: string; to: string; onProgress?(date: string): void },
): MatchTrial[] {
  const baselines = new Baselines(league);
  const days = walkForward(league.games, ({ day }) => [day, day], (game) => baselines.learn(game));
  return days.flatMap(([day, games]) => {
    const [date, tested] = [isoDate(day), games.filter(({ history }) => !history)];
    if (date < from || date > to || tested.length === 0) return [];
    onProgress?.(date);
    const fit = model.fit(league, day);
    const byRatings = model.data && playerRatingsChance(model.data, gamesBefore(league, day));
    return tested.map((game) => ({
      ...{ league, game, outcome: outcomeOf(game.goals), playerRatings: byRatings?.(game) ?? null },
      said: {
        forecast: forecastOf(fit, game),
        ...baselines.chances(game),
        bookmaker: odds.get(game),
      },
    }));
  }).toArray();
}
