// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { fitTrees, predictTrees } from "../../lib/stats/boosted_trees.ts";
import { batchPredictor } from "../../lib/stats/boosted_trees_batch.ts";
import { logit, sigmoid } from "../../lib/stats/logistic.ts";
import { seededRandom } from "../../lib/stats/random.ts";
import { logLoss } from "../../lib/stats/scoring.ts";
import { assertClose } from "../support/helpers.ts";

/** Outcomes that hang on a product of two features, beside one that is noise. */
function draw(count, seed) {
  const random = seededRandom(seed);
  const rows = Array.from({ length: count }, () => [random(), random(), random()]);
  const truth = rows.map(([a, b]) => sigmoid(16 * (a - 0.4) * (b - 0.6)));
  return { rows, truth, outcomes: truth.map((p) => Number(random() < p)) };
}

Deno.test("one stump takes the Newton step that can be worked by hand", () => {
  const rows = [[0], [0], [0], [0], [1], [1], [1], [1]];
  const options = { trees: 1, depth: 1, learningRate: 0.5, ridge: 1, leafWeight: 0 };
  const model = fitTrees(rows, [0, 0, 0, 1, 0, 1, 1, 1], options);
  // From p = 1/2, each side has a gradient of ±1 and a hessian of 1.
  assertClose(logit(predictTrees(model, [0])), -0.25);
  assertClose(logit(predictTrees(model, [1])), 0.25);
});

Deno.test("trees learn an interaction nearly as well as the truth, on rows they did not see", () => {
  const [train, test] = [draw(6000, 1), draw(3000, 2)];
  const model = fitTrees(train.rows, train.outcomes, { trees: 60, ridge: 10 });
  const loss = logLoss(test.rows.map((row) => predictTrees(model, row)), test.outcomes);
  assert.ok(loss < 1.04 * logLoss(test.truth, test.outcomes), `log loss ${loss}`);
});

Deno.test("a seed fixes the trees, and they survive JSON", () => {
  const { rows, outcomes } = draw(500, 3);
  const fit = (seed) => fitTrees(rows, outcomes, { trees: 10, depth: 6, featureShare: 0.5, seed });
  assert.deepEqual(JSON.parse(JSON.stringify(fit(1))), fit(1));
  assert.notDeepEqual(fit(1), fit(2));
});

Deno.test("a weight of 3 is three copies of the row", () => {
  const rows = [[0], [0], [1], [1], [2], [2]];
  const outcomes = [0, 1, 0, 1, 1, 0];
  const options = { trees: 5, leafWeight: 0 };
  const weighted = fitTrees(rows, outcomes, { ...options, weights: [1, 3, 1, 1, 1, 1] });
  const copied = fitTrees([...rows, [0], [0]], [...outcomes, 1, 1], options);
  for (const row of rows) assertClose(predictTrees(weighted, row), predictTrees(copied, row));
});

Deno.test("with true offsets there is little left to learn", () => {
  const { rows, truth, outcomes } = draw(3000, 4);
  const model = fitTrees(rows, outcomes, { trees: 5, ridge: 50, offsets: truth.map(logit) });
  rows.forEach((row, i) => assertClose(predictTrees(model, row, logit(truth[i])), truth[i], 0.05));
});

Deno.test("a rare value and a missing one can each be split off", () => {
  const rows = Array.from({ length: 2000 }, (_, i) => [i % 200 === 0 ? 1 : 0, i % 5 ? i % 7 : NaN]);
  const outcomes = rows.map(([rare, other]) => Number(Boolean(rare) !== Number.isNaN(other)));
  const model = JSON.parse(JSON.stringify(fitTrees(rows, outcomes, { leafWeight: 0, ridge: 0.1 })));
  assert.ok(predictTrees(model, [0, NaN]) > 0.9);
  assert.ok(predictTrees(model, [1, NaN]) < 0.1);
  assert.ok(predictTrees(model, [0, 0]) < 0.1);
});

Deno.test("no rows, one outcome and wrong arguments", () => {
  assert.equal(predictTrees(fitTrees([], []), [1]), 0.5);
  const never = predictTrees(fitTrees([[1], [2]], [0, 0]), [1]);
  assert.ok(never > 0 && never < 0.01);
  assert.throws(() => fitTrees([[1]], []), /Expected 1 outcomes/);
  assert.throws(() => fitTrees([[1]], [1], { depth: 0 }), /depth from 1/);
});

Deno.test("with squared error, trees give each group its weighted mean", () => {
  const rows = [[0], [0], [1], [1]];
  const options = { objective: "squared", trees: 1, learningRate: 1, ridge: 0 };
  const model = fitTrees(rows, [-2, 6, 10, 20], { ...options, weights: [3, 1, 1, 1] });
  assertClose(predictTrees(model, [0]), 0, 1e-6);
  assertClose(predictTrees(model, [1]), 15, 1e-6);
});

Deno.test("a batch gives what single rows do, missing values and a last short block too", () => {
  const drawn = draw(333, 5);
  const rows = drawn.rows.map(([a, b, c], i) => Float32Array.of(a, i % 9 ? b : NaN, +(c > 0.5)));
  const models = [{ depth: 6 }, { depth: 1, objective: "squared" }, { trees: 0 }]
    .map((options) => fitTrees(rows, drawn.outcomes, { trees: 10, ...options }));
  const batches = batchPredictor(models)(Float32Array.from(rows.flatMap((row) => [...row])), 3);
  models.forEach((model, m) =>
    assert.deepEqual(batches[m], Float32Array.from(rows, (row) => predictTrees(model, row)))
  );
});
