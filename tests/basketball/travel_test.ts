// @ts-nocheck: tests need no types.
// Every game and score here is synthetic.
import assert from "node:assert/strict";
import { leagueOf } from "../../lib/basketball/league.ts";
import * as basketball from "../../lib/basketball/mod.ts";
import { sampleGames } from "../../lib/basketball/sample.ts";
import { read } from "../support/basketball.ts";
import { assertClose, testInFolder } from "../support/helpers.ts";

const leagueWith = (own) => leagueOf(own, { synthetic: true, credit: "", notes: [] });

testInFolder("trips follow the map, the clocks, moves and neutral grounds", async (folder) => {
  const trips = async (...games) => {
    const lines = games.map(([date, host, note = ""]) => `${date},Utah Jazz,90,${host},99,${note}`);
    const text = ["Date,Visitor/Neutral,PTS,Home/Neutral,PTS,Notes", ...lines].join("\n");
    return basketball.teamGames(await read(folder, text), { team: "Jazz" }).objects()
      .map(({ travel_km: km, time_zones }) =>
        km === null ? km : [Math.round(km / 100), time_zones]
      );
  };
  // Arizona keeps no summer time, so it is California's clock in October and not in December.
  assert.deepEqual(
    await trips(["2018-10-20", "Knicks"], ["2018-10-22", "Lakers"], ["2018-10-24", "Suns"]),
    [null, [39, -3], [6, 0]],
  );
  assert.deepEqual(await trips(["2018-12-01", "Lakers"], ["2018-12-03", "Suns"]), [null, [6, 1]]);
  assert.deepEqual(await trips(["2007-01-01", "POR"], ["2007-01-03", "SEA"]), [null, [2, 0]]);
  assert.deepEqual(await trips(["2020-08-01", "Lakers"], ["2020-08-03", "Knicks"]), [null, [0, 0]]);
  assert.deepEqual(
    await trips(
      ["2019-01-12", "Knicks"],
      ["2019-01-17", "Heat", "at London England"],
      ["2019-01-22", "Heat", "at Nowhere"],
    ),
    [null, [56, 5], null],
  );
});

Deno.test("the effects of distance and time zones are found, and priced in hard spots", () => {
  const games = sampleGames();
  const sides = basketball.teamGames(leagueWith(games)).objects();
  const form = ({ team, travel_km, time_zones }) =>
    team.length - travel_km / 2000 - Math.max(0, time_zones);
  const exact = leagueWith(games.map((game, i) => {
    const lead = form(sides[2 * i]) - form(sides[2 * i + 1]) + 3.5;
    return game.points
      ? { ...game, homeWon: lead > 0, points: { home: 99 + lead, away: 99 } }
      : game;
  }));
  const margins = basketball.restEffect(exact).array("margin").slice(3);
  [-0.5, -1, 0].forEach((truth, i) => assertClose(margins[i], truth, 1e-6));
  const isFar = (spot) => spot.time_zones > 0 && spot.opponent_travel_km === 0;
  assert.ok(basketball.hardSpots(exact).objects().find(isFar).travel_cost > 0);
  const noisy = basketball.hardSpots(leagueWith(games)).objects().find(isFar);
  assert.ok(
    noisy.travel_cost_low < noisy.travel_cost && noisy.travel_cost < noisy.travel_cost_high,
  );
  const unplaced = leagueWith(games.map((game) => ({ ...game, site: undefined })));
  assert.equal(basketball.restEffect(unplaced).numRows(), 3);
  assert.equal(basketball.hardSpots(unplaced).get("travel_cost", 0), null);
});
