// The booster beside XGBoost, in processor time. `DUGOUT_PYTHON` names a Python that has it.
import { join } from "node:path";
import process from "node:process";
import { dataOf } from "../../../lib/football/season.ts";
import { STATE_WIDTH } from "../../../lib/football/values/features.ts";
import { actionsByMatch } from "../../../lib/football/values/matches.ts";
import { TrainingSet } from "../../../lib/football/values/training_set.ts";
import { football } from "../../../lib/mod.ts";
import { sum } from "../../../lib/stats/arithmetic.ts";
import { fitTrees, predictTrees } from "../../../lib/stats/boosted_trees.ts";
import { logLoss } from "../../../lib/stats/scoring.ts";
import { ROOT } from "../../support/cli.ts";
import { realData } from "../../support/helpers.ts";
import { medians, ratio } from "../measure.ts";

const OPTIONS = {
  trees: 100,
  depth: 4,
  learningRate: 0.1,
  ridge: 100,
  leafWeight: 10,
  featureShare: 0.5,
};

/** The states that `scores` is learnt from, which are also written to a file for XGBoost. */
async function examples(folder, league) {
  const stream = realData(`wyscout/streams/${league}.ndjson.gz`);
  const data = dataOf(await football.open(stream, { onNotice: () => {} }));
  const set = new TrainingSet(10, 0.15);
  for (const { match, actions } of actionsByMatch(data, data.rated)) set.add(match.id, actions);
  const { rows, outcomes, weights } = set.examples.scores;
  const all = new Float32Array(rows.length * (STATE_WIDTH + 2));
  rows.forEach((row, i) => all.set([...row, outcomes[i], weights[i]], i * (STATE_WIDTH + 2)));
  await Deno.writeFile(join(folder, `${league}.f32`), new Uint8Array(all.buffer));
  return set.examples.scores;
}

export async function bench(folder) {
  const python = (...args) =>
    new Deno.Command(Deno.env.get("DUGOUT_PYTHON") ?? "python3", { args }).output();
  if (!(await python("-c", "import xgboost").catch(() => null))?.success) {
    return ["Skipped: set DUGOUT_PYTHON to a Python that has xgboost."];
  }
  const [train, test] = [await examples(folder, "Spain"), await examples(folder, "Italy")];
  const script = [
    `${ROOT}tests/bench/xgboost_fit.py`,
    folder,
    `${STATE_WIDTH}`,
    JSON.stringify(OPTIONS),
  ];
  const [ours, theirs] = await medians([
    () => {
      const before = process.cpuUsage();
      const model = fitTrees(train.rows, train.outcomes, { ...OPTIONS, weights: train.weights });
      const { user, system } = process.cpuUsage(before);
      return { seconds: (user + system) / 1e6, model };
    },
    async () => JSON.parse(new TextDecoder().decode((await python(...script)).stdout)),
  ]);
  const losses = test.rows.map((row, i) =>
    test.weights[i] * logLoss([predictTrees(ours.model, row)], [test.outcomes[i]])
  );
  const [loss, peer] = [sum(losses) / sum(test.weights), theirs.loss].map((one) => one.toFixed(5));
  return [
    ratio(`100 trees on ${train.rows.length} rows / XGBoost ${theirs.version}`, ours, theirs, 1),
    `Log loss on Italy: ${loss}, and XGBoost's ${peer}.`,
  ];
}
