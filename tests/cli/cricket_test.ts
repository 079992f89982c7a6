// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { createContext } from "../../lib/requests/context.ts";
import { loadKind } from "../../lib/requests/kinds.ts";
import { respond } from "../../lib/requests/respond.ts";
import { zip } from "../io/archives.ts";
import { dugout } from "../support/cli.ts";
import { ball, innings, match, out, writeFiles } from "../support/cricket.ts";
import { testInFolder } from "../support/helpers.ts";

const MATCH = match([innings([[ball(4), out("bowled")]])]);

testInFolder("download cricsheet fills the folder that cricket career reads", async (cwd) => {
  const body = zip({ "1.json": JSON.stringify(MATCH), "2.json": "{" });
  await using server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    ({ url }) => new Response(body, { status: url.endsWith("/odis_json.zip") ? 200 : 404 }),
  );
  const base = `--base-url=http://127.0.0.1:${server.addr.port}`;
  const saved = await dugout(["download", "cricsheet", base, "--json"], { cwd });
  assert.equal(saved.json.files[0].status, "downloaded");
  const { json, stderr } = await dugout(["cricket", "career", "--player=Ann", "--json"], { cwd });
  assert.deepEqual([json.batting.runs, json.batting.average, json.bowling.wickets], [4, 4, 0]);
  assert.match(stderr, /Skipped .*odis_json\.zip\/2\.json, line 1/);
  assert.equal(json.skipped.length, 1);
});

testInFolder("with no data, cricket forecast uses the sample and says so", async (cwd) => {
  const { json, stderr } = await dugout(["cricket", "forecast", "--json"], { cwd });
  assert.match(stderr, /synthetic/);
  assert.equal(json.scores.at(-1).model, "holt_winters");
  const [best] = json.scores.toSorted((a, b) => a.rmse_strict - b.rmse_strict);
  assert.equal(json.recommended, best.model);
});

testInFolder("cricket requests answer from the served files, by their schemas", async (folder) => {
  const files = Object.fromEntries(
    [1, 2, 3, 4, 5, 6, 7].map((
      day,
    ) => [`${day}.json`, match(MATCH.innings, { dates: [`2020-01-0${day}`] })]),
  );
  const context = createContext(null, { cricket: [await writeFiles(folder, files)] });
  async function ask(req_type, fields) {
    const reply = await respond({ req_type, ...fields }, context);
    return reply.error ? reply : (await loadKind(req_type)).response.parse(reply);
  }
  const career = await ask("cricket_career", { player: "Bo", format: "ODI", by: "year" });
  assert.deepEqual([career.bowling.wickets, career.splits.year.bowling[0].year], [7, 2020]);
  const { forecasts } = await ask("cricket_forecast", { player: "Ann", date: "1 Feb 2020" });
  assert.deepEqual(forecasts[0], { date: "2020-02-01", model: "mean", runs: 4, low: 4, high: 4 });
  const refused = await ask("cricket_career", { player: "Anm" });
  assert.equal(refused.error, "Invalid Player");
  assert.match(refused.did_you_mean[0], /^A Ann/);
});
