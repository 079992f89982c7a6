import { type ColumnTable, from as fromRows } from "arquero";
import { parseOptions } from "../options/parse.ts";
import { mean } from "../stats/arithmetic.ts";
import { type Estimate, fixedEffect } from "./fixed_effects.ts";
import { marginOf } from "./game.ts";
import type { League, RestedGame } from "./league.ts";
import { type Selection, selectionOptions } from "./options.ts";
import { selectGames } from "./selection.ts";
import { sidesOf } from "./team_games.ts";

/** Whether something holds for one side of a game. */
type Condition = (game: RestedGame, side: "home" | "away") => boolean;

const backToBack: Condition = (game, side) => game.rest[side].backToBack;
const threeInFour: Condition = (game, side) => game.rest[side].threeInFour;
const atHome: Condition = (game, side) => side === "home" && !game.neutral;

const FACTORS = [
  { name: "back_to_back", holds: backToBack, controls: [atHome] },
  { name: "three_in_four", holds: threeInFour, controls: [atHome, backToBack] },
  { name: "home", holds: atHome, controls: [backToBack] },
];

function difference(holds: Condition): (game: RestedGame) => number {
  return (game) => Number(holds(game, "home")) - Number(holds(game, "away"));
}

function cells(name: string, estimate: Estimate | null): object {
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
  const scored = games.filter(({ points }) => points);
  return {
    factor: name,
    team_games: met.length,
    raw_win_rate: Number.isNaN(raw) ? null : raw,
    ...cells("win_rate", fixedEffect(games, (game) => Number(game.homeWon) - 0.5, ...terms)),
    ...cells("margin", fixedEffect(scored, (game) => marginOf(game)!, ...terms)),
  };
}

/**
 * What a back-to-back, a third game in four nights (beyond any back-to-back) and home court do to
 * the win rate and the margin, with both teams' strength that season, venue and the opponent's
 * rest held fixed. `raw_win_rate` is the plain gap. Effects are null where the games cannot tell.
 */
export function restEffect(league: League, selection?: Selection): ColumnTable {
  const games = selectGames(league, parseOptions(selectionOptions, selection))
    .filter(({ homeWon }) => homeWon !== null);
  return fromRows(FACTORS.map((factor) => effectOf(games, factor)));
}
