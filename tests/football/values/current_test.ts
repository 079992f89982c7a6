// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { dataOf } from "../../../lib/football/season.ts";
import { storeIn } from "../../../lib/football/store/store.ts";
import {
  fitShifts,
  NO_SHIFTS,
  shifted,
  surprise,
} from "../../../lib/football/values/correction.ts";
import { currentValuation, valuedMatches } from "../../../lib/football/values/current.ts";
import { ESTIMATES } from "../../../lib/football/values/estimates.ts";
import { SHIPPED } from "../../../lib/football/values/shipped.ts";
import { football } from "../../../lib/mod.ts";
import { answer } from "../../../lib/requests/mod.ts";
import { ingested, match } from "../../support/football.ts";
import { assertClose, testInFolder } from "../../support/helpers.ts";
import { play } from "./play.ts";
import { storeOf } from "./stores.ts";

const valuesIn = async (store, options) => football.values(await football.open(store, options));
const actionsIn = (values, id) =>
  values.actions.select("match_id", "type", "result", "vaep", "modified_vaep", "xg", "xt")
    .objects().filter((row) => row.match_id === id);

/** How many matches have to be worked out, and not just read. */
async function stale(store) {
  const data = dataOf(await football.open(store));
  let count = 0;
  currentValuation(data).outings(data.rated, () => count++);
  return count;
}

testInFolder(
  "one match has values straight after its ingest, and they are kept",
  async (folder) => {
    const store = await storeOf(folder, "one", [0]);
    assert.ok(!existsSync(join(store, "values.sqlite")));
    assert.deepEqual([await stale(store), await stale(store)], [1, 0]);
    const season = await football.open(store);
    const reply = await answer({ req_type: "top_pairs" }, { season });
    assert.deepEqual([reply.pairs.length, reply.trained_on], [20, ["shipped"]]);
    const [{ events, valued }] = valuedMatches(dataOf(season));
    assert.ok(valued.every(({ action }) => events.player[action.event] === action.player));
    assert.ok(valued.some(({ xg }) => xg > 0) && valued.some(({ xt }) => xt > 0));
  },
);

testInFolder(
  "new and corrected matches go to the saved model, and names to none",
  async (folder) => {
    const store = await storeOf(folder, "store", [0, 1]);
    const before = actionsIn(football.fitValues(await football.open(store), { k: 10 }), 1);
    const players = join(folder, "players.csv");
    Deno.writeTextFileSync(players, "name,role,Id\nZoë Quillfeather,MD,7\n");
    await football.ingest(`${store}.ndjson`, { store, players });
    assert.ok((await football.open(store)).players.array("name").includes("Zoë Quillfeather"));
    assert.equal(await stale(store), 0);

    await storeOf(folder, "store", [2, 3, 4]);
    assert.equal(await stale(store), 3);
    const missed = (one) => one.eventId === 10 ? { ...one, tags: [{ id: 1802 }] } : one;
    await storeOf(folder, "store", [1], missed);
    assert.equal(await stale(store), 1);
    const after = await valuesIn(store);
    assert.deepEqual([after.report.k, after.report.matches, actionsIn(after, 1)], [10, 5, before]);
    assert.ok(
      !actionsIn(after, 2).some(({ type, result }) => type === "shot" && result === "goal"),
    );
  },
);

testInFolder("a fit is made and kept while an ingest holds the store", async (folder) => {
  const store = await storeOf(folder, "store", [0, 1]);
  const [season, reading] = [await football.open(store), await football.open(store)];
  assert.equal(football.values(reading).report.model, "trees");
  await storeOf(folder, "store", [2]);
  using _ingest = storeIn(store).openWriter();
  football.fitValues(season, { model: "logistic", k: 3 });
  const { k, matches } = (await valuesIn(store)).report;
  assert.deepEqual([k, matches, football.values(reading).report.k], [3, 3, 3]);
});

testInFolder(
  "a file of values that cannot be used costs only time, and is named",
  async (folder) => {
    const store = await storeOf(folder, "store", [0]);
    const expected = (await valuesIn(store)).players.objects();
    Deno.writeTextFileSync(
      join(store, "values.sqlite"),
      "not a database, but long enough".repeat(9),
    );
    const notices = [];
    const values = await valuesIn(store, { onNotice: (text) => notices.push(text) });
    assert.deepEqual([values.players.objects(), notices.length], [expected, 1]);
    assert.match(notices[0], /values\.sqlite cannot be read/);
  },
);

Deno.test("a match that the shipped model learnt from counts in no accuracy", async () => {
  const { season } = await ingested(match(SHIPPED.trees.matches[0]));
  const { models, scores, warnings } = football.values(season).report;
  assert.deepEqual([models[0].in_sample, scores.count, scores.brier], [1, 0, null]);
  assert.match(warnings[0], /learnt from.*: 1/);
});

Deno.test("a correction brings many shots to their goals, and leaves few nearly alone", () => {
  const actions = play("101 penalty goal", "101 shot goal", ...Array(9).fill("101 shot fail"));
  const estimates = Object.fromEntries(ESTIMATES.map((name) => [name, new Float32Array(11)]));
  estimates.xg.fill(0.125).fill(0.75, 0, 1);
  const corrected = (matches) => {
    const shifts = fitShifts(Array(matches).fill(surprise(actions, estimates, 5)), NO_SHIFTS);
    return shifted(actions, estimates, shifts).xg;
  };
  assertClose(corrected(1)[1], 0.125, 0.001);
  assertClose(corrected(5000)[1], 0.1, 0.001);
  assert.equal(corrected(5000)[0], 0.75);
});

testInFolder("values of the first format open, and their settings outlive them", async (folder) => {
  const store = await storeOf(folder, "store", [0]);
  const { report, actions } = await valuesIn(store);
  Deno.removeSync(join(store, "values.sqlite"));
  const { models: _, ...saved } = { ...report, k: 3, folds: 2 };
  {
    using opened = storeIn(store).openWriter();
    const put = (name, bytes) => opened.writer.putModel(`values/${name}`, bytes);
    const json = (value) => new TextEncoder().encode(JSON.stringify({ format: 1, value }));
    put("latest", json("trees"));
    put("trees/summary", json({ report: saved }));
    put("trees/1", new Uint8Array(new Float32Array(6 * actions.numRows()).fill(0.25).buffer));
    opened.writer.database.commit();
  }
  const notices = [];
  const released = await valuesIn(store, { onNotice: (text) => notices.push(text) });
  assert.deepEqual([released.report.k, new Set(released.actions.array("xt"))], [
    3,
    new Set([0.25]),
  ]);
  assert.match(notices[0], /earlier release.*--k 3/);
  await storeOf(folder, "store", [1]);
  const renewed = (await valuesIn(store)).report;
  assert.deepEqual([renewed.k, renewed.matches, renewed.models[0].trained_on], [3, 2, "own"]);
});
