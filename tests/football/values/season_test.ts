// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { football } from "../../../lib/mod.ts";
import { dugout } from "../../support/cli.ts";
import { event, ingested, match } from "../../support/football.ts";
import { assertClose, testInFolder } from "../../support/helpers.ts";
import { storeOf } from "./stores.ts";

/** From the store's own matches, unless others are named. */
async function fitted(store, options) {
  const season = await football.open(store, { onNotice: () => {} });
  return football.fitValues(
    season,
    options?.trainStore ? options : { trainedOn: "own", ...options },
  );
}

const sum = (values) => values.reduce((total, value) => total + value, 0);

testInFolder("two matches are valued by each other, and both models are kept", async (folder) => {
  const store = await storeOf(folder, "two", [0, 1]);
  const trees = await fitted(store);
  const { json, stderr } = await dugout(
    ["values", "--store", store, "--model=logistic", "--trained-on=own", "--json"],
  );
  assert.match(stderr, /values are uncertain/);
  assert.deepEqual([json.folds, json.training_matches, json.k], [2, 1, 5]);
  for (const label of ["scores", "concedes", "keeps", "loses", "xg"]) {
    for (const key of ["auc", "brier", "base_brier"]) assert.ok(key in json[label], label + key);
    assert.ok(json[label].brier > 0 && json[label].brier < 1);
  }
  const season = await football.open(store);
  assert.deepEqual(football.values(season).report, json);
  const saved = football.values(season, { model: "trees" });
  assert.deepEqual(saved.actions.objects(), trees.actions.objects());
  const args = ["export", "pair_values", "--store", store, "--model=trees", "--json"];
  assert.deepEqual((await dugout(args)).json, trees.pairs.objects());
  assertClose(sum(saved.pairsByMatch.array("joint_vaep")), sum(saved.pairs.array("joint_vaep")));
  const [best] = saved.topPlayers({ by: "vaep" }).objects();
  const own = saved.actions.objects().filter(({ player_id }) => player_id === best.player_id);
  assertClose(sum(own.map(({ vaep }) => vaep)), best.vaep);
});

testInFolder(
  "what happens late in a match does not reach the model that values it",
  async (dir) => {
    const lateGoals = (one, place) =>
      place === 0 && one.matchPeriod === "2H" && one.eventId === 10
        ? { ...one, tags: [{ id: 101 }] }
        : one;
    const plain = await fitted(await storeOf(dir, "plain", [0, 1]));
    const changed = await fitted(await storeOf(dir, "changed", [0, 1], lateGoals));
    const firstHalf = (values, id) =>
      values.actions.objects().filter(({ match_id, period }) => match_id === id && period === 1)
        .map((row) => [row.p_scores, row.p_concedes, row.p_keeps, row.p_loses, row.xg, row.xt]);
    assert.deepEqual(firstHalf(changed, 1), firstHalf(plain, 1));
    assert.notDeepEqual(firstHalf(changed, 2), firstHalf(plain, 2));
  },
);

testInFolder("a training store's saved model is used again, if it is its own", async (folder) => {
  const [train, store] = [await storeOf(folder, "a", [0, 1]), await storeOf(folder, "b", [2])];
  const steps = [];
  const options = { model: "logistic", onProgress: (text) => steps.push(text) };
  const fits = () => steps.splice(0).some((text) => text.startsWith("Fitting"));
  await fitted(train, options);
  assert.ok(fits());
  const reused = await fitted(store, { ...options, trainStore: train });
  assert.deepEqual([fits(), reused.report.folds, reused.report.training_matches], [false, null, 2]);
  await fitted(store, { ...options, trainStore: train, k: 10 });
  assert.ok(fits());
  // The model that the store now holds has seen the matches that are to be valued.
  const back = await fitted(train, { ...options, trainStore: store, k: 10 });
  assert.deepEqual([fits(), back.report.training_matches], [true, 1]);
});

testInFolder("matches that both stores have are left out of the training", async (folder) => {
  const [train, store] = [await storeOf(folder, "a", [0, 1]), await storeOf(folder, "b", [1])];
  const { report } = await fitted(store, { trainStore: train, model: "logistic" });
  assert.equal(report.training_matches, 1);
  assert.match(report.warnings[0], /left out of the training: 1/);
  await assert.rejects(fitted(store, { trainStore: store }), /Leave out --train-store/);
  await assert.rejects(fitted(store), /needs two rated matches/);
  await assert.rejects(fitted(store, { trainStore: `${train}x` }), /no store to train on/);
  await assert.rejects(fitted(store, { k: 0 }), /k: expected a whole number/);
});

Deno.test("matches without goals have no AUC, and matches without shots are refused", async () => {
  const twice = (events) => ingested([...match(1, events), ...match(2, events)]);
  const { season } = await twice([event(101, 8, [1801]), event(102, 10, [1802])]);
  for (const model of ["trees", "logistic"]) {
    const values = football.fitValues(season, { model, trainedOn: "own" });
    assert.deepEqual([values.report.scores.auc, values.report.xg.auc], [null, null]);
    assert.ok(values.players.array("modified_vaep").every(Number.isFinite));
  }
  const quiet = await twice([event(101, 8, [1801])]);
  assert.throws(() => football.fitValues(quiet.season, { k: 3 }), /two rated matches with shots/);
  assert.equal(football.values(quiet.season).report.xg.count, 0);
});
