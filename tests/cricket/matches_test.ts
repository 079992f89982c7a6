// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { manhattan, worm } from "../../lib/charts/cricket/mod.ts";
import {
  fielding,
  matchups,
  open,
  partnerships,
  phases,
  scorecard,
} from "../../lib/cricket/mod.ts";
import { ball, dots, innings, match, openFiles } from "../support/cricket.ts";
import { permittedTest, testInFolder } from "../support/helpers.ts";

const quiet = { onNotice() {} };
const pick = (table, ...names) => table.objects().map((row) => names.map((name) => row[name]));
const falls = (kind, player_out, fielders, more) =>
  ball(0, undefined, {
    wickets: [{ kind, player_out, fielders: fielders.map((name) => ({ name })) }],
    ...more,
  });
const SOUTH = ["B Bo", "K Kit", ...[..."123456789"].map((n) => `F ${n}`)];
const DI = { batter: "D Di" };
const PLAYED = match([innings([
  [
    ball(4),
    ball(0, { wides: 2 }),
    ball(1, { noballs: 1 }),
    ball(0, { legbyes: 1 }),
    falls("stumped", "A Ann", ["K Kit"]),
    ball(6, undefined, DI),
    ...dots(2, DI),
  ],
  [
    falls("run out", "C Cy", ["F 1", "K Kit"], DI),
    falls("caught", "D Di", ["S Sub"], { ...DI, non_striker: "E Eve" }),
  ],
], { penalty_runs: { post: 5 } })], {
  players: { North: ["A Ann", "C Cy", "D Di", "E Eve", "G Gil"], South: SOUTH },
});

testInFolder("a scorecard has every run, and each dismissal in its usual words", async (folder) => {
  const card = scorecard(await openFiles(folder, { "1.json": PLAYED }));
  assert.deepEqual(pick(card.totals, "runs", "wickets", "overs", "extras", "did_not_bat"), [[
    20,
    3,
    "1.2",
    9,
    "G Gil",
  ]]);
  assert.deepEqual(pick(card.batting, "how_out", "runs", "balls"), [
    ["st K Kit b B Bo", 5, 4],
    ["run out (F 1/K Kit)", 0, 0],
    ["c sub (S Sub) b B Bo", 6, 5],
    ["not out", 0, 0],
  ]);
  assert.deepEqual(pick(card.bowling, "overs", "runs", "wickets"), [["1.2", 14, 2]]);
  assert.deepEqual(pick(card.wickets, "score", "overs"), [[9, "0.3"], [15, "1.1"], [15, "1.2"]]);
  assert.deepEqual(pick(card.overs, "runs", "wickets"), [[15, 1], [0, 2]]);
  assert.equal(card.result, "North won by 1 run");
  for (const chart of [worm, manhattan]) assert.ok(chart(card).svg.includes("North 20/3 (1.2)"));
});

testInFolder("partnerships count extras, and a retirement leaves one unbroken", async (folder) => {
  const hurt = match([
    innings([[ball(2), falls("retired hurt", "A Ann", []), ball(3, undefined, DI)]]),
  ], { dates: ["2020-02-01"] });
  const data = await openFiles(folder, { "1.json": PLAYED, "2.json": hurt });
  const stands = (id) =>
    pick(partnerships(data, { match: id }), "wicket", "runs", "unbroken", "batter_1");
  assert.deepEqual(stands(1), [[1, 9, false, "A Ann"], [2, 6, false, "C Cy"], [
    3,
    0,
    false,
    "D Di",
  ]]);
  assert.deepEqual(stands(2), [[1, 2, true, "A Ann"], [1, 3, true, "C Cy"]]);
  assert.deepEqual(partnerships(data, { player: "D Di", top: 2 }).array("runs"), [6, 3]);
});

testInFolder(
  "fielding leaves out substitutes, and refuses files without fielders",
  async (folder) => {
    const notices = [];
    const table = fielding(await openFiles(folder, { "1.json": PLAYED }), {
      top: 2,
      onNotice: (own) => notices.push(own),
    });
    assert.deepEqual(pick(table, "name", "catches", "stumpings", "run_outs"), [["K Kit", 0, 1, 1], [
      "F 1",
      0,
      0,
      1,
    ]]);
    assert.match(notices.join(), /1 by substitutes/);
    const bare = await openFiles(folder, {
      "1.json": match([innings([[falls("caught", "A Ann", [])]])]),
    });
    assert.throws(() => fielding(bare), /name no fielders/);
  },
);

testInFolder("each format has its own phases, and formats are never added up", async (folder) => {
  const singles = (overs, perOver, info) =>
    match([innings(Array(overs).fill(Array(perOver).fill(ball(1))))], {
      overs,
      balls_per_over: perOver,
      ...info,
    });
  const data = await openFiles(folder, {
    "1.json": singles(50, 6),
    "2.json": singles(20, 6, { match_type: "T20" }),
    "3.json": singles(20, 5, { match_type: "T20" }),
  });
  const split = (id) => pick(phases(data, { match: id }), "balls", "run_rate").join(" ");
  assert.deepEqual([1, 2, 3].map(split), ["60,6 180,6 60,6", "36,6 54,6 30,6", "25,5 50,5 25,5"]);
  assert.deepEqual(
    pick(phases(data, { player: "B Bo", format: "t20", phase: "death" }), "bowler", "runs"),
    [["B Bo", 55]],
  );
  assert.throws(() => phases(data), /several formats/);
});

testInFolder("a run-out is the batter's wicket, but not the bowler's", async (folder) => {
  const data = await openFiles(folder, { "1.json": PLAYED });
  const total = (by) => phases(data, { by }).array("wickets").reduce((a, b) => a + b);
  assert.deepEqual(["batting_team", "bowler"].map(total), [3, 2]);
  assert.deepEqual(pick(matchups(data, { batter: "D Di" }), "balls", "runs", "outs"), [[5, 6, 1]]);
});

permittedTest("a matchup is shrunk the more, the fewer its balls", async () => {
  const rows = matchups(await open([], { ...quiet, format: "t20" }), quiet).objects()
    .filter((own) => own.balls > 0 && Math.abs(own.strike_rate - own.usual_strike_rate) > 1);
  const kept = (own) =>
    (own.shrunk_strike_rate - own.usual_strike_rate) / (own.strike_rate - own.usual_strike_rate);
  assert.ok(rows.every((own) => kept(own) > 0 && kept(own) < 0.5));
  assert.ok(kept(rows[0]) > 10 * kept(rows.at(-1)));
});
