// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { join } from "node:path";
import { z } from "zod";
import { percentileAmong } from "../../../lib/football/stats/scouting/pool.ts";
import { answer, charts, football } from "../../../lib/mod.ts";
import { loadKind } from "../../../lib/requests/kinds.ts";
import { drawn } from "../../charts/support.ts";
import { dugout, ROOT } from "../../support/cli.ts";
import { CUP, FIRST, inFiles, opened } from "../../support/sides.ts";
import { PERMITTED, permittedTest } from "../../support/helpers.ts";

const season = await football.open([], { sample: true, onNotice() {} });
const regulars = (role) => football.playerStats(season, { role, minMinutes: 600 }).objects();
const [forwards, keepers] = PERMITTED ? ["FW", "GK"].map(regulars) : [];
const ids = PERMITTED && forwards.map(({ player_id }) => player_id);

permittedTest("similar players share the role, obey the filters, and come with reasons", () => {
  const similar = (player, options) => football.similarPlayers(season, player, options).objects();
  const all = similar(ids[0], { limit: 1000 });
  assert.deepEqual(all.slice(0, 3).map(({ role }) => role), ["FW", "FW", "FW"]);
  assert.ok(all.every(({ role, player_id }) => role !== "GK" && player_id !== ids[0]));
  assert.equal(all[0].alike.split("; ").length, 3);
  assert.deepEqual(similar(ids[0], { maxAge: 23, limit: 1000 }), all.filter(({ age }) => age < 24));
  assert.ok(similar(keepers[0].player_id).every(({ role }) => role === "GK"));
  const gaps = similar(ids[0], { metrics: "mean_x" }).map(({ player_id }) =>
    Math.abs(
      football.playerStats(season, { player: player_id }).object().mean_x - forwards[0].mean_x,
    )
  );
  assert.deepEqual(gaps, gaps.toSorted((a, b) => a - b));
  assert.throws(() => similar(ids[0], { metrics: "xg_per90" }), /nearest is "xg_per_90"/);
});

permittedTest("a comparison gives each figure and its percentile among the role", () => {
  const best = forwards.toSorted((a, b) => b.xg - a.xg)[0];
  const options = { metrics: "xg,passes_per_90", minMinutes: 600 };
  const rows = football.comparePlayers(season, [best.player_id, keepers[0].player_id], options)
    .objects();
  assert.deepEqual(rows.map(({ metric }) => metric), [
    "xg",
    "xg",
    "passes_per_90",
    "passes_per_90",
  ]);
  assert.deepEqual([rows[0].value, rows[0].percentile], [best.xg, 100]);
  assert.equal(percentileAmong(2, [1, 2, 3, 0, null]), 62.5);
});

permittedTest(
  "a player is held against a competition that he is not in, with a notice",
  async () => {
    const notices = [];
    const mixed = await opened([...FIRST, ...CUP], { onNotice: (text) => notices.push(text) });
    const teams = football.similarPlayers(mixed, 311, { competition: 7 }).array("team");
    assert.deepEqual(new Set(teams), new Set(["Wales", "Norway"]));
    assert.match(notices.at(-1), /played in none of these matches/);
    assert.equal(football.comparePlayers(mixed, 111).object().team, "Brill AFC");
    assert.throws(() => football.similarPlayers(mixed, 999), /has played in no rated match/);
  },
);

permittedTest("the charts show the players, their figures and their peers", () => {
  const [{ short_name, shots_per_90 }] = forwards;
  for (const kind of ["pizza", "radar", "bars"]) {
    for (const players of [ids[0], ids.slice(0, 3)]) {
      const { words, texts } = drawn(() => charts[kind](season, players));
      assert.match(words, new RegExp(`${short_name}.*among \\d+ forwards.*Non-penalty xG`), kind);
      assert.ok(texts.includes(shots_per_90.toFixed(shots_per_90 < 1 ? 2 : 1)), kind);
    }
  }
  assert.throws(() => charts.pizza(season, ids.slice(0, 4)), /at most 3 players/);
  assert.throws(() => charts.radar(season, ids[0], { metrics: "xg" }), /at least 3 metrics/);
  const last = forwards.at(-1);
  const options = { x: "npxg_per_90", y: "xa_per_90", labels: 0, highlight: last.player_id };
  assert.ok(drawn(() => charts.scatter(season, options)).texts.includes(last.short_name));
  const { texts } = drawn(() => charts.scatter(season.teamStats, { x: "ppda", y: "xg_against" }));
  assert.ok(season.teamStats.array("short_name").every((name) => texts.includes(name)));
  assert.throws(
    () => charts.scatter(season.teamStats, { x: "team", y: "xg" }),
    /no column of numbers/,
  );
  assert.throws(
    () => charts.scatter(season.teamStats, { x: "xg", y: "xa", role: "DF" }),
    /with a season/,
  );
});

permittedTest("the example requests are answered as their schemas say", async () => {
  for (const [name, rows] of [["similar_players", 5], ["compare_players", 1], ["scatter", 10]]) {
    const request = Deno.readTextFileSync(join(ROOT, "requests/more", `${name}.json`));
    const { response } = await loadKind(name);
    const reply = z.parse(response, await answer(request, { season }));
    assert.equal((reply.players ?? reply.points).length, rows, name);
  }
  const ask = (request) => answer(request, { season });
  assert.equal((await ask({ req_type: "similar_players", name: "Qqq" })).error, "Invalid Player");
  assert.equal((await ask({ req_type: "scatter", x: "q", y: "xg" })).error, "Invalid Request");
});

permittedTest("scout, chart and export take the filters", () =>
  inFiles(FIRST, async (cwd) => {
    const store = join(cwd, "store");
    const files = ["players.csv", "teams.csv", "stream.ndjson"].map((name) => join(cwd, name));
    await football.ingest(files, { store, onNotice() {} });
    const run = (line) => dugout([...line.split(" "), "--store", store], { cwd });
    const similar = await run("scout similar 111 --team Ashby --limit 2 --json");
    assert.deepEqual(similar.json.players.map(({ team }) => team), ["Ashby FC", "Ashby FC"]);
    assert.match(
      (await run("scout compare 111 311 --metrics goals")).stdout,
      /goals +3 \(100\) +1 /,
    );
    assert.equal((await run("chart pizza 111 311 --out p.svg")).code, 0);
    const exported = await run("export player_stats --player 111 --min-minutes 100 --json");
    assert.deepEqual(exported.json.map(({ goals }) => goals), [2]);
    assert.equal((await run("export players --role GK")).code, 2);
  }));
