/** Scores of one forecast over ordered outcomes, such as win, draw and loss. Lower is better. */

/**
 * The ranked probability score, from 0 to 1: a near miss costs less than a far one.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * assert.equal(rankedProbabilityScore([0.5, 0.25, 0.25], 0), 0.15625);
 * ```
 */
export function rankedProbabilityScore(chances: readonly number[], outcome: number): number {
  let [below, sum] = [0, 0];
  for (let i = 0; i < chances.length - 1; i++) {
    below += chances[i];
    sum += (below - Number(outcome <= i)) ** 2;
  }
  return sum / (chances.length - 1);
}

/** Brier's score summed over the outcomes, from 0 to 2. */
export function summedBrier(chances: readonly number[], outcome: number): number {
  return chances.reduce((sum, chance, i) => sum + (chance - Number(i === outcome)) ** 2, 0);
}
