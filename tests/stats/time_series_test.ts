// @ts-nocheck: tests need no types.
// The expected numbers are from statsmodels 0.15.0, on the synthetic series Y:
//   seasonal_decompose(Y, period=4), and period=5
//   ETSModel(Y, error="add", seasonal="add", seasonal_periods=4, initialization_method="known",
//     initial_level=28, initial_seasonal=[4, 20, -6, -18]).smooth([0.4, 0.25]).get_prediction(22, 30)
//   ExponentialSmoothing(Y, seasonal="add", seasonal_periods=4, initialization_method="heuristic").fit()
import assert from "node:assert/strict";
import { decompose } from "../../lib/stats/decomposition.ts";
import { fitHoltWinters, forecastAhead, holtWinters } from "../../lib/stats/holt_winters.ts";
import { assertClose } from "../support/helpers.ts";

const Y = [31, 48, 22, 9, 35, 57, 24, 15, 44, 58, 35, 12, 41, 69, 39, 26, 47, 66, 47, 31, 60, 71];

function assertAll(actual, expected, tolerance = 1e-6) {
  assert.equal(actual.length, expected.length);
  expected.forEach((value, i) => assertClose(actual[i], value, tolerance, `value ${i}`));
}

Deno.test("decomposition agrees with statsmodels, for even and odd periods", () => {
  const [even, odd] = [decompose(Y, 4), decompose(Y, 5)];
  assertAll(even.trend.slice(2, 5), [28, 29.625, 31]);
  assertAll(even.season.slice(0, 4), [3.532813, 22.814062, -5.123437, -21.223438]);
  assertAll(even.residual.slice(-5, -2), [-3.939062, 2.748437, 0.598438]);
  assertAll(odd.trend.slice(2, 5), [29, 34.2, 29.4]);
  assertAll(odd.season.slice(0, 5), [3.05, -11.15, 0.383333, 5.183333, 2.533333]);
  assert.ok(Number.isNaN(even.trend[1]) && Number.isNaN(even.trend[20]));
  assert.throws(() => decompose(Y, 12), /two whole periods/);
});

Deno.test("Holt-Winters agrees with statsmodels from the same state", () => {
  const model = holtWinters(Y, { alpha: 0.4, gamma: 0.25 }, {
    level: 28,
    season: [4, 20, -6, -18],
  });
  const fitted = Y.map((value, t) => value - model.errors[t]);
  assertAll(fitted.slice(0, 5), [32, 47.6, 21.76, 9.856, 31.2636]);
  assertAll(fitted.slice(-2), [52.827682, 74.849776]);
  const ahead = [1, 2, 4, 5, 9].map((steps) => forecastAhead(model, steps));
  assertAll(ahead.map((own) => own.mean), [46.820605, 30.787695, 72.347422, 46.820605, 46.820605]);
  assertAll(ahead.map((own) => own.deviation), [5.280668, 5.687454, 6.42421, 7.283686, 8.844134]);
});

Deno.test("the fit finds the starting state and the smoothing that statsmodels finds", () => {
  const { start, alpha, gamma } = fitHoltWinters(Y, 4);
  assertAll([start.level, ...start.season], [27.6, 3.7421875, 23.0234375, -5.6015625, -21.1640625]);
  assertAll([alpha, gamma], [0.622632, 0], 1e-4);
});
