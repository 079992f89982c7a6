// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { fitPoisson, poissonChances, poissonMean } from "../../lib/stats/poisson.ts";
import { assertClose } from "../support/helpers.ts";

const FLAT = { mean: 0, precision: 1e-9 };
const row = (group, count, weight = 1) => ({ columns: [0, 1], values: [1, group], count, weight });

Deno.test("Poisson regression finds each group's weighted mean, however far from the start", () => {
  const rows = [row(0, 1), row(0, 4, 2), row(1, 900), row(1, 1100)];
  const { coefficients } = fitPoisson(rows, [FLAT, FLAT]);
  assertClose(poissonMean(coefficients, rows[0]), 3, 1e-5);
  assertClose(poissonMean(coefficients, rows[2]), 1000, 1e-3);
});

Deno.test("with no rows the prior stands", () => {
  assert.deepEqual([...fitPoisson([], [{ mean: 0.3, precision: 4 }]).coefficients], [0.3]);
});

Deno.test("Poisson chances, by hand", () => {
  assertClose(poissonChances(2, 3)[3], Math.exp(-2) * 8 / 6);
});
