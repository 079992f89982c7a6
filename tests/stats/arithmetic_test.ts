// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { clamp, dot, mean, sum } from "../../lib/stats/arithmetic.ts";

Deno.test("sums take arrays and typed arrays, and no values have no mean", () => {
  assert.deepEqual([sum([1, 2, 6]), mean(Float64Array.of(1, 2, 6))], [9, 3]);
  assert.deepEqual([sum([]), mean([])], [0, NaN]);
  assert.equal(dot([1, 2], Float64Array.of(3, 4)), 11);
});

Deno.test("clamp keeps within bounds, and leaves an unknown value unknown", () => {
  assert.deepEqual([-1, 0.5, 2, NaN].map((value) => clamp(value, 0, 1)), [0, 0.5, 1, NaN]);
});
