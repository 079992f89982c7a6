// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { sampleFiles } from "../../lib/cricket/sample/mod.ts";
import { readMatches } from "../../lib/cricket/wickets/service/log.ts";
import { saveModel } from "../../lib/cricket/wickets/service/model_file.ts";
import { kind } from "../../lib/requests/cricket/wickets.ts";
import { DUGOUT, dugout, finished } from "../support/cli.ts";
import { writeFiles } from "../support/cricket.ts";
import { permittedTest, testInFolder } from "../support/helpers.ts";
import { events, nthBall, service, serviceProcess, smallSample } from "../support/wickets.ts";

const { data, from, model } = smallSample();
const wickets = (args, options) => dugout(["cricket", "wickets", ...args, "--json"], options);

testInFolder("every acknowledged ball outlives SIGKILL, and the match goes on", async (store) => {
  await saveModel(store, model);
  await using first = await serviceProcess(store, ["--threshold=0"]);
  const acknowledged = new Map();
  await Promise.allSettled([..."abcd"].map(async (match) => {
    for (let n = 0; n < 1000; n++) {
      const { prediction } = (await first.post(nthBall(n, { match, runs: n % 5 }))).body;
      acknowledged.set(`${match}${n}`, prediction);
      if (acknowledged.size === 40) first.end("SIGKILL");
    }
  }));
  assert.equal((await first.end()).code, 137);

  await using second = await serviceProcess(store, ["--threshold=0"]);
  const kept = readMatches(store, (entries) => entries.map(({ prediction }) => prediction));
  const of = (match) => kept.find(([own]) => own.match === match);
  for (const [key, own] of acknowledged) assert.deepEqual(of(key[0])[Number(key.slice(1))], own);
  assert.deepEqual((await second.get("/matches/a/latest")).body, of("a").at(-1));
  assert.equal((await second.post(nthBall(0, { match: "a" }))).body.status, "repeated");
  const post = async (own, n) => (await own.post(nthBall(n, { match: "a", runs: n % 5 }))).body;
  await using unbroken = service(join(store, "unbroken"), model, { threshold: 0 });
  const next = of("a").length;
  for (let n = 0; n < next; n++) await post(unbroken, n);
  assert.deepEqual(await post(second, next), await post(unbroken, next));
  const listener = await fetch(`${second.url}/alerts`, { headers: { "last-event-id": "0" } });
  assert.deepEqual(
    (await events(listener, 4)).map((own) => own.slice(2)).sort(),
    [..."abcd"].map((match) => `start ${match}`),
  );
  const idle = await fetch(`${second.url}/alerts`);
  assert.equal((await second.end()).code, 0, "an open stream must not hold up the end");
  await idle.text().catch(() => {});
});

testInFolder("an address that is not loopback is refused without a token", async (folder) => {
  const store = join(folder, "store");
  const serve = ["cricket", "wickets", "serve", "--host=0.0.0.0", `--store=${store}`];
  // With the network denied, even a broken guard could not listen.
  const args = [...DUGOUT.toSpliced(1, 0, "--deny-net"), ...serve];
  const env = { DUGOUT_WICKETS_TOKEN: " " };
  const { code, stderr } = await finished(
    new Deno.Command(Deno.execPath(), { args, env, stdout: "piped", stderr: "piped" }).spawn(),
  );
  assert.match(stderr, /0\.0\.0\.0 is not a loopback address, so it needs a token/);
  assert.deepEqual([code, existsSync(store)], [2, false]);
});

testInFolder("serve, replay, score and train, with a token from the environment", async (store) => {
  const options = { cwd: store, env: { DUGOUT_WICKETS_TOKEN: "open-sesame" } };
  await using own = await serviceProcess(store, [], options);
  assert.equal(own.about.synthetic, true);
  for (const authorization of ["", "Bearer open", "Bearer open-sesamf", "open-sesame"]) {
    assert.equal((await own.post(nthBall(0), { authorization })).code, 401);
  }
  assert.equal((await own.get("/alerts")).code, 401);

  const [{ json }, { json: next }] = sampleFiles("test");
  const overs = json.innings[0].overs.slice(0, 20);
  const source = await writeFiles(store, {
    "7.json": { ...json, innings: [{ ...json.innings[0], overs }] },
  });
  const replay = ["replay", source, `--url=${own.url}`];
  const { balls, wickets: fell } = (await wickets(replay, options)).json;
  const bowled = overs.flatMap(({ deliveries }) => deliveries);
  assert.deepEqual([balls, fell], [bowled.length, bowled.filter((own) => own.wickets).length]);

  const scores = (await wickets(["score", `--store=${store}`])).json;
  assert.ok(Math.abs(scores.minutes + scores.pending - balls * 40 / 60) < 3);
  assert.match(scores.notes.join(), /40 s apart.*synthetic.*may flatter/);
  const both = ["train", "--stored", `--store=${store}`];
  const other = await writeFiles(store, { "8.json": json, "9.json": next });
  assert.equal((await wickets([...both, other])).json.matches, 3);
  assert.match((await own.end()).stderr, /no trained model.*synthetic sample/);
});

permittedTest("the request gives a backtest and a timeline that fit its schema", async () => {
  const context = {
    sources: {},
    cached: (key, make) => key.startsWith("cricket wickets") ? make() : data,
  };
  const { id } = data.matches[9];
  const response = await kind.answer({ from, match: id }, context);
  z.parse(kind.response, response);
  assert.deepEqual([response.matches, response.train_matches], [4, 8]);
  assert.deepEqual(new Set(response.timeline.map((row) => row.match_id)), new Set([id]));
  await assert.rejects(kind.answer({ from, match: "1" }, context), /No tested match has the id 1/);
});
