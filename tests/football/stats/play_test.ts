// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { entersBox, isProgressive } from "../../../lib/football/stats/play/definitions.ts";
import { anyGoal, expectedPoints } from "../../../lib/football/stats/play/expected_points.ts";
import { phaseAt, splitPossessions } from "../../../lib/football/stats/play/possessions.ts";
import { passReceiver, shotSupply } from "../../../lib/football/stats/play/supply.ts";
import { assertClose } from "../../support/helpers.ts";
import { eventsOf, play } from "../values/play.ts";

const spells = (actions) =>
  splitPossessions(actions).map(({ team, first, origin }) => `${team} ${first} ${origin}`);

function phases(actions) {
  return splitPossessions(actions).flatMap((possession) =>
    actions.slice(possession.first, possession.end)
      .map((_, i) => phaseAt(actions, possession, possession.first + i))
  );
}

/** Actions from `[text, changes]`. */
const placed = (...rows) =>
  play(...rows.map(([text]) => text)).map((action, i) => ({ ...action, ...rows[i][1] }));

Deno.test("a possession outlasts a touch by the other team, and ends at their control", () => {
  const actions = play(
    "101 pass",
    "201 clearance fail",
    "102 pass fail",
    "202 interception",
    "202 pass",
    "103 foul fail",
    "203 freeKick",
    "204 shot goal",
    "104 pass",
    "204 pass success 2",
  );
  assert.deepEqual(spells(actions), [
    "1 0 kick_off",
    "2 3 regain",
    "2 6 free_kick",
    "1 8 kick_off",
    "2 9 kick_off",
  ]);
  assert.deepEqual(splitPossessions([]), []);
});

Deno.test("a set piece aimed at goal lasts 15 s, and any other is only the restart", () => {
  assert.deepEqual(
    phases(placed(
      ["101 corner", { seconds: 0 }],
      ["201 clearance fail", { seconds: 2 }],
      ["102 shot fail", { seconds: 14 }],
      ["103 pass", { seconds: 16 }],
      ["101 throwIn", { seconds: 40 }],
      ["102 shot fail", { seconds: 42 }],
      ["101 throwIn", { seconds: 60, endX: 95 }],
      ["102 shot fail", { seconds: 62 }],
      ["102 penalty fail", { seconds: 90 }],
      ["102 shot goal", { seconds: 91 }],
    )).join(" "),
    "corner corner corner open_play throw_in open_play throw_in throw_in penalty open_play",
  );
});

Deno.test("a counter runs from the own half to the last 25 m within 10 s", () => {
  const shotAfter = (seconds, x = 30) =>
    phases(placed(
      ["201 pass fail", { seconds: 0 }],
      ["101 pass", { seconds: 1, x }],
      ["102 shot fail", { seconds, x: 90 }],
    )).at(-1);
  assert.deepEqual([shotAfter(9), shotAfter(13), shotAfter(9, 70)], [
    "counter",
    "open_play",
    "open_play",
  ]);
});

Deno.test("progress is ten yards or the box, completed, in open play, and not from deep", () => {
  const moves = placed(
    ["101 pass", { x: 50, endX: 60 }],
    ["101 carry", { x: 87, endX: 90 }],
    ["101 pass", { x: 50, endX: 58 }],
    ["101 pass", { x: 30, endX: 80 }],
    ["101 pass fail", { x: 60, endX: 95 }],
    ["101 freeKick", { x: 60, endX: 95 }],
    ["101 pass", { x: 90, endX: 92 }],
  );
  assert.deepEqual(moves.map(isProgressive).map(Number), [1, 1, 0, 0, 0, 0, 0]);
  assert.deepEqual(moves.map(entersBox).map(Number), [0, 1, 0, 0, 0, 0, 0]);
});

Deno.test("a shot is set up by the marked pass, or by the last one where not all are marked", () => {
  const at = [80, 50, 85, 50];
  const [pass, shot] = [[101, "pass simplePass accurate", at], [102, "shot shot", at]];
  const supply = (...rows) => shotSupply(eventsOf(rows), rows.length - 1);
  const duel = [[102, "duel attackingDuel won", at], [201, "duel defendingDuel lost", at]];
  assert.equal(supply(pass, ...duel, shot), 0);
  assert.equal(supply(pass, [201, "onTheBall clearance", at], shot), undefined);
  assert.equal(supply(pass, [103, "shot shot", at], shot), undefined);
  assert.equal(supply([101, "pass cross inaccurate", at], shot), undefined);
  assert.equal(supply(pass, [102, "freeKick penalty", at]), undefined);
  assert.equal(supply([104, "onTheBall touch assist", at], shot), 0);
  assert.equal(supply([104, "shot shot assist", at], shot), 0);
  const tied = eventsOf([pass, shot]);
  tied.details.related = [null, null];
  assert.equal(shotSupply(tied, 1), undefined);
  assert.equal(passReceiver(eventsOf([pass, duel[1], duel[0]]), 0), 102);
});

Deno.test("expected points follow from the chances", () => {
  assertClose(expectedPoints([], []), 1);
  assertClose(expectedPoints([0.5], []), 2);
  assertClose(expectedPoints([0.5, 0.5], [0.5]), 3 * 0.5 + 0.375);
  assertClose(anyGoal([0.5, 0.5]), 0.75);
});
