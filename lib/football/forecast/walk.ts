/** Forecasts each match of a period from the days before it. */
import { isoDate } from "../../io/tables/dates.ts";
import { mean } from "../../stats/arithmetic.ts";
import { walkForward } from "../../stats/walk_forward.ts";
import { Baselines, playerRatingsChance } from "./baselines.ts";
import { type Game, gamesBefore, type League } from "./league.ts";
import { standingAt, startersOf, withStanding } from "./lineups.ts";
import type { Model } from "./model.ts";
import type { Chances, Pair } from "./result.ts";
import { expectedGoals } from "./strengths/strengths.ts";

/** One match, and what was known of it beforehand. */
export interface Foreseen {
  league: League;
  game: Game;
  means: Pair;
  baselines: Record<"elo" | "base_rate", Chances>;
  /** The share of the league's earlier matches with over 2.5 goals. */
  overRate: number;
  /** The chance that the home side wins, if either does, by its players' ratings. */
  playerRatings: number | null;
}

/** Each side's expected goals at kick-off, with its starting eleven where the store has that. */
export function kickOffGoals(model: Model, league: League, game: Game): Pair {
  const { day, clubs, neutral, match } = game;
  const strengths = model.strengths(league, day);
  if (!match) return strengths.expect({ day, clubs, neutral }, league);
  const earlier = gamesBefore(league, day);
  const [home, away] = [match.sheet.home, match.sheet.away].map(startersOf).map((starters, i) => {
    const standing = starters.length > 0 ? mean(starters.map(standingAt(clubs[i], earlier))) : 0;
    return withStanding(strengths.strength(clubs[i], day, league), standing);
  });
  return expectedGoals(strengths.conditions({ day, clubs, neutral }, league), [home, away]);
}

/** The leagues' matches from `from` to `to`, less those that are only history. */
export function walk(
  model: Model,
  leagues: readonly League[],
  { from, to, onProgress, playerRatings }: {
    from: string;
    to: string;
    playerRatings: boolean;
    onProgress?(date: string): void;
  },
): Foreseen[] {
  const found = leagues.flatMap((league) => {
    const baselines = new Baselines(league);
    const days = walkForward(
      league.games,
      ({ day }) => [day, day],
      (game) => baselines.learn(game),
    );
    return days.flatMap(([day, games]) => {
      const [date, tested] = [isoDate(day), games.filter(({ history }) => !history)];
      if (date < from || date > to || tested.length === 0) return [];
      onProgress?.(date);
      const byRatings = playerRatings && model.data &&
        playerRatingsChance(model.data, gamesBefore(league, day));
      return tested.map((game): Foreseen => ({
        ...{ league, game, means: [0, 0], overRate: baselines.overRate },
        baselines: baselines.chances(game),
        playerRatings: game.match && byRatings ? byRatings(game) : null,
      }));
    }).toArray();
  });
  // In order of day, a country's divisions share one pass through their results.
  for (const one of found.toSorted((a, b) => a.game.day - b.game.day)) {
    one.means = kickOffGoals(model, one.league, one.game);
  }
  return found;
}
