/** Gradient-boosted trees for chances or for amounts, grown from histograms. */
import { binRows } from "./boosted_trees_bins.ts";
import { TreeGrower } from "./boosted_trees_growth.ts";
import { Slopes } from "./boosted_trees_slopes.ts";
import { logit, sigmoid } from "./logistic.ts";
import { seededRandom, shuffled } from "./random.ts";

/** `logistic` fits the chance of a 1 by log loss, and `squared` any number by squared error. */
export type Objective = "logistic" | "squared";

/**
 * Fitted trees, in the features' own units. It survives `JSON.stringify`. Every tree is complete and
 * laid out level by level, so that a prediction follows no pointers.
 */
export interface Trees {
  /** `logistic` if absent. */
  objective?: Objective;
  depth: number;
  intercept: number;
  /** For each fork of each tree: a row goes right if this feature exceeds the threshold. */
  features: number[];
  thresholds: number[];
  leaves: number[];
}

export interface TreeOptions {
  /** `logistic` by default. */
  objective?: Objective;
  /** How many trees; 100 by default. */
  trees?: number;
  /** From 1 to 10; 4 by default. */
  depth?: number;
  /** The share of each tree's step that is taken; 0.1 by default. */
  learningRate?: number;
  /** The penalty on the squared value of a leaf; 1 by default. */
  ridge?: number;
  /** The least sum of weight × p × (1 − p) in a leaf, or for `squared` of weight; 1 by default. */
  leafWeight?: number;
  /** The share of the features, drawn anew for each tree, that it may use; all by default. */
  featureShare?: number;
  /** Only this many of each row's features are used, from the first; all by default. */
  width?: number;
  seed?: number;
  /** How much each row counts. */
  weights?: ArrayLike<number>;
  /** Another model's log-odds, or amounts, which the trees correct. Predictions need them too. */
  offsets?: ArrayLike<number>;
}

const MOST_DEPTH = 10;
/** Keeps the intercept finite when every outcome is the same. */
const PRIOR_WEIGHT = 1e-3;

function bestConstant(outcomes: ArrayLike<number>, { objective, weights }: TreeOptions): number {
  let [hits, total] = [0, 0];
  for (let i = 0; i < outcomes.length; i++) {
    hits += (weights?.[i] ?? 1) * outcomes[i];
    total += weights?.[i] ?? 1;
  }
  if (objective === "squared") return total > 0 ? hits / total : 0;
  return logit((hits + PRIOR_WEIGHT) / (total + 2 * PRIOR_WEIGHT));
}

/**
 * Fits by Newton steps on the loss, as XGBoost does. The same rows, options and seed give the same
 * trees. A feature may be NaN, which counts as lower than any number.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * const rows = Array.from({ length: 400 }, (_, i) => [i % 20]);
 * const model = fitTrees(rows, rows.map(([x]) => Number(x > 5 && x < 12)));
 * assert.ok(predictTrees(model, [8]) > 0.9 && predictTrees(model, [15]) < 0.1);
 * ```
 */
export function fitTrees(
  rows: readonly ArrayLike<number>[],
  outcomes: ArrayLike<number>,
  options: TreeOptions = {},
): Trees {
  const { trees = 100, depth = 4, learningRate = 0.1, ridge = 1, leafWeight = 1 } = options;
  const { objective = "logistic", featureShare = 1, seed = 1, offsets } = options;
  if (rows.length !== outcomes.length) {
    throw new RangeError(`Expected ${rows.length} outcomes, one a row; got ${outcomes.length}`);
  }
  if (!Number.isInteger(depth) || depth < 1 || depth > MOST_DEPTH) {
    throw new RangeError(`Expected a depth from 1 to ${MOST_DEPTH}; got ${depth}`);
  }
  const intercept = offsets ? 0 : bestConstant(outcomes, options);
  const model: Trees = { objective, depth, intercept, features: [], thresholds: [], leaves: [] };
  if (rows.length === 0) return model;

  const binned = binRows(rows, options.width);
  const column = (values: ArrayLike<number> | undefined, usual: number) =>
    values ? Float64Array.from(values) : new Float64Array(rows.length).fill(usual);
  const [start, weights] = [column(offsets, intercept), column(options.weights, 1)];
  const slopes = new Slopes(objective === "squared", Float64Array.from(outcomes), weights, start);
  const grower = new TreeGrower(binned, slopes, { depth, learningRate, ridge, leafWeight });
  const varying = binned.edges.flatMap((edges, feature) => edges.length > 0 ? [feature] : []);
  const random = seededRandom(seed);
  for (let round = 0, leaves = [0]; round < trees; round++) {
    slopes.advance(leaves, grower.reached);
    const drawn = shuffled(random, varying).slice(0, Math.ceil(featureShare * varying.length));
    const tree = grower.grow(drawn.sort((a, b) => a - b));
    leaves = tree.leaves;
    model.features.push(...tree.features);
    model.thresholds.push(...tree.thresholds);
    model.leaves.push(...tree.leaves);
  }
  return model;
}

/** The chance of a 1, or the amount, for this row. `offset` is for trees fitted with `offsets`. */
export function predictTrees(model: Trees, row: ArrayLike<number>, offset = 0): number {
  const { depth, features, thresholds, leaves } = model;
  const forks = (1 << depth) - 1;
  let score = model.intercept + offset;
  for (let fork = 0, leaf = 0; leaf < leaves.length; fork += forks, leaf += forks + 1) {
    let node = 0;
    for (let level = 0; level < depth; level++) {
      node = 2 * node + 1 + +(row[features[fork + node]] > thresholds[fork + node]);
    }
    score += leaves[leaf + node - forks];
  }
  return model.objective === "squared" ? score : sigmoid(score);
}
