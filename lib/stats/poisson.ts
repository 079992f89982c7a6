import { solvePositiveDefinite } from "./linear.ts";
import type { Random } from "./random.ts";

/** A sum of a few coefficients, each times a value. */
interface Terms {
  columns: readonly number[];
  values: readonly number[];
}

/** A count, which may be fractional, whose mean is the exponential of its terms. */
export interface PoissonRow extends Terms {
  count: number;
  weight: number;
}

/** A normal prior on one coefficient. Its precision, 1 ÷ variance, must be above 0. */
export interface Prior {
  mean: number;
  precision: number;
}

interface PoissonFit {
  coefficients: Float64Array;
}

const MOST_STEPS = 100;
const TOLERANCE = 1e-7;
/** On a log scale a longer step can overshoot into overflow. */
const LONGEST_STEP = 1;

export function poissonMean(coefficients: ArrayLike<number>, { columns, values }: Terms): number {
  let sum = 0;
  for (let i = 0; i < columns.length; i++) sum += coefficients[columns[i]] * values[i];
  return Math.exp(sum);
}

/** The chances of 0, 1, … `most` events. */
export function poissonChances(mean: number, most: number): number[] {
  const chances = [Math.exp(-mean)];
  for (let count = 1; count <= most; count++) chances.push(chances[count - 1] * mean / count);
  return chances;
}

/** One random count. It takes a step for each event, so it suits small means. */
export function drawPoisson(random: Random, mean: number): number {
  let [count, chance, left] = [0, Math.exp(-mean), random()];
  while ((left -= chance) >= 0 && chance > 0) chance *= mean / ++count;
  return count;
}

/** The log posterior's gradient and the lower half of its negated Hessian. */
function slopesAt(
  at: Float64Array,
  rows: readonly PoissonRow[],
  priors: readonly Prior[],
): { gradient: Float64Array; hessian: Float64Array } {
  const size = priors.length;
  const gradient = Float64Array.from(
    priors,
    ({ mean, precision }, j) => precision * (mean - at[j]),
  );
  const hessian = new Float64Array(size * size);
  priors.forEach(({ precision }, j) => hessian[j * size + j] = precision);
  for (const row of rows) {
    const { columns, values, count, weight } = row;
    const mean = poissonMean(at, row);
    for (let a = 0; a < columns.length; a++) {
      gradient[columns[a]] += weight * (count - mean) * values[a];
      for (let b = 0; b < columns.length; b++) {
        if (columns[b] > columns[a]) continue;
        hessian[columns[a] * size + columns[b]] += weight * mean * values[a] * values[b];
      }
    }
  }
  return { gradient, hessian };
}

/**
 * Weighted Poisson regression by Newton's method, with a prior for each coefficient.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * const rows = [1, 3].map((count) => ({ columns: [0], values: [1], count, weight: 1 }));
 * const { coefficients } = fitPoisson(rows, [{ mean: 0, precision: 1e-9 }]);
 * assert.equal(poissonMean(coefficients, rows[0]).toFixed(3), "2.000");
 * ```
 */
export function fitPoisson(rows: readonly PoissonRow[], priors: readonly Prior[]): PoissonFit {
  const coefficients = Float64Array.from(priors, ({ mean }) => mean);
  let slopes = slopesAt(coefficients, rows, priors);
  for (let round = 0; round < MOST_STEPS; round++) {
    const step = solvePositiveDefinite(slopes.hessian, slopes.gradient);
    const longest = step.reduce((most, move) => Math.max(most, Math.abs(move)), 0);
    if (longest < TOLERANCE) break;
    step.forEach((move, j) => coefficients[j] += move * Math.min(1, LONGEST_STEP / longest));
    slopes = slopesAt(coefficients, rows, priors);
  }
  return { coefficients };
}
