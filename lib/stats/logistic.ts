import { solvePositiveDefinite } from "./linear.ts";

/** A fitted logistic regression, in the features' own units. It survives `JSON.stringify`. */
export interface Logistic {
  intercept: number;
  coefficients: number[];
}

interface LogisticOptions {
  /** The penalty on the squared coefficients of the standardised features; 0.001 by default. */
  ridge?: number;
  /** How much each row counts. */
  weights?: ArrayLike<number>;
}

const MOST_STEPS = 50;
const TOLERANCE = 1e-9;
/** Keeps the intercept finite when every outcome is the same. */
const INTERCEPT_RIDGE = 1e-6;

export function sigmoid(score: number): number {
  return 1 / (1 + Math.exp(-score));
}

export function logit(probability: number): number {
  return Math.log(probability / (1 - probability));
}

function scoreOf({ intercept, coefficients }: Logistic, row: ArrayLike<number>): number {
  let score = intercept;
  for (let j = 0; j < coefficients.length; j++) score += coefficients[j] * row[j];
  return score;
}

export function predictLogistic(model: Logistic, row: ArrayLike<number>): number {
  return sigmoid(scoreOf(model, row));
}

function variancesOf(rows: readonly ArrayLike<number>[], width: number): number[] {
  // Row by row, as a column at a time would fetch every row from memory again for each.
  const [means, squares] = [new Float64Array(width), new Float64Array(width)];
  for (const row of rows) for (let j = 0; j < width; j++) means[j] += row[j];
  for (let j = 0; j < width; j++) means[j] /= rows.length;
  const bad = means.findIndex((mean) => !Number.isFinite(mean));
  if (bad >= 0) throw new RangeError(`Expected finite features; column ${bad} has ${means[bad]}`);
  for (const row of rows) for (let j = 0; j < width; j++) squares[j] += (row[j] - means[j]) ** 2;
  return Array.from(squares, (sum) => sum / rows.length);
}

/**
 * Fits by Newton's method, halving any step that makes the fit worse. Outcomes run from 0 to 1.
 * Zeros in a row cost almost nothing, so indicator columns are cheap.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * const model = fitLogistic([[0], [0], [1], [1], [1], [1]], [0, 1, 0, 1, 1, 1]);
 * assert.equal(predictLogistic(model, [1]).toFixed(2), "0.75");
 * ```
 */
export function fitLogistic(
  rows: readonly ArrayLike<number>[],
  outcomes: ArrayLike<number>,
  { ridge = 0.001, weights }: LogisticOptions = {},
): Logistic {
  const width = rows[0]?.length ?? 0;
  const size = width + 1;
  // A column that never varies is left to the intercept.
  const penalties = [
    ...variancesOf(rows, width).map((v) => v > 1e-18 ? ridge * v : 1e6),
    INTERCEPT_RIDGE,
  ];
  const modelOf = (terms: number[]) => ({
    intercept: terms[width],
    coefficients: terms.slice(0, width),
  });
  const lossOf = (terms: number[]) => {
    const model = modelOf(terms);
    return rows.reduce((sum, row, i) => {
      const score = scoreOf(model, row);
      const loss = Math.max(score, 0) + Math.log1p(Math.exp(-Math.abs(score))) -
        outcomes[i] * score;
      return sum + (weights?.[i] ?? 1) * loss;
    }, terms.reduce((sum, term, j) => sum + penalties[j] * term * term / 2, 0));
  };

  let terms = new Array<number>(size).fill(0);
  let loss = lossOf(terms);
  const places = new Int32Array(size);
  const values = new Float64Array(size);
  for (let round = 0; round < MOST_STEPS; round++) {
    const model = modelOf(terms);
    const gradient = Float64Array.from(terms, (term, j) => penalties[j] * term);
    const hessian = new Float64Array(size * size);
    rows.forEach((row, i) => {
      const p = predictLogistic(model, row), weight = weights?.[i] ?? 1;
      let count = 0;
      for (let j = 0; j < size; j++) {
        values[count] = j < width ? row[j] : 1;
        if (values[count] !== 0) places[count++] = j;
      }
      for (let a = 0; a < count; a++) {
        gradient[places[a]] += weight * (p - outcomes[i]) * values[a];
        const scaled = weight * p * (1 - p) * values[a], offset = places[a] * size;
        for (let b = 0; b <= a; b++) hessian[offset + places[b]] += scaled * values[b];
      }
    });
    for (let j = 0; j < size; j++) {
      hessian[j * size + j] = hessian[j * size + j] * (1 + 1e-10) + penalties[j];
    }
    const step = solvePositiveDefinite(hessian, gradient);
    const before = loss;
    for (let length = 1; length > 1e-4 && loss === before; length /= 2) {
      const tried = terms.map((term, j) => term - length * step[j]);
      const triedLoss = lossOf(tried);
      if (triedLoss < loss) [terms, loss] = [tried, triedLoss];
    }
    if (before - loss <= TOLERANCE * (1 + loss)) break;
  }
  return modelOf(terms);
}
