import assert from "node:assert/strict";
import { join } from "node:path";
import { football } from "../../../lib/mod.ts";
import { dugout } from "../../support/cli.ts";
import { tablesOf } from "../../support/football.ts";
import { assertClose, realData, realTest } from "../../support/helpers.ts";

const wyscout = (path) => realData("wyscout", path);
const FULL_ROSTER = {
  players: wyscout("figshare/players.json"),
  teams: wyscout("figshare/teams.json"),
};

/** The expected files lack a goal each of two substitutes whom the sheets do not bring on. */
const UNLISTED_GOALS = { Italy: 20523, Spain: 247207 };

function assertExpected(season, competition) {
  const expected = JSON.parse(Deno.readTextFileSync(wyscout(`expected/${competition}.json`)));
  if (competition in UNLISTED_GOALS) expected.players[UNLISTED_GOALS[competition]].goals++;
  const players = season.players.objects().filter((row) => row.matches > 0);
  assert.deepEqual(players.map((row) => String(row.player_id)), Object.keys(expected.players));
  for (const row of players) {
    for (const [name, value] of Object.entries(expected.players[row.player_id])) {
      assertClose(row[name], value, 1e-8, `${name} of ${row.name}`);
    }
  }
  const pairs = new Map(
    season.chemistry.objects().map((row) => [`${row.player_a} ${row.player_b}`, row.chemistry]),
  );
  assert.equal(pairs.size, expected.pairs);
  for (const [a, b, value] of expected.chemistry) {
    assertClose(pairs.get(`${a} ${b}`), value, 1e-8, `pair ${a} ${b}`);
  }
}

realTest("England over TCP: 380 matches, 643,150 events, every expected figure", async (store) => {
  const producer = await football.replay({
    file: wyscout("streams/England.ndjson.gz"),
    port: 0,
    pauseSeconds: 0,
  });
  const roster = [
    "--players",
    wyscout("roster/players.csv"),
    "--teams",
    wyscout("roster/teams.csv"),
  ];
  const { json } = await dugout(["ingest", producer.url, ...roster, "--store", store, "--json"]);
  await producer.done;
  assert.deepEqual([json.matches, json.events, json.rejected, json.rated], [380, 643_150, 0, 380]);
  const season = await football.open(store);
  assertExpected(season, "England");
  assertClose(season.ageCurve.quadratic, -0.001034, 1e-6);
  assertClose(season.ageCurve.linear, 0.0600, 1e-4);
  assertClose(season.ageCurve.constant, -0.458, 1e-3);
  assert.deepEqual([season.standings.get("team", 0), season.standings.get("points", 0)], [
    "Manchester City FC",
    100,
  ]);
  const again = await football.ingest(wyscout("streams/England.ndjson.gz"), { store });
  assert.deepEqual([again.matches, again.changed], [380, 0]);
});

for (const competition of ["Spain", "Italy"]) {
  realTest(`${competition}: every expected figure`, async (store) => {
    const report = await football.ingest(wyscout(`streams/${competition}.ndjson.gz`), {
      store,
      ...FULL_ROSTER,
    });
    assert.deepEqual([report.rated, report.rejected], [380, 0]);
    assertExpected(await football.open(store), competition);
  });
}

realTest(
  "the World Cup gives the same tables from the public download as from its stream",
  async (folder) => {
    const stores = [join(folder, "stream"), join(folder, "download")];
    await football.ingest(wyscout("streams/World_Cup.ndjson.gz"), {
      store: stores[0],
      ...FULL_ROSTER,
    });
    await football.ingest(wyscout("figshare"), { store: stores[1] });
    const [streamed, downloaded] = await Promise.all(stores.map((store) => football.open(store)));
    assertExpected(streamed, "World_Cup");
    assert.deepEqual(tablesOf(downloaded), tablesOf(streamed));
  },
);
