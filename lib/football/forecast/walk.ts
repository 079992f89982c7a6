/** Forecasts each match of a period from the days before it. */
import { mean } from "../../stats/arithmetic.ts";
import type { Chances } from "./football_data.ts";
import { baseRates, eloChances, specifiedChance } from "./baselines.ts";
import { type Game, gamesBefore, type League } from "./league.ts";
import { startersOf, withStanding } from "./lineups.ts";
import type { Fit, Model } from "./model.ts";
import { chancesOf } from "./score_grid.ts";
import { gridOf } from "./strengths.ts";

export const MODELS = ["forecast", "elo", "base_rate", "bookmaker"] as const;
export type ModelName = typeof MODELS[number];

/** One match, and what each model said of it beforehand. */
export interface Trial {
  league: League;
  game: Game;
  chances: Record<ModelName, Chances | undefined>;
  /** The specified formula's chance that the home side wins, if either does. */
  specified: number | null;
}

function forecastOf(fit: Fit, { match, clubs }: Game): Chances {
  const [home, away] = (["home", "away"] as const).map((side, i) => {
    const starters = match ? startersOf(match.sheet[side]) : [];
    const standing = starters.length > 0 ? mean(starters.map(fit.standingAt(clubs[i]))) : 0;
    return withStanding(fit.clubs.get(clubs[i])!, standing);
  });
  return chancesOf(gridOf(fit, [home, away]));
}

/** The league's matches from the first to the last day of `period`, a day's at a time. */
export function* walk(
  model: Model,
  league: League,
  [first, last]: readonly number[],
  odds: ReadonlyMap<Game, Chances>,
): Generator<Trial[]> {
  const tested = league.games.filter(({ day, history }) => !history && day >= first && day <= last);
  for (const [day, games] of Map.groupBy(tested, (game) => game.day)) {
    const earlier = gamesBefore(league, day);
    const fit = model.fit(league, day);
    const elo = eloChances(league, earlier);
    const specified = model.data && specifiedChance(model.data, earlier);
    yield games.map((game) => ({
      league,
      game,
      chances: {
        forecast: forecastOf(fit, game),
        elo: elo(game),
        base_rate: baseRates(earlier),
        bookmaker: odds.get(game),
      },
      specified: specified?.(game) ?? null,
    }));
  }
}
