// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { leagueOf } from "../../lib/basketball/league.ts";
import { ratings, restEffect, restFactors, restSummary } from "../../lib/basketball/mod.ts";
import { sampleGames } from "../../lib/basketball/sample.ts";
import * as charts from "../../lib/charts/basketball/mod.ts";
import { permittedTest } from "../support/helpers.ts";

const renamed = (team) => team.replace("Harrowgate", "<b>&");
const league = leagueOf(
  sampleGames().map((game) => ({ ...game, home: renamed(game.home), away: renamed(game.away) })),
  { synthetic: true, credit: "Synthetic sample data", notes: [] },
);

permittedTest("basketball charts show their figures, and names as text", () => {
  const { wins, games } = restSummary(league, { team: "Owls" }).back_to_back;
  const { svg } = charts.backToBacks(league);
  assert.ok(svg.includes(`>${wins} of ${games}<`) && svg.includes("&lt;b&gt;&amp; Owls"));
  const home = (100 * restEffect(league).get("win_rate", 2)).toFixed(1);
  assert.ok(charts.restEffect(league).svg.includes(`+${home}`));
  assert.match(charts.restGrid(league).svg, /2021-22 to 2024-25, regular season[^]*Synthetic/);
  assert.match(charts.scheduleSpots(league, { team: "Owls" }).svg, /Owls at /);
});

permittedTest("the charts of ratings, odds and factors show their tables", () => {
  const { team, wins, losses } = ratings(league).object(0);
  assert.ok(charts.powerRatings(league).svg.includes(`>${wins}–${losses}<`));
  assert.ok(charts.powerTrend(league).svg.includes(team.split(" ").at(-1)));
  assert.match(charts.playoffOdds(league, { simulations: 50 }).svg, /top 8 reach[^]*&gt;99%/);
  assert.ok(charts.netRatings(league).svg.includes("&lt;b&gt;&amp; Owls"));
  const net = restFactors(league).get("effect", 0).toFixed(1).replace("-", "−");
  assert.ok(charts.restFactors(league).svg.includes(`net rating by ${net}`));
});

permittedTest("with no games each says so", () => {
  const { powerRatings, playoffOdds, ...ofPeriods } = charts;
  for (const draw of [powerRatings, playoffOdds]) {
    assert.throws(() => draw(league, { asOf: "2000-01-01" }), /No game has|no earlier result/);
  }
  for (const draw of Object.values(ofPeriods)) {
    assert.match(draw(league, { from: "2040-01-01" }).svg, /No played game|too few|No games lie/);
  }
});
