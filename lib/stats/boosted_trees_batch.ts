/**
 * Predictions for many rows. Walking a tree row by row spends its time waiting on each fork, so here
 * 32 rows go down it together, as the bits of one number.
 */
import type { Trees } from "./boosted_trees.ts";
import { sigmoid } from "./logistic.ts";

const BLOCK = 32;

/** Each model's predictions for rows that lie one after another in `rows`, `width` features each. */
export type BatchPredictor = (rows: Float32Array, width: number) => Float32Array[];

/** The thresholds that one feature is held against, ascending. Their answers start at `first`. */
interface Tests {
  feature: number;
  first: number;
  /** Filled up with Infinity to one less than a power of two, for the search. */
  thresholds: Float64Array;
}

/** A model whose forks name their test by its place among the answers. */
interface Compiled {
  forks: number;
  tests: Int32Array;
  leaves: Float64Array;
  /** The rows of the block that reach each node of the tree in hand. */
  reach: Int32Array;
}

function distinctTests(models: readonly Trees[]): Map<number, Tests> {
  const used = new Map<number, Set<number>>();
  for (const { features, thresholds } of models) {
    features.forEach((one, i) => used.set(one, (used.get(one) ?? new Set()).add(thresholds[i])));
  }
  const all = new Map<number, Tests>();
  let first = 0;
  for (const [feature, own] of used) {
    const thresholds = new Float64Array((1 << (32 - Math.clz32(own.size))) - 1).fill(Infinity);
    thresholds.set([...own]);
    all.set(feature, { feature, first, thresholds: thresholds.sort() });
    first += thresholds.length + 1;
  }
  return all;
}

/** Sets, for each threshold, the bit of every row whose value exceeds it. */
function answer(
  { feature, first, thresholds }: Tests,
  block: Float32Array,
  width: number,
  answers: Int32Array,
): void {
  const count = thresholds.length;
  for (let at = feature, bit = 1; at < block.length; at += width, bit <<= 1) {
    const value = block[at];
    let exceeded = 0;
    for (let step = (count + 1) >> 1; step > 0; step >>= 1) {
      exceeded += step & -(value > thresholds[exceeded + step - 1]);
    }
    answers[first + exceeded] |= bit;
  }
  for (let i = first + count - 1; i > first; i--) answers[i] |= answers[i + 1];
}

/** Adds each tree's leaves to the `scores` of the block's rows, which are the bits of `rows`. */
function addLeaves(model: Compiled, answers: Int32Array, rows: number, scores: Float64Array): void {
  const { forks, tests, leaves, reach } = model;
  reach[0] = rows;
  for (let fork = 0, leaf = -forks; fork < tests.length; fork += forks, leaf += forks + 1) {
    for (let node = 0; node < forks; node++) {
      const here = reach[node], right = here & answers[tests[fork + node]];
      reach[2 * node + 1] = here ^ right;
      reach[2 * node + 2] = right;
    }
    for (let node = forks; node <= 2 * forks; node++) {
      const value = leaves[leaf + node];
      for (let rest = reach[node]; rest !== 0; rest &= rest - 1) {
        scores[31 - Math.clz32(rest & -rest)] += value;
      }
    }
  }
}

/** What `predictTrees` gives, for several models of the same features, and far quicker. */
export function batchPredictor(models: readonly Trees[]): BatchPredictor {
  const byFeature = distinctTests(models);
  const allTests = [...byFeature.values()];
  const answers = new Int32Array(allTests.reduce((n, one) => n + one.thresholds.length + 1, 0));
  const compiled = models.map(({ depth, features, thresholds, leaves }): Compiled => ({
    forks: (1 << depth) - 1,
    tests: Int32Array.from(features, (feature, i) => {
      const own = byFeature.get(feature)!;
      return own.first + 1 + own.thresholds.indexOf(thresholds[i]);
    }),
    leaves: Float64Array.from(leaves),
    reach: new Int32Array(2 << depth),
  }));
  const scores = new Float64Array(BLOCK);
  return (rows, width) => {
    const count = rows.length / width;
    const predicted = models.map(() => new Float32Array(count));
    for (let from = 0; from < count; from += BLOCK) {
      const size = Math.min(BLOCK, count - from);
      const block = rows.subarray(from * width, (from + size) * width);
      answers.fill(0);
      for (const tests of allTests) answer(tests, block, width, answers);
      models.forEach(({ intercept, objective }, m) => {
        addLeaves(compiled[m], answers, -1 >>> (BLOCK - size), scores.fill(intercept));
        for (let i = 0; i < size; i++) {
          predicted[m][from + i] = objective === "squared" ? scores[i] : sigmoid(scores[i]);
        }
      });
    }
    return predicted;
  };
}
