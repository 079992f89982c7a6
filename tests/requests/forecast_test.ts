// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { z } from "zod";
import { open } from "../../lib/football/open.ts";
import { answer } from "../../lib/requests/mod.ts";
import { schemas } from "../../lib/requests/schemas.ts";
import { ROOT } from "../support/cli.ts";
import { assertClose, permittedTest } from "../support/helpers.ts";

const season = await open({ sample: true });
const ask = (name, changes = {}) =>
  answer(
    { ...JSON.parse(Deno.readTextFileSync(`${ROOT}requests/more/${name}.json`)), ...changes },
    {
      season,
    },
  );

permittedTest("the forecast examples fit their schemas", async () => {
  const published = await schemas();
  for (
    const name of [
      "winning_chance_forecast",
      "forecast_match",
      "forecast_live",
      "forecast_season",
      "forecast_player",
    ]
  ) {
    const response = await ask(name, { explain: true });
    assert.equal(response.reason, undefined);
    z.fromJSONSchema(published[`${name}.response`]).parse(response);
  }
});

permittedTest("request 1's forecast adds up, and follows the home side", async () => {
  const name = "winning_chance_forecast";
  const [home, away] = [await ask(name), await ask(name, { home: "Team 2" })];
  for (const { team1, team2, grid } of [home, away]) {
    assert.equal(team1["winning chance"] + team2["winning chance"], 100);
    assert.deepEqual([team1.win + team1.draw + team1.loss, team1.loss], [100, team2.win]);
    const wins = grid.flatMap((row, goals) => row.slice(0, goals)).reduce((a, b) => a + b);
    assertClose(100 * wins, team1.win, 1.5);
  }
  assert.ok(home.team1.win > away.team1.win);
  assert.ok(home.team1.expected_goals > away.team1.expected_goals);
  assert.equal((await ask(name, { date: "2060-01-01" })).error, "Player Retired");
});

permittedTest("the live chance is as of its minute, and ends on the result", async () => {
  const [hour, end] = [await ask("forecast_live"), await ask("forecast_live", { minute: null })];
  assert.equal(hour.minute, 60);
  assert.deepEqual(hour.timeline, end.timeline.slice(0, hour.timeline.length));
  const outcome = ["away_win", "draw", "home_win"][1 + Math.sign(end.home_goals - end.away_goals)];
  assert.equal(end[outcome], 100);
  assert.equal((await ask("forecast_live", { date: "2001-01-01" })).error, "Invalid Match");
});

permittedTest("unknown names and counts out of range are refused", async () => {
  assert.equal((await ask("forecast_match", { home: "Atlantis" })).error, "Invalid Team");
  assert.equal((await ask("forecast_season", { league: "Atlantis" })).error, "Invalid Team");
  assert.equal((await ask("forecast_season", { runs: 1e9 })).error, "Invalid Request");
  assert.deepEqual(await ask("forecast_player", { name: "Qqqq" }), { error: "Invalid Player" });
});
