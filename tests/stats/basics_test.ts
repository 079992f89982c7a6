// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { Elo, eloExpected } from "../../lib/stats/elo.ts";
import { bootstrapMean, quantile, wilson } from "../../lib/stats/intervals.ts";
import { fitLogistic, predictLogistic, sigmoid } from "../../lib/stats/logistic.ts";
import { normal, seededRandom } from "../../lib/stats/random.ts";
import { auc, brier, calibrationBins, logLoss } from "../../lib/stats/scoring.ts";
import { assertClose } from "../support/helpers.ts";

Deno.test("logistic regression recovers its coefficients, whatever the features' scale", () => {
  const random = seededRandom(1);
  const rows = Array.from({ length: 20_000 }, () => [normal(random), normal(random, 1500, 100), 7]);
  const model = fitLogistic(
    rows,
    rows.map(([a, b]) => Number(random() < sigmoid(a - 0.005 * (b - 1500)))),
  );
  assertClose(model.coefficients[0], 1, 0.06);
  assertClose(model.coefficients[1], -0.005, 0.0005);
  assertClose(predictLogistic(model, [0, 1500, 7]), 0.5, 0.02);
});

Deno.test("logistic regression takes weights, and stays finite on separable or one-sided data", () => {
  assertClose(predictLogistic(fitLogistic([[], []], [1, 0], { weights: [3, 1] }), []), 0.75, 1e-5);
  const separable = fitLogistic([[0, 0], [1, 1]], [0, 1]);
  assert.ok(
    predictLogistic(separable, [1, 1]) > 0.99 && separable.coefficients.every(Number.isFinite),
  );
  assert.ok(predictLogistic(fitLogistic([[0], [1]], [0, 0]), [1]) < 0.001);
});

Deno.test("scores on a worked example", () => {
  const [predicted, outcomes] = [[0.1, 0.4, 0.4, 0.8], [0, 0, 1, 1]];
  assertClose(brier(predicted, outcomes), (0.01 + 0.16 + 0.36 + 0.04) / 4);
  assertClose(logLoss(predicted, outcomes), -Math.log(0.9 * 0.6 * 0.4 * 0.8) / 4);
  assert.equal(auc(predicted, outcomes), 0.875);
  assert.deepEqual(calibrationBins([0, 0.5, 0.75, 1], [0, 1, 1, 1], 2), [
    { predicted: 0.25, observed: 0.5, count: 2 },
    { predicted: 0.875, observed: 1, count: 2 },
  ]);
});

Deno.test("intervals", () => {
  assert.equal(quantile([1, 2, 4], 0.75), 3);
  assertClose(wilson(8, 10).low, 0.4902, 1e-4);
  assertClose(wilson(8, 10).high, 0.9433, 1e-4);
  const { low, high } = bootstrapMean(Array.from({ length: 400 }, (_, i) => i % 2));
  assertClose(low, 0.451, 0.01);
  assertClose(high, 0.549, 0.01);
});

Deno.test("Elo moves points from the loser to the winner", () => {
  const elo = new Elo();
  elo.update("a", "b", 1, 20);
  assert.deepEqual([elo.rating("a"), elo.rating("b")], [1510, 1490]);
  assertClose(eloExpected(elo.lead("a", "b", 380)), 10 / 11);
});
