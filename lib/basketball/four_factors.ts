/** Pace, ratings per 100 possessions, and Dean Oliver's four factors. */
import { type ColumnTable, from as fromRows } from "arquero";
import { DugoutError } from "../io/errors.ts";
import { parseOptions } from "../options/parse.ts";
import { sum } from "../stats/arithmetic.ts";
import { atHome, backToBack, difference, estimateCells } from "./effect.ts";
import { fixedEffect } from "./fixed_effects.ts";
import type { TeamBox } from "./game.ts";
import { calendarOf, type League, type RestedGame } from "./league.ts";
import {
  restSplitsOptions,
  type Selection,
  selectionOptions,
  type SplitOptions,
} from "./options.ts";
import { selectGames } from "./selection.ts";
import { splitTable } from "./splits.ts";
import { selectSides } from "./team_games.ts";

/** One side's attack in one game. */
interface Attack extends TeamBox {
  /** The defensive rebounds of the other side. */
  lost: number;
  possessions: number;
}

/** Each rate is one total over another, so that a long game counts for more. */
const RATES = {
  rating: (a: Attack) => [100 * (2 * a.fgm + a.fg3m + a.ftm), a.possessions],
  effective_fg: (a: Attack) => [a.fgm + a.fg3m / 2, a.fga],
  turnover_rate: (a: Attack) => [a.tov, a.fga + 0.44 * a.fta + a.tov],
  offensive_rebound_rate: (a: Attack) => [a.oreb, a.oreb + a.lost],
  free_throw_rate: (a: Attack) => [a.ftm, a.fga],
};
type Rate = keyof typeof RATES;
const FACTORS = Object.keys(RATES).slice(1) as Rate[];

/** Basketball-Reference's estimate, which allows for the rebounds that go to no player. */
function possessions(own: TeamBox, other: TeamBox): number {
  const kept = 1.07 * own.oreb / (own.oreb + other.dreb) * (own.fga - own.fgm);
  return own.fga + 0.4 * own.fta - kept + own.tov;
}

function attack({ box }: RestedGame, atHome: boolean): Attack {
  const [own, other] = atHome ? [box!.home, box!.away] : [box!.away, box!.home];
  const both = possessions(own, other) + possessions(other, own);
  return { ...own, lost: other.dreb, possessions: both / 2 };
}

function rate(name: Rate, attacks: Attack[]): number {
  const parts = attacks.map(RATES[name]);
  return sum(parts.map(([count]) => count)) / sum(parts.map(([, chances]) => chances));
}

/** The games that have a box score. Files with none at all are an error. */
function boxed(league: League): RestedGame[] {
  const games = calendarOf(league).filter(({ box }) => box);
  if (games.length > 0) return games;
  throw new DugoutError(
    "No game has both teams' box scores (FGM, FGA, FG3M, FTM, FTA, OREB, DREB and TOV). " +
      "The NBA API's team logs and hoopR's team box scores have them.",
  );
}

/** How many of the selected played team-games have no sound box score, and so are left out. */
export function withoutBox(league: League, options?: SplitOptions): number {
  return selectSides(league, parseOptions(restSplitsOptions, options))
    .filter(({ won, game }) => won !== null && !game.box).length;
}

/**
 * Pace, points per 100 possessions, and the four factors for and against (`opponent_…`), by
 * default for each team. Games without a box score are left out. Nothing is held fixed.
 */
export function fourFactors(league: League, options?: SplitOptions): ColumnTable {
  const lengths = boxed(league).flatMap(({ box }) => box!.minutes ?? []).sort((a, b) => a - b);
  // Most games have no overtime, whether the league plays 40 minutes or 48.
  const regulation = lengths[(lengths.length - 1) >> 1] ?? 1;
  const parsed = parseOptions(restSplitsOptions, options);
  return splitTable(league, parsed, (rows) => {
    const own = rows.map(({ game, side }) => attack(game, side === "home"));
    const other = rows.map(({ game, side }) => attack(game, side !== "home"));
    const games = sum(rows.map(({ game }) => (game.box!.minutes ?? regulation) / regulation));
    return {
      games: rows.length,
      pace: sum(own.map(({ possessions }) => possessions)) / games,
      offensive_rating: rate("rating", own),
      defensive_rating: rate("rating", other),
      net_rating: rate("rating", own) - rate("rating", other),
      ...Object.fromEntries(FACTORS.map((name) => [name, rate(name, own)])),
      ...Object.fromEntries(FACTORS.map((name) => [`opponent_${name}`, rate(name, other)])),
    };
  }, ({ game }) => game.box !== undefined);
}

/**
 * What a back-to-back does to a team's edge over its opponent in net rating and in each factor,
 * with 95% intervals. Both teams' strength in it that season, and the venue, are held fixed.
 */
export function restFactors(league: League, selection?: Selection): ColumnTable {
  const known = new Set(boxed(league));
  const games = selectGames(league, parseOptions(selectionOptions, selection))
    .filter((game) => known.has(game));
  const tired = sum(games.map((game) => +backToBack(game, "home") + +backToBack(game, "away")));
  return fromRows((Object.keys(RATES) as Rate[]).map((name) => {
    const edge = (game: RestedGame): number =>
      rate(name, [attack(game, true)]) - rate(name, [attack(game, false)]);
    const effect = fixedEffect(games, edge, difference(backToBack), [difference(atHome)]);
    return {
      measure: name === "rating" ? "net_rating" : name,
      back_to_backs: tired,
      ...estimateCells("effect", effect),
    };
  }));
}
