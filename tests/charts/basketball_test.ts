import assert from "node:assert/strict";
import { leagueOf } from "../../lib/basketball/league.ts";
import { restEffect, restSummary } from "../../lib/basketball/mod.ts";
import { sampleGames } from "../../lib/basketball/sample.ts";
import * as charts from "../../lib/charts/basketball/mod.ts";

const renamed = (team) => team.replace("Harrowgate", "<b>&");
const league = leagueOf(
  sampleGames().map((game) => ({ ...game, home: renamed(game.home), away: renamed(game.away) })),
  { synthetic: true, credit: "Synthetic sample data", notes: [] },
);

Deno.test("basketball charts show their figures, and names as text", () => {
  const { wins, games } = restSummary(league, { team: "Owls" }).back_to_back;
  const { svg } = charts.backToBacks(league);
  assert.ok(svg.includes(`>${wins} of ${games}<`) && svg.includes("&lt;b&gt;&amp; Owls"));
  const home = (100 * restEffect(league).get("win_rate", 2)).toFixed(1);
  assert.ok(charts.restEffect(league).svg.includes(`+${home}`));
  assert.match(charts.restGrid(league).svg, /2021-22 to 2024-25, regular season[^]*Synthetic/);
  assert.match(charts.scheduleSpots(league, { team: "Owls" }).svg, /Owls at /);
});

Deno.test("with no games each says so", () => {
  for (const draw of Object.values(charts)) {
    assert.match(draw(league, { from: "2040-01-01" }).svg, /No played game|too few|No games lie/);
  }
});
