import assert from "node:assert/strict";
import { backtestWickets, open } from "../../../lib/cricket/mod.ts";
import { ballSchema } from "../../../lib/cricket/wickets/service/format.ts";
import { postedBalls } from "../../../lib/cricket/wickets/service/replay.ts";
import { assertClose, realData, realTest } from "../../support/helpers.ts";

realTest("the wicket warning on the Tests of 2019", async () => {
  const data = await open(realData("cricket/tests_json.zip"));
  const { report, matches } = backtestWickets(data, { from: "2019-01-01" });
  assert.deepEqual([report.train_matches, report.matches], [477, 36]);
  assertClose(report.auc, 0.627, 0.001, "AUC");
  assert.ok(report.brier < report.base_brier && report.calibration_error < 0.01);
  assert.ok(report.precision > 1.7 * report.base_rate);

  // The ball format has to take real matches, oddities and all.
  for (const match of matches) for (const ball of postedBalls(match)) ballSchema.parse(ball);
});
