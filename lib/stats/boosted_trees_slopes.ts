/** The first and second derivative of each row's loss, as a fit moves on from tree to tree. */

/**
 * A row's two derivatives are rounded to whole units and packed into one number, gradient × `PACK` +
 * hessian, so that one addition sums both. All rows together have under `PACK` units of either, so
 * every sum is exact.
 */
const PACK = 2 ** 26;
const UNITS = PACK - 4;
/** Log-odds are held within this, so that the odds stay finite. */
const SUREST = 300;

export class Slopes {
  readonly packed: Float64Array;
  /** The sum of `packed`. */
  total = 0;
  /** Each row's prediction. A chance is held as odds, which a leaf multiplies: that spares an exp. */
  readonly #scores: Float64Array;
  readonly #hessians: Float64Array;
  #gradientUnit = 1;
  #hessianUnit = 1;

  constructor(
    private readonly squared: boolean,
    private readonly targets: Float64Array,
    private readonly weights: Float64Array,
    start: Float64Array,
  ) {
    this.packed = new Float64Array(start.length);
    this.#hessians = new Float64Array(start.length);
    this.#scores = squared ? start : start.map((score) => Math.exp(Math.min(score, SUREST)));
  }

  /** The gradient in a sum of packed rows. */
  gradient(sum: number): number {
    return Math.floor(sum / PACK) * this.#gradientUnit;
  }

  hessian(sum: number): number {
    return (sum - Math.floor(sum / PACK) * PACK) * this.#hessianUnit;
  }

  /** Moves each row's prediction by the leaf that it reached, and works out `packed` anew. */
  advance(leaves: readonly number[], reached: Uint16Array): void {
    const { squared, targets, weights, packed } = this;
    const [scores, hessians] = [this.#scores, this.#hessians];
    const steps = Float64Array.from(leaves, (leaf) => squared ? leaf : Math.exp(leaf));
    let gradients = 0, curvature = 0;
    for (let i = 0; i < scores.length; i++) {
      const score = squared ? scores[i] + steps[reached[i]] : scores[i] * steps[reached[i]];
      const predicted = squared ? score : 1 - 1 / (1 + score);
      const gradient = weights[i] * (predicted - targets[i]);
      const hessian = squared ? weights[i] : weights[i] * predicted * (1 - predicted);
      scores[i] = score;
      packed[i] = gradient;
      hessians[i] = hessian;
      gradients += Math.abs(gradient);
      curvature += hessian;
    }
    this.#gradientUnit = gradients / UNITS || 1;
    this.#hessianUnit = curvature / UNITS || 1;
    this.total = pack(packed, hessians, 1 / this.#gradientUnit, 1 / this.#hessianUnit);
  }
}

/** Packs in place, and gives the sum. Rounding the running totals keeps errors from adding up. */
function pack(gradients: Float64Array, hessians: Float64Array, g: number, h: number): number {
  let gradient = 0.5, hessian = 0.5, before = 0;
  for (let i = 0; i < gradients.length; i++) {
    gradient += gradients[i] * g;
    hessian += hessians[i] * h;
    const total = Math.floor(gradient) * PACK + Math.floor(hessian);
    gradients[i] = total - before;
    before = total;
  }
  return before;
}
