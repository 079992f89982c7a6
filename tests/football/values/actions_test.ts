// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { setTag, takeEvents } from "../../../lib/football/model/events.ts";
import { open } from "../../../lib/football/open.ts";
import { dataOf } from "../../../lib/football/season.ts";
import { Body } from "../../../lib/football/values/action_kinds.ts";
import { actionsOf } from "../../../lib/football/values/actions.ts";
import { stateAt, stateFeatures } from "../../../lib/football/values/features.ts";
import { shotsOf } from "../../../lib/football/values/xg.ts";
import { Tag, Type } from "../../../lib/football/model/vocabulary.ts";
import { eventsOf, told } from "./play.ts";

const convert = (...rows) => actionsOf({ events: eventsOf(rows) });
const places = ({ x, y, endX, endY }) => [x, y, endX, endY];

Deno.test("places are metres, and a gap between team-mates' actions is a carry", () => {
  const actions = convert(
    [101, "pass simplePass accurate", [20, 25, 40, 50]],
    [102, "onTheBall touch", [40, 50, 80, 50]],
    [102, "shot shot leftFoot accurate goal", [80, 50]],
    [201, "saveAttempt reflexes conceded inaccurate"],
  );
  assert.deepEqual(told(actions), ["101 pass success", "102 carry success", "102 shot goal"]);
  assert.deepEqual(actions.map(places), [[21, 17, 42, 34], [42, 34, 84, 34], [84, 34, 84, 34]]);
  assert.equal(actions[2].body, Body.leftFoot);
});

Deno.test("no carry leads to a restart, a header or the next period", () => {
  const pass = [101, "pass simplePass accurate", [20, 50, 40, 50]];
  for (
    const next of [
      [102, "freeKick freeKick accurate", [60, 50, 70, 50]],
      [102, "pass headPass accurate", [60, 50, 70, 50]],
      [102, "pass simplePass accurate", [60, 50, 70, 50], { period: 2 }],
    ]
  ) assert.equal(convert(pass, next).length, 2);
});

Deno.test("a duel's two records give a take-on and then a tackle, whichever came first", () => {
  const takeOn = [101, "duel attackingDuel lost inaccurate", [60, 50, 10, 10]];
  const tackle = [201, "duel defendingDuel won accurate", [40, 50, 90, 90]];
  for (const actions of [convert(takeOn, tackle), convert(tackle, takeOn)]) {
    assert.deepEqual(told(actions), ["101 take_on fail", "201 tackle success"]);
    assert.deepEqual(actions.map(places), [[63, 34, 63, 34], [42, 34, 42, 34]]);
  }
  const beaten = [201, "duel defendingDuel lost", [40, 50]];
  assert.deepEqual(told(convert(beaten, [101, "duel attackingDuel won", [60, 50]])), [
    "101 take_on success",
  ]);
});

Deno.test("Wyscout's oddities: interception tags, placeholders, own goals, shoot-outs", () => {
  const actions = convert(
    [101, "freeKick goalKick", [NaN, NaN, 60, 50]],
    [201, "pass simplePass interception accurate", [40, 50, 80, 25]],
    [0, "pass cross inaccurate blocked", [80, 25, 100, 100], { team: 2 }],
    [102, "onTheBall touch interception", [20, 75, 0, 50]],
    [101, "saveAttempt reflexes conceded ownGoal"],
    [101, "freeKick penalty goal", [90, 50], { period: 5 }],
  );
  assert.deepEqual(told(actions), [
    "101 goal_kick neutral",
    "201 interception success",
    "201 pass success",
    "0 cross fail",
    "102 interception neutral",
    "101 bad_touch own_goal",
  ]);
  assert.deepEqual(places(actions[3]), [84, 17, 84, 17]);
  assert.ok(actions.flatMap(places).every(Number.isFinite));
});

Deno.test("StatsBomb's carries are kept if they go anywhere; receipts and pressures are not", () => {
  const actions = convert(
    [101, "onTheBall recovery accurate", [20, 50]],
    [101, "onTheBall carry accurate", [20, 50, 21, 50]],
    [101, "pass simplePass accurate", [21, 50, 60, 50]],
    [102, "onTheBall receipt accurate", [60, 50]],
    [201, "offTheBall pressure", [40, 50]],
    [102, "onTheBall carry accurate", [60, 50, 80, 50]],
    [102, "shot shot accurate", [80, 50, 99, 48]],
    [201, "saveAttempt saveAttempt accurate", [2, 50]],
    [202, "onTheBall miscontrol inaccurate", [5, 50]],
  );
  assert.deepEqual(told(actions), [
    "101 recovery success",
    "101 pass success",
    "102 carry success",
    "102 shot fail",
    "201 save success",
    "202 bad_touch fail",
  ]);
  assert.deepEqual(places(actions[3]), [84, 34, 84, 34]);
});

const sample = dataOf(await open({ sample: true }));
const [events] = sample.events(sample.rated.slice(0, 1));
const firstRows = (count) => takeEvents(events, [...Array(count).keys()]);
const whole = actionsOf({ events });

Deno.test("no state's features depend on later events", () => {
  const features = stateFeatures(whole);
  let checked = 0;
  for (let cut = 1; cut < events.length; cut += 7) {
    // The two records of a duel are one moment.
    if (events.type[cut] === Type.duel) continue;
    const early = actionsOf({ events: firstRows(cut) });
    assert.equal(early.length, whole.filter(({ event }) => event < cut).length);
    const last = early.length - 1;
    assert.deepEqual(stateAt(stateFeatures(early), last), stateAt(features, last));
    assert.deepEqual(shotsOf(early).at(-1), shotsOf(whole.slice(0, early.length)).at(-1));
    checked++;
  }
  assert.ok(checked > 50);
});

Deno.test("hindsight tags, and ends that are only the next event's place, change nothing", () => {
  const marked = firstRows(events.length);
  const hindsight = "assist keyPass opportunity counterAttack dangerousBallLost goalCentre";
  for (let row = 0; row < marked.length; row++) {
    for (const tag of hindsight.split(" ")) setTag(marked, row, Tag[tag]);
    if ([Type.duel, Type.foul, Type.shot, Type.saveAttempt].includes(marked.type[row])) {
      marked.endX[row] = marked.endY[row] = 77;
    }
  }
  // Where a shot was bound is kept, to judge the keeper by.
  const blind = (actions) => actions.map((action) => ({ ...action, aim: 0 }));
  assert.deepEqual(blind(actionsOf({ events: marked })), blind(whole));
});

Deno.test("a shot's features know nothing of how it ended", () => {
  const [scored, ...missed] = ["goal accurate", "accurate", "inaccurate blocked"].map((tags) =>
    shotsOf(convert(
      [101, "pass cross accurate", [85, 5, 90, 50]],
      [102, `shot shot ${tags}`, [90, 50]],
    ))[0]
  );
  for (const shot of missed) assert.deepEqual(shot.features, scored.features);
});

Deno.test("on a clock of whole seconds, a goal that is timed late looks like any other shot", () => {
  const [struck, timedLate] = [11, 13].map((seconds) =>
    shotsOf(convert(
      [101, "pass cross accurate", [85, 5, 90, 50], { seconds: 10 }],
      [102, "shot shot", [90, 50], { seconds }],
    ))[0]
  );
  assert.deepEqual(timedLate.features, struck.features);
});
