/** Least squares with a strength for each team in each season, one season at a time. */
import { dot } from "../stats/arithmetic.ts";
import { solvePositiveDefinite } from "../stats/linear.ts";
import type { Game } from "./game.ts";

/** An effect with its 95% interval. */
export interface Estimate {
  value: number;
  low: number;
  high: number;
}

/** Strengths are known only up to a constant, which this pins down without shrinking them. */
const RIDGE = 1e-9;
/** A column with less than this left of it says nothing that the others have not. */
const NOTHING_LEFT = 1e-6;
/** With fewer games to spare than this, an interval from the normal curve is too narrow. */
const FEWEST_SPARE = 20;
const Z_95 = 1.959964;

/** What of `column` the column `other` does not explain. */
function without(column: number[], other: number[]): number[] {
  const size = dot(other, other);
  const slope = size < NOTHING_LEFT ? 0 : dot(column, other) / size;
  return column.map((value, i) => value - slope * other[i]);
}

/** Takes from each column, in place, what the strengths explain in `rows`. Gives their number. */
function removeStrengths(games: readonly Game[], rows: number[], columns: number[][]): number {
  const teams = [...new Set(rows.flatMap((i) => [games[i].home, games[i].away]))];
  const size = teams.length;
  const places = new Map(teams.map((team, place) => [team, place]));
  const pairs = rows.map((i) => [i, places.get(games[i].home)!, places.get(games[i].away)!]);
  const matrix = new Float64Array(size * size);
  for (let team = 0; team < size; team++) matrix[team * size + team] = RIDGE;
  for (const [, home, away] of pairs) {
    matrix[home * size + home]++;
    matrix[away * size + away]++;
    matrix[Math.max(home, away) * size + Math.min(home, away)]--;
  }
  for (const column of columns) {
    const totals = new Float64Array(size);
    for (const [i, home, away] of pairs) {
      totals[home] += column[i];
      totals[away] -= column[i];
    }
    const strengths = solvePositiveDefinite(matrix, totals);
    for (const [i, home, away] of pairs) column[i] -= strengths[home] - strengths[away];
  }
  return size - 1;
}

/**
 * The effect of `factor` on `outcome`, with strengths and `controls` held fixed; null if the games
 * cannot tell. Each is the home side's value less the visitor's. The interval is robust (HC1).
 */
export function fixedEffect<G extends Game>(
  games: readonly G[],
  outcome: (game: G) => number,
  factor: (game: G) => number,
  controls: ((game: G) => number)[],
): Estimate | null {
  let columns = [...controls, factor, outcome].map((of) => games.map(of));
  let spare = games.length - controls.length - 1;
  for (const rows of Map.groupBy(games.keys(), (i) => games[i].season).values()) {
    spare -= removeStrengths(games, rows, columns);
  }
  // Frisch and Waugh: with all else taken out of both, one slope remains.
  for (const _ of controls) columns = columns.slice(1).map((own) => without(own, columns[0]));
  const [x, y] = columns;
  const size = dot(x, x);
  if (size < NOTHING_LEFT || spare < FEWEST_SPARE) return null;
  const scores = without(y, x).map((residual, i) => residual * x[i]);
  const reach = Z_95 * Math.sqrt(dot(scores, scores) * games.length / spare) / size;
  const value = dot(x, y) / size;
  return { value, low: value - reach, high: value + reach };
}
