import assert from "node:assert/strict";
import { join } from "node:path";
import { football } from "../../../lib/mod.ts";
import { assertClose, realData, realTest } from "../../support/helpers.ts";

/** socceraction 1.5.3 with XGBoost on the same split. A ratio is a Brier score over the base rate's. */
const PEER = { scoresAuc: 0.7671, concedesAuc: 0.7506, concedesRatio: 0.9797, beforeGoals: 0.975 };

/** The ratio for `scores` without the goals themselves, which every model gets right. */
function ratioBeforeGoals({ scores, xg }) {
  const [count, positives] = [scores.count - xg.positives, scores.positives - xg.positives];
  return scores.brier * scores.count / (positives * (1 - positives / count));
}

realTest("trained on Spain and Italy, England's values are as accurate as claimed", async (dir) => {
  const stream = (name) => realData(`wyscout/streams/${name}.ndjson.gz`);
  const [trainStore, store] = [join(dir, "train"), join(dir, "england")];
  await football.ingest([stream("Spain"), stream("Italy")], { store: trainStore });
  await football.ingest(stream("England"), { store });
  const values = football.fitValues(await football.open(store), { trainStore, k: 10 });
  const { report } = values;
  for (const { label, auc, brier, base_brier } of values.accuracy) {
    console.log(`${label}: AUC ${auc.toFixed(4)}, Brier ratio ${(brier / base_brier).toFixed(4)}`);
  }
  assert.deepEqual([report.matches, report.training_matches, report.warnings], [380, 760, []]);
  assert.ok(report.xg.auc >= 0.79 && report.xg.brier <= 0.0834, JSON.stringify(report.xg));
  const { scores, concedes } = report;
  assert.ok(scores.auc >= PEER.scoresAuc, JSON.stringify(scores));
  assert.ok(ratioBeforeGoals(report) <= PEER.beforeGoals, JSON.stringify(scores));
  assert.ok(scores.brier / scores.base_brier <= 0.852, JSON.stringify(scores));
  assert.ok(concedes.auc >= PEER.concedesAuc, JSON.stringify(concedes));
  assert.ok(concedes.brier / concedes.base_brier <= PEER.concedesRatio, JSON.stringify(concedes));
  for (const { brier, base_brier } of [report.keeps, report.loses]) assert.ok(brier < base_brier);
  const total = (column) => values.players.array(column).reduce((sum, value) => sum + value, 0);
  assertClose(total("xg") / total("goals"), 1, 0.1, "expected goals for each goal");
});
