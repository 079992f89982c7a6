import { type ColumnTable, from as fromRows } from "arquero";
import { parseOptions } from "../options/parse.ts";
import { dot, mean } from "../stats/arithmetic.ts";
import { type Estimate, fixedEffect, type JointEffect, jointEffect } from "./fixed_effects.ts";
import { marginOf } from "./game.ts";
import type { League, RestedGame } from "./league.ts";
import { type Selection, selectionOptions } from "./options.ts";
import { selectGames } from "./selection.ts";
import { sidesOf } from "./team_games.ts";

/** Whether something holds for one side of a game, or how much of it. */
type Condition = (game: RestedGame, side: "home" | "away") => boolean | number;
type Outcome = (game: RestedGame) => number;

/** Whether the side played the day before. */
export const backToBack: Condition = (game, side) => game.rest[side].backToBack;
const threeInFour: Condition = (game, side) => game.rest[side].threeInFour;
/** Whether the side is on its own court. */
export const atHome: Condition = (game, side) => side === "home" && !game.neutral;

const FACTORS = [
  { name: "back_to_back", holds: backToBack, controls: [atHome] },
  { name: "three_in_four", holds: threeInFour, controls: [atHome, backToBack] },
  { name: "home", holds: atHome, controls: [backToBack] },
];
const TRAVEL: Record<string, Condition> = {
  travel_1000_km: ({ trip }, side) => trip[side]!.km / 1000,
  time_zone_east: ({ trip }, side) => Math.max(0, trip[side]!.zones),
  time_zone_west: ({ trip }, side) => Math.max(0, -trip[side]!.zones),
};

const win: Outcome = (game) => Number(game.homeWon) - 0.5;
const margin: Outcome = (game) => marginOf(game)!;
const hasTrips = ({ trip }: RestedGame): boolean => trip.home !== null && trip.away !== null;

/** The home side's amount less the visitor's. */
export function difference(holds: Condition): Outcome {
  return (game) => Number(holds(game, "home")) - Number(holds(game, "away"));
}

/** An estimate as three columns, which are null where there is none. */
export function estimateCells(name: string, estimate?: Estimate | null): object {
  const { value = null, low = null, high = null } = estimate ?? {};
  return { [name]: value, [`${name}_low`]: low, [`${name}_high`]: high };
}

function effectOf(games: RestedGame[], { name, holds, controls }: typeof FACTORS[number]): object {
  const sides = games.flatMap(sidesOf);
  const [met, others] = [true, false].map((wanted) =>
    sides.filter(({ game, side }) => holds(game, side) === wanted).map(({ won }) => Number(won))
  );
  // Home is set against a neutral court, where half of all teams win.
  const raw = mean(met) - (holds === atHome ? 0.5 : mean(others));
  const terms = [difference(holds), controls.map(difference)] as const;
  return {
    factor: name,
    team_games: met.length,
    raw_win_rate: Number.isNaN(raw) ? null : raw,
    ...estimateCells("win_rate", fixedEffect(games, win, ...terms)),
    ...estimateCells("margin", fixedEffect(games.filter(({ points }) => points), margin, ...terms)),
  };
}

function fitTravel(games: RestedGame[], outcome: Outcome): JointEffect | null {
  const factors = Object.values(TRAVEL).map(difference);
  return jointEffect(games, outcome, factors, [atHome, backToBack].map(difference));
}

/** A row for distance and for each way across time zones, or none if the games cannot tell. */
function travelEffects(games: RestedGame[]): object[] {
  const onWins = fitTravel(games, win);
  if (!onWins) return [];
  const onMargin = fitTravel(games.filter(({ points }) => points), margin);
  return Object.entries(TRAVEL).map(([name, amount], i, all) => {
    const [unit, gaps] = [all.map((_, j) => Number(i === j)), games.map(difference(amount))];
    return {
      factor: name,
      team_games: games.flatMap(sidesOf).filter(({ game, side }) => amount(game, side)).length,
      raw_win_rate: dot(gaps, games.map(win)) / dot(gaps, gaps),
      ...estimateCells("win_rate", onWins(unit)),
      ...estimateCells("margin", onMargin?.(unit)),
    };
  });
}

/** The points that both sides' travel gives a game's home side, as these `results` tell. */
export function travelEdge(results: RestedGame[]): (game: RestedGame) => Estimate | null {
  const fit = fitTravel(results.filter((game) => game.points && hasTrips(game)), margin);
  return (game) =>
    fit && hasTrips(game) ? fit(Object.values(TRAVEL).map((own) => difference(own)(game))) : null;
}

/**
 * What a back-to-back, a third game in four nights (beyond any back-to-back) and home court do to
 * the win rate and the margin, with both teams' strength that season, venue and the opponent's
 * rest held fixed. `raw_win_rate` is the plain gap. Effects are null where the games cannot tell.
 * Where places are known, rows follow for each 1,000 km and each time zone since the last game.
 */
export function restEffect(league: League, selection?: Selection): ColumnTable {
  const games = selectGames(league, parseOptions(selectionOptions, selection))
    .filter(({ homeWon }) => homeWon !== null);
  return fromRows([
    ...FACTORS.map((factor) => effectOf(games, factor)),
    ...travelEffects(games.filter(hasTrips)),
  ]);
}
