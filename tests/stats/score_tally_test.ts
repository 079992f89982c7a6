// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { seededRandom } from "../../lib/stats/random.ts";
import { ScoreTally } from "../../lib/stats/score_tally.ts";
import { auc, brier, calibrationBins, logLoss } from "../../lib/stats/scoring.ts";
import { assertClose } from "../support/helpers.ts";

Deno.test("a tally gives the scores and the bins that the predictions themselves do", () => {
  const random = seededRandom(1);
  const chances = [0, 1, ...Array.from({ length: 5000 }, () => random() ** 3)];
  const outcomes = chances.map((chance) => Number(random() < chance));
  const tally = new ScoreTally();
  chances.forEach((chance, i) => tally.add(chance, outcomes[i]));
  for (const [name, score] of Object.entries({ auc, brier, logLoss })) {
    assertClose(tally.scores()[name], score(chances, outcomes), 2e-5, name);
  }
  const bins = calibrationBins(chances, outcomes, 10);
  tally.calibration(10).forEach((bin, i) => assertClose(bin.observed, bins[i].observed, 0.005));
  const low = chances.filter((chance) => chance < 0.5).length;
  assert.deepEqual(tally.calibration([0, 0.5, 1]).map(({ count }) => count), [low, 5001 - low]);
});
