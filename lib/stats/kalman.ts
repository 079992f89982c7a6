import { normal, type Random } from "./random.ts";

/** A sum of a few states, each by its place and times a weight. */
export type Terms = readonly (readonly [state: number, weight: number])[];

/** A Kalman filter that may gain states as it runs. It keeps their whole covariance. */
export class Kalman {
  readonly means: number[] = [];
  /** The lower half, row by row. */
  readonly #covariance: Float64Array[] = [];

  /** Each state's covariance with the sum. */
  #covariances(terms: Terms): Float64Array {
    const rows = this.#covariance;
    const found = new Float64Array(rows.length);
    for (const [state, weight] of terms) {
      const own = rows[state];
      for (let i = 0; i <= state; i++) found[i] += weight * own[i];
      for (let i = state + 1; i < rows.length; i++) found[i] += weight * rows[i][state];
    }
    return found;
  }

  /** The expected value of the sum. */
  mean(terms: Terms): number {
    return terms.reduce((sum, [state, weight]) => sum + weight * this.means[state], 0);
  }

  /** A new state, unrelated to the others. Returns its place. */
  add(mean: number, variance: number): number {
    const state = this.means.push(mean) - 1;
    this.#covariance.push(new Float64Array(state + 1).fill(variance, state));
    return state;
  }

  /** Moves `state` to the sum, plus `shift`, plus noise of this variance. */
  move(state: number, terms: Terms, shift: number, variance: number): void {
    const [rows, covariances] = [this.#covariance, this.#covariances(terms)];
    this.means[state] = this.mean(terms) + shift;
    for (let i = 0; i < state; i++) rows[state][i] = covariances[i];
    for (let i = state + 1; i < rows.length; i++) rows[i][state] = covariances[i];
    rows[state][state] = terms.reduce((sum, [i, weight]) => sum + weight * covariances[i], variance);
  }

  /** Learns that the sum was seen `surprise` above its mean, with noise of variance 1 ÷ `precision`. */
  observe(terms: Terms, surprise: number, precision: number): void {
    const covariances = this.#covariances(terms);
    const total = terms.reduce((sum, [i, weight]) => sum + weight * covariances[i], 1 / precision);
    for (let i = 0; i < covariances.length; i++) {
      const gain = covariances[i] / total;
      if (gain === 0) continue;
      this.means[i] += gain * surprise;
      const row = this.#covariance[i];
      for (let j = 0; j <= i; j++) row[j] -= gain * covariances[j];
    }
  }

  /** Draws errors of these sums, with the covariance that the filter gives them. */
  errors(sums: readonly Terms[]): (random: Random) => number[] {
    // Cholesky's factor. A sum that the earlier ones determine has no noise of its own.
    const factor: number[][] = [];
    for (const [i, terms] of sums.entries()) {
      const covariances = this.#covariances(terms);
      const row: number[] = factor[i] = [];
      for (let j = 0; j <= i; j++) {
        let left = sums[j].reduce((sum, [state, weight]) => sum + weight * covariances[state], 0);
        for (let k = 0; k < j; k++) left -= row[k] * factor[j][k];
        row[j] = j === i ? Math.sqrt(Math.max(0, left)) : factor[j][j] > 1e-9 ? left / factor[j][j] : 0;
      }
    }
    return (random) => {
      const noise = sums.map(() => normal(random));
      return factor.map((row) => row.reduce((sum, cell, j) => sum + cell * noise[j], 0));
    };
  }
}
