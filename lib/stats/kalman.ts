/** A sum of a few states, each by its place and times a weight. */
export type Terms = readonly (readonly [state: number, weight: number])[];

function weigh(terms: Terms, values: ArrayLike<number>): number {
  return terms.reduce((sum, [state, weight]) => sum + weight * values[state], 0);
}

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
    return weigh(terms, this.means);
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
    rows[state][state] = weigh(terms, covariances) + variance;
  }

  /** Learns that the sum was seen `surprise` above its mean, with noise of variance 1 ÷ `precision`. */
  observe(terms: Terms, surprise: number, precision: number): void {
    const covariances = this.#covariances(terms);
    const total = weigh(terms, covariances) + 1 / precision;
    for (let i = 0; i < covariances.length; i++) {
      const gain = covariances[i] / total;
      if (gain === 0) continue;
      this.means[i] += gain * surprise;
      const row = this.#covariance[i];
      for (let j = 0; j <= i; j++) row[j] -= gain * covariances[j];
    }
  }

  /** The variance of the sum. */
  variance(terms: Terms): number {
    return weigh(terms, this.#covariances(terms));
  }
}
