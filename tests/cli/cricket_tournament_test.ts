// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { join } from "node:path";
import { groupPlaces, titleOdds } from "../../lib/charts/cricket/tournament.ts";
import { tournament } from "../../lib/cricket/mod.ts";
import { createContext } from "../../lib/requests/context.ts";
import { loadKind } from "../../lib/requests/kinds.ts";
import { respond } from "../../lib/requests/respond.ts";
import { dugout } from "../support/cli.ts";
import { ball, innings, match, writeFiles } from "../support/cricket.ts";
import { FIXTURES, GROUP, openCup, resultsList } from "../support/cricket_tournament.ts";
import { testInFolder } from "../support/helpers.ts";

const FILES = { "results.csv": resultsList(...GROUP), "fixtures.csv": FIXTURES };

testInFolder("the tournament and backtest commands take lists by option", async (folder) => {
  const cwd = await writeFiles(folder, FILES);
  const cricket = (line) => dugout(["cricket", ...line.split(" ")], { cwd });
  const cup = await cricket("tournament --results results.csv --fixtures fixtures.csv");
  assert.match(cup.stdout, /1 +North +3 +2 +0 +0 +1 +5 +\+1\.100/);
  assert.match(cup.stderr, /washed out: North v West/);
  const { json } = await cricket("backtest results.csv --from 2020-06-02 --json");
  assert.deepEqual([json.matches, json.scores.at(-1).brier], [3, 0.25]);
  const lost = await cricket("tournament results.csv");
  assert.deepEqual([lost.code, /No fixture list/.test(lost.stderr)], [2, true]);
});

testInFolder("one folder serves tournament and career requests", async (folder) => {
  const files = { ...FILES, "1.json": match([innings([[ball(4)]])]) };
  const context = createContext(null, { cricket: [await writeFiles(folder, files)] });
  const ask = (fields) =>
    respond({ req_type: "cricket_tournament", simulations: 50, ...fields }, context);
  const { response } = await loadKind("cricket_tournament");
  assert.equal(response.parse(await ask({ as_of: "2 June 2020" })).table[0].team, "East");
  const fixtures = [{ date: "2021-01-01", team_1: "North", team_2: "West", ground: null }];
  assert.equal(response.parse(await ask({ fixtures })).odds.length, 2);
  const refused = await ask({ fixtures: [{ ...fixtures[0], team_2: "Wets" }] });
  assert.match(
    `${refused.error}: ${refused.reason}`,
    /^Invalid Request: fixture 1: no team "Wets"/,
  );
  const career = await respond({ req_type: "cricket_career", player: "Ann" }, context);
  assert.deepEqual([career.batting.runs, career.skipped], [4, []]);
});

testInFolder("the tournament charts keep names as text", async (folder) => {
  const team_2 = "<b>&Co";
  const fixtures = [{ date: "2021-01-01", team_1: "North", team_2 }];
  const cup = tournament(await openCup(folder), { fixtures, newTeams: [team_2], simulations: 50 });
  for (const draw of [titleOdds, groupPlaces]) {
    await draw(cup).save(join(folder, "chart.svg"));
    assert.match(await Deno.readTextFile(join(folder, "chart.svg")), /&lt;b&gt;&amp;Co/);
  }
});
