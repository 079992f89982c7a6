import { type Binned, BINS } from "./boosted_trees_bins.ts";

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

/** A node's rows, as a range of the grower's order, with the sums of their two derivatives. */
interface Node {
  id: number;
  level: number;
  from: number;
  to: number;
  gradient: number;
  hessian: number;
}

/** Rows whose bin is at most `bin` go left; the sums are theirs. */
interface Split {
  feature: number;
  bin: number;
  gradient: number;
  hessian: number;
}

/** The threshold of a fork that does not split: every row goes left. */
const NEVER = Number.MAX_VALUE;
/** A smaller gain is rounding error. */
const LEAST_GAIN = 1e-9;

/** Grows one tree after another on the same rows, and adds each one's leaves to their scores. */
export class TreeGrower {
  readonly #order: Int32Array;
  readonly #spare: Int32Array;
  /** One for each level. The larger child of a node takes over its parent's. */
  readonly #histograms: Float64Array[];
  #allowed: Int32Array = new Int32Array();

  constructor(
    private readonly binned: Binned,
    private readonly slopes: Float64Array,
    private readonly scores: Float64Array,
    private readonly settings: Settings,
  ) {
    this.#order = new Int32Array(scores.length);
    this.#spare = new Int32Array(scores.length);
    const size = 2 * BINS * binned.width;
    this.#histograms = Array.from({ length: settings.depth + 1 }, () => new Float64Array(size));
  }

  /** The best tree on the `allowed` features for the slopes as they are now. */
  grow(allowed: Int32Array): Tree {
    const forks = 2 ** this.settings.depth - 1;
    const tree = {
      features: new Array(forks).fill(0),
      thresholds: new Array(forks).fill(NEVER),
      leaves: new Array(forks + 1).fill(0),
    };
    const root = { id: 0, level: 0, from: 0, to: this.scores.length, gradient: 0, hessian: 0 };
    for (let row = 0; row < root.to; row++) {
      this.#order[row] = row;
      root.gradient += this.slopes[2 * row];
      root.hessian += this.slopes[2 * row + 1];
    }
    this.#allowed = allowed;
    this.#count(root, this.#histograms[0]);
    this.#branch(tree, root, this.#histograms[0]);
    return tree;
  }

  /** Sums the slopes by feature and bin. Nearly all the time of a fit is spent here. */
  #count({ from, to }: Node, histogram: Float64Array): void {
    const { bins, width } = this.binned;
    const [order, slopes, allowed] = [this.#order, this.slopes, this.#allowed];
    histogram.fill(0);
    for (let i = from; i < to; i++) {
      const row = order[i];
      const gradient = slopes[2 * row], hessian = slopes[2 * row + 1], start = row * width;
      for (let j = 0; j < allowed.length; j++) {
        const cell = (j * BINS + bins[start + allowed[j]]) << 1;
        histogram[cell] += gradient;
        histogram[cell + 1] += hessian;
      }
    }
  }

  #bestSplit(node: Node, histogram: Float64Array): Split | undefined {
    const { ridge, leafWeight } = this.settings;
    const least = Math.max(leafWeight, LEAST_GAIN);
    let best: Split | undefined;
    let most = node.gradient ** 2 / (node.hessian + ridge) + LEAST_GAIN;
    for (let j = 0; j < this.#allowed.length; j++) {
      const feature = this.#allowed[j];
      const cuts = this.binned.edges[feature].length;
      for (let bin = 0, gradient = 0, hessian = 0; bin < cuts; bin++) {
        gradient += histogram[2 * (j * BINS + bin)];
        hessian += histogram[2 * (j * BINS + bin) + 1];
        if (hessian < least) continue;
        if (node.hessian - hessian < least) break;
        const rest = node.gradient - gradient;
        const gain = gradient * gradient / (hessian + ridge) +
          rest * rest / (node.hessian - hessian + ridge);
        if (gain <= most) continue;
        most = gain;
        best = { feature, bin, gradient, hessian };
      }
    }
    return best;
  }

  /** Puts the rows that go left first, keeping both sides in order, and returns where they end. */
  #partition({ from, to }: Node, { feature, bin }: Split): number {
    const { bins, width } = this.binned;
    const [order, spare] = [this.#order, this.#spare];
    let left = from, right = 0;
    // Writing to both sides spares the processor a branch that it could not foresee.
    for (let i = from; i < to; i++) {
      const row = order[i];
      const goesRight = +(bins[row * width + feature] > bin);
      order[left] = spare[right] = row;
      left += 1 - goesRight;
      right += goesRight;
    }
    order.set(spare.subarray(0, right), left);
    return left;
  }

  #leaf(tree: Tree, { id, level, from, to, gradient, hessian }: Node): void {
    const { depth, learningRate, ridge } = this.settings;
    const value = -learningRate * gradient / (hessian + ridge) || 0;
    const leftmost = (id + 1) * 2 ** (depth - level) - 1;
    tree.leaves[leftmost - tree.features.length] = value;
    for (let i = from; i < to; i++) this.scores[this.#order[i]] += value;
  }

  #branch(tree: Tree, node: Node, histogram: Float64Array): void {
    const split = node.level < this.settings.depth && this.#bestSplit(node, histogram);
    if (!split) return this.#leaf(tree, node);
    tree.features[node.id] = split.feature;
    tree.thresholds[node.id] = this.binned.edges[split.feature][split.bin];
    const [level, middle] = [node.level + 1, this.#partition(node, split)];
    const { gradient, hessian } = split;
    const left = { id: 2 * node.id + 1, level, from: node.from, to: middle, gradient, hessian };
    const right = {
      id: 2 * node.id + 2,
      level,
      from: middle,
      to: node.to,
      gradient: node.gradient - gradient,
      hessian: node.hessian - hessian,
    };
    const [smaller, larger] = middle - node.from < node.to - middle ? [left, right] : [right, left];
    const own = this.#histograms[level];
    if (level < this.settings.depth) {
      this.#count(smaller, own);
      for (let i = 0; i < 2 * BINS * this.#allowed.length; i++) histogram[i] -= own[i];
    }
    this.#branch(tree, smaller, own);
    this.#branch(tree, larger, histogram);
  }
}
