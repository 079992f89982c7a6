import { type Binned, BINS } from "./boosted_trees_bins.ts";
import type { Slopes } from "./boosted_trees_slopes.ts";

interface Settings {
  depth: number;
  learningRate: number;
  ridge: number;
  leafWeight: number;
}

interface Tree {
  features: number[];
  thresholds: number[];
  leaves: number[];
}

/** A node's rows, as a range of the grower's order, with the sum of their packed slopes. */
interface Node {
  id: number;
  level: number;
  from: number;
  to: number;
  sum: number;
}

/** Rows whose bin is at most `bin` go left; the sum is theirs. */
interface Split {
  feature: number;
  bin: number;
  sum: number;
}

/** The threshold of a fork that does not split: every row goes left. */
const NEVER = Number.MAX_VALUE;
/** A smaller gain is rounding error. */
const LEAST_GAIN = 1e-9;
/** How many features one pass over the rows counts. */
const AT_ONCE = 4;

/** Sums the slopes of `rows` by the bins of four features. Most of a fit's time is spent here. */
function countFour(
  rows: Int32Array,
  slopes: Float64Array,
  [a, b, c, d]: Uint8Array[],
  histogram: Float64Array,
): void {
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i], slope = slopes[row];
    histogram[a[row]] += slope;
    // The offsets are multiples of `BINS`, written out since a loop this tight feels even a look-up.
    histogram[b[row] + 64] += slope;
    histogram[c[row] + 128] += slope;
    histogram[d[row] + 192] += slope;
  }
}

/** Grows one tree after another on the same rows. */
export class TreeGrower {
  /** The leaf that each row reached in the latest tree. */
  readonly reached: Uint16Array;
  readonly #everyRow: Int32Array;
  readonly #order: Int32Array;
  readonly #spare: Int32Array;
  /** One for each level. The larger child of a node takes over its parent's. */
  readonly #histograms: Float64Array[];
  #allowed: readonly number[] = [];

  constructor(
    private readonly binned: Binned,
    private readonly slopes: Slopes,
    private readonly settings: Settings,
  ) {
    const { length } = slopes.packed;
    this.reached = new Uint16Array(length);
    this.#everyRow = new Int32Array(length).map((_, row) => row);
    this.#order = new Int32Array(length);
    this.#spare = new Int32Array(length);
    const size = BINS * (binned.columns.length + AT_ONCE);
    this.#histograms = Array.from({ length: settings.depth }, () => new Float64Array(size));
  }

  /** The best tree on the `allowed` features for the slopes as they are now. */
  grow(allowed: readonly number[]): Tree {
    const forks = 2 ** this.settings.depth - 1;
    const tree = {
      features: new Array(forks).fill(0),
      thresholds: new Array(forks).fill(NEVER),
      leaves: new Array(forks + 1).fill(0),
    };
    const root = { id: 0, level: 0, from: 0, to: this.#order.length, sum: this.slopes.total };
    this.#order.set(this.#everyRow);
    this.#allowed = allowed;
    this.#count(root, this.#histograms[0]);
    this.#branch(tree, root, this.#histograms[0]);
    return tree;
  }

  #count({ from, to }: Node, histogram: Float64Array): void {
    const rows = this.#order.subarray(from, to);
    const columns = this.#allowed.map((feature) => this.binned.columns[feature]);
    while (columns.length % AT_ONCE !== 0) columns.push(columns[0]);
    histogram.fill(0);
    for (let j = 0; j < columns.length; j += AT_ONCE) {
      const four = columns.slice(j, j + AT_ONCE);
      countFour(rows, this.slopes.packed, four, histogram.subarray(j * BINS));
    }
  }

  #bestSplit(node: Node, histogram: Float64Array): Split | undefined {
    const { slopes, settings: { ridge, leafWeight } } = this;
    const least = Math.max(leafWeight, LEAST_GAIN);
    const [gradient, hessian] = [slopes.gradient(node.sum), slopes.hessian(node.sum)];
    let best: Split | undefined;
    let most = gradient ** 2 / (hessian + ridge) + LEAST_GAIN;
    for (let j = 0; j < this.#allowed.length; j++) {
      const feature = this.#allowed[j];
      const cuts = this.binned.edges[feature].length;
      for (let bin = 0, sum = 0; bin < cuts; bin++) {
        sum += histogram[j * BINS + bin];
        const left = slopes.gradient(sum), weight = slopes.hessian(sum), right = gradient - left;
        if (weight < least) continue;
        if (hessian - weight < least) break;
        const gain = left * left / (weight + ridge) + right * right / (hessian - weight + ridge);
        if (gain <= most) continue;
        most = gain;
        best = { feature, bin, sum };
      }
    }
    return best;
  }

  /** Puts the rows that go left first, keeping both sides in order, and returns where they end. */
  #partition({ from, to }: Node, { feature, bin }: Split): number {
    const column = this.binned.columns[feature], order = this.#order, spare = this.#spare;
    let left = from, right = 0;
    // Writing to both sides spares the processor a branch that it could not foresee.
    for (let i = from; i < to; i++) {
      const row = order[i];
      const goesRight = (bin - column[row]) >>> 31;
      order[left] = spare[right] = row;
      left += 1 - goesRight;
      right += goesRight;
    }
    order.set(spare.subarray(0, right), left);
    return left;
  }

  #leafValue(sum: number): number {
    const { slopes, settings: { learningRate, ridge } } = this;
    const weight = slopes.hessian(sum) + ridge;
    return weight > 0 ? -learningRate * slopes.gradient(sum) / weight || 0 : 0;
  }

  /** Ends a branch in one leaf, or with a split in two, whose rows need no sorting out. */
  #finish(tree: Tree, { id, level, from, to, sum }: Node, split?: Split): void {
    const leftmost = (id + 1) * 2 ** (this.settings.depth - level) - 1 - tree.features.length;
    tree.leaves[leftmost] = this.#leafValue(split?.sum ?? sum);
    const order = this.#order, reached = this.reached;
    if (!split) {
      for (let i = from; i < to; i++) reached[order[i]] = leftmost;
      return;
    }
    tree.leaves[leftmost + 1] = this.#leafValue(sum - split.sum);
    const column = this.binned.columns[split.feature], bin = split.bin;
    for (let i = from; i < to; i++) {
      reached[order[i]] = leftmost + ((bin - column[order[i]]) >>> 31);
    }
  }

  #branch(tree: Tree, node: Node, histogram: Float64Array): void {
    const split = this.#bestSplit(node, histogram);
    if (!split) return this.#finish(tree, node);
    tree.features[node.id] = split.feature;
    tree.thresholds[node.id] = this.binned.edges[split.feature][split.bin];
    const level = node.level + 1;
    if (level === this.settings.depth) return this.#finish(tree, node, split);
    const middle = this.#partition(node, split);
    const left = { id: 2 * node.id + 1, level, from: node.from, to: middle, sum: split.sum };
    const right = { id: left.id + 1, level, from: middle, to: node.to, sum: node.sum - split.sum };
    const [smaller, larger] = middle - node.from < node.to - middle ? [left, right] : [right, left];
    const own = this.#histograms[level];
    this.#count(smaller, own);
    for (let i = 0; i < BINS * this.#allowed.length; i++) histogram[i] -= own[i];
    this.#branch(tree, smaller, own);
    this.#branch(tree, larger, histogram);
  }
}
