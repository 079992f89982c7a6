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

/** The effect of so much of each of several factors at once. */
export type JointEffect = (amounts: number[]) => Estimate;

/** Strengths are known only up to a constant, which this pins down without shrinking them. */
const RIDGE = 1e-9;
/** A column with less than this left of it says nothing that the others have not. */
const NOTHING_LEFT = 1e-6;
/** With fewer games to spare than this, an interval from the normal curve is too narrow. */
const FEWEST_SPARE = 20;
/** The deviations from the middle of a 95% interval to its ends. */
export const Z_95 = 1.959964;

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

/** What of the last column the others do not explain. */
function remainder(columns: number[][]): number[] {
  const [first, ...later] = columns;
  return later.length === 0 ? first : remainder(later.map((own) => without(own, first)));
}

/**
 * The effect of `factors` on `outcome`, with strengths and `controls` held fixed; null if the games
 * cannot tell. Each is the home side's value less the visitor's. Intervals are robust (HC1).
 */
export function jointEffect<G extends Game>(
  games: readonly G[],
  outcome: (game: G) => number,
  factors: ((game: G) => number)[],
  controls: ((game: G) => number)[],
): JointEffect | null {
  const columns = [...factors, ...controls, outcome].map((of) => games.map(of));
  let spare = games.length - controls.length - factors.length;
  for (const rows of Map.groupBy(games.keys(), (i) => games[i].season).values()) {
    spare -= removeStrengths(games, rows, columns);
  }
  const [terms, y] = [columns.slice(0, -1), columns.at(-1)!];
  // Frisch and Waugh: with all else taken out of a factor, one slope remains.
  const own = factors.map((_, i) => remainder([...terms.toSpliced(i, 1), terms[i]]));
  const sizes = own.map((x) => dot(x, x));
  if (Math.min(...sizes) < NOTHING_LEFT || spare < FEWEST_SPARE) return null;
  const residuals = remainder(columns);
  const slopes = own.map((x, i) => dot(x, y) / sizes[i]);
  const scores = own.map((x, i) => residuals.map((residual, row) => residual * x[row] / sizes[i]));
  const covariance = scores.map((a) => scores.map((b) => dot(a, b) * games.length / spare));
  return (amounts) => {
    const value = dot(slopes, amounts);
    const reach = Z_95 * Math.sqrt(dot(amounts, covariance.map((row) => dot(row, amounts))));
    return { value, low: value - reach, high: value + reach };
  };
}

/** The same for one unit of one `factor`. */
export function fixedEffect<G extends Game>(
  games: readonly G[],
  outcome: (game: G) => number,
  factor: (game: G) => number,
  controls: ((game: G) => number)[],
): Estimate | null {
  return jointEffect(games, outcome, [factor], controls)?.([1]) ?? null;
}
