// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { matchFromJson } from "../../lib/cricket/feeds/cricsheet/json.ts";
import { career, matches, scores } from "../../lib/cricket/mod.ts";
import { ball, dots, innings, match, out, partOf } from "../support/cricket.ts";

function dataOf(all, info = {}) {
  return { matches: [matchFromJson(match(all, info), "1", "test")], lists: [], problems: [] };
}
const bats = (data, name, expected) =>
  assert.deepEqual(...partOf(career(data, name).batting, expected));
const bowls = (data, expected) => assert.deepEqual(...partOf(career(data, "Bo").bowling, expected));

Deno.test("a wide is not a ball faced, a no-ball is, and both are the bowler's runs", () => {
  const data = dataOf([innings([[ball(0, { wides: 2 }), ball(4, { noballs: 1 }), ball(1)]])]);
  bats(data, "Ann", { runs: 5, balls: 2, fours: 1, not_outs: 1, average: null });
  bowls(data, { balls: 1, runs: 8 });
});

Deno.test("byes, leg byes and penalty runs are the side's, and spoil no maiden", () => {
  const over = [ball(0, { byes: 4 }), ball(0, { legbyes: 1 }), ball(0, { penalty: 5 }), ...dots(3)];
  const data = dataOf([innings([over], { penalty_runs: { pre: 5, post: 5 } })]);
  bowls(data, { runs: 0, maidens: 1, overs: "1.0" });
  assert.equal(scores(data).get("runs"), 20);
});

Deno.test("four runs that were run are no boundary", () => {
  const run = { ...ball(4), runs: { batter: 4, extras: 0, total: 4, non_boundary: true } };
  bats(dataOf([innings([[run]])]), "Ann", { runs: 4, fours: 0 });
});

Deno.test("a run-out is not the bowler's, and is an innings without a ball faced", () => {
  const data = dataOf([innings([[out("run out", "C Cy"), out("stumped")]])]);
  bowls(data, { wickets: 1 });
  bats(data, "Cy", { innings: 1, balls: 0, ducks: 1 });
  bats(data, "Di", { innings: 0, highest: null });
  assert.equal(career(data, "Di").matches, 1);
});

Deno.test("retired hurt is not out, retired out is, and a return is the same innings", () => {
  const hurt = [ball(2), out("retired hurt")];
  bats(dataOf([innings([hurt])]), "Ann", { innings: 1, not_outs: 1 });
  assert.equal(scores(dataOf([innings([hurt])])).get("wickets"), 0);
  bats(dataOf([innings([[out("retired out")]])]), "Ann", { not_outs: 0 });
  const back = dataOf([innings([[...hurt, ball(3), out("bowled")]])]);
  bats(back, "Ann", { innings: 1, runs: 5, not_outs: 0 });
  bowls(back, { wickets: 1 });
});

Deno.test("two wickets on one ball both count", () => {
  const wickets = [{ kind: "caught", player_out: "A Ann" }, {
    kind: "timed out",
    player_out: "D Di",
  }];
  const data = dataOf([innings([[ball(0, undefined, { wickets })]])]);
  bats(data, "Di", { innings: 1, not_outs: 0 });
  bowls(data, { wickets: 1 });
  assert.equal(scores(data).get("wickets"), 2);
});

Deno.test("super overs stay out of careers, and the match stays a tie", () => {
  const data = dataOf(
    [innings([[ball(1)]]), innings([[ball(6), out("bowled")]], { super_over: true })],
    { outcome: { result: "tie", eliminator: "South" } },
  );
  bats(data, "Ann", { innings: 1, runs: 1, not_outs: 1 });
  bowls(data, { wickets: 0, runs: 1 });
  assert.deepEqual(
    ...partOf(matches(data).object(), { result: "tie", winner: null, eliminator: "South" }),
  );
});

Deno.test("a miscounted over is one over, though the batter faced what he faced", () => {
  const data = dataOf([innings([dots(7), dots(7), dots(5), dots(3)])]);
  bowls(data, { overs: "3.3", maidens: 3 });
  bats(data, "Ann", { balls: 22 });
  bowls(dataOf([innings([dots(5)])]), { overs: "0.5", maidens: 0 });
  bowls(dataOf([innings([dots(5)], { miscounted_overs: { 0: { balls: 5 } } })]), { overs: "1.0" });
});

Deno.test("an over that two bowlers share is a maiden for neither", () => {
  bowls(dataOf([innings([[...dots(4), ...dots(2, { bowler: "E Ed" })]])]), {
    balls: 4,
    maidens: 0,
  });
});

Deno.test("revised targets, forfeits and absences are kept", () => {
  const data = dataOf([
    { team: "South", forfeited: true },
    innings([dots(1)], { target: { runs: 90, overs: 8.3 }, absent_hurt: ["D Di"] }),
  ]);
  assert.deepEqual(scores(data).array("forfeited"), [true, false]);
  assert.deepEqual(...partOf(scores(data).object(1), { target_runs: 90, target_balls: 51 }));
  bats(data, "Di", { innings: 0 });
});
