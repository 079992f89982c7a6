/** Forecasts each match of a period from the days before it. */
import type { Chances } from "../feeds/football_data.ts";
import { baseRates, eloChances, specifiedChance } from "./baselines.ts";
import { type Game, gamesBefore, type League } from "./league.ts";
import { startersOf, withStarters } from "./lineups.ts";
import type { Model } from "./model.ts";
import { chancesOf } from "./score_grid.ts";
import { gridOf, type Strengths } from "./strengths.ts";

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

function forecastOf(strengths: Strengths, game: Game, earlier: readonly Game[]): Chances {
  const [home, away] = (["home", "away"] as const).map((side, i) => {
    const starters = game.match ? startersOf(game.match.sheet[side]) : [];
    return withStarters(strengths.clubs.get(game.clubs[i])!, game.clubs[i], starters, earlier);
  });
  return chancesOf(gridOf(strengths, [home, away]));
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
    const strengths = model.fit(league, day);
    const elo = eloChances(league, earlier);
    const specified = model.data && specifiedChance(model.data, earlier);
    yield games.map((game) => ({
      league,
      game,
      chances: {
        forecast: forecastOf(strengths, game, earlier),
        elo: elo(game),
        base_rate: baseRates(earlier),
        bookmaker: odds.get(game),
      },
      specified: specified?.(game) ?? null,
    }));
  }
}
