// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { toEvents } from "../../../../lib/football/providers/statsbomb/events.ts";
import { eventRecord } from "../../../../lib/football/providers/statsbomb/records.ts";
import { eventRow } from "../../../../lib/football/stats/tables/event_table.ts";
import { assertClose } from "../../../support/helpers.ts";
import { at, event, own } from "../../../support/statsbomb.ts";

function convert(...raw) {
  const reasons = [];
  const records = raw.map((record, i) => eventRecord.parse({ index: i + 1, ...record }));
  const events = toEvents(9, records, (_, reason) => reasons.push(reason));
  return { rows: raw.map((_, row) => eventRow(0, events, row)), reasons };
}

// deno-fmt-ignore
const MAPPING = [
  ["Pass", { body_part: "Left Foot" }, "pass simple_pass accurate left_foot"],
  ["Pass", { outcome: "Out", height: "High Pass" }, "pass high_pass inaccurate high out"],
  ["Pass", { outcome: "Unknown" }, "pass simple_pass"],
  ["Pass", { outcome: "Pass Offside" }, "pass simple_pass inaccurate offside"],
  ["Pass", { outcome: "Injury Clearance" }, "pass simple_pass inaccurate fair_play"],
  ["Pass", { cross: true, shot_assist: true }, "pass cross accurate key_pass"],
  ["Pass", { technique: "Through Ball", goal_assist: true }, "pass smart_pass accurate assist key_pass through"],
  ["Pass", { body_part: "Head", aerial_won: true }, "pass head_pass accurate head_or_body head aerial_won"],
  ["Pass", { body_part: "Keeper Arm" }, "pass hand_pass accurate hands"],
  ["Pass", { type: "Interception" }, "pass simple_pass accurate interception"],
  ["Pass", { type: "Kick Off" }, "pass simple_pass accurate kick_off"],
  ["Pass", { type: "Corner", outcome: "Incomplete" }, "free_kick corner inaccurate"],
  ["Pass", { type: "Throw-in" }, "free_kick throw_in accurate"],
  ["Pass", { type: "Goal Kick" }, "free_kick goal_kick accurate"],
  ["Pass", { type: "Free Kick" }, "free_kick free_kick accurate"],
  ["Pass", { type: "Free Kick", height: "High Pass" }, "free_kick free_kick_cross accurate high"],
  ["Shot", { outcome: "Goal" }, "shot shot goal accurate"],
  ["Shot", { outcome: "Saved to Post" }, "shot shot accurate"],
  ["Shot", { outcome: "Saved Off Target" }, "shot shot inaccurate"],
  ["Shot", { outcome: "Blocked" }, "shot shot inaccurate blocked"],
  ["Shot", { type: "Penalty", outcome: "Post" }, "free_kick penalty inaccurate"],
  ["Shot", { type: "Free Kick", outcome: "Saved" }, "free_kick free_kick_shot accurate"],
  ["Dribble", { outcome: "Complete" }, "duel attacking_duel accurate won take_on"],
  ["Dribbled Past", {}, "duel defending_duel inaccurate lost"],
  ["Dispossessed", {}, "duel attacking_duel inaccurate lost dispossessed"],
  ["Duel", { type: "Tackle", outcome: "Success Out" }, "duel defending_duel accurate won tackle out"],
  ["Duel", { type: "Tackle", outcome: "Lost In Play" }, "duel defending_duel inaccurate lost tackle"],
  ["Duel", { type: "Aerial Lost" }, "off_the_ball air_duel inaccurate lost"],
  ["50/50", { outcome: "Success To Team" }, "duel loose_ball_duel accurate won"],
  ["50/50", { outcome: "Success To Opposition" }, "duel loose_ball_duel inaccurate neutral"],
  ["Foul Committed", { type: "Handball", card: "Red Card" }, "foul hand_foul red_card"],
  ["Bad Behaviour", { card: "Yellow Card" }, "off_the_ball misconduct yellow_card"],
  ["Carry", {}, "on_the_ball carry accurate"],
  ["Ball Receipt*", { outcome: "Incomplete" }, "on_the_ball receipt inaccurate"],
  ["Ball Recovery", { recovery_failure: true }, "on_the_ball recovery inaccurate"],
  ["Interception", { outcome: "Won" }, "on_the_ball interception accurate interception"],
  ["Own Goal Against", {}, "on_the_ball touch own_goal"],
  ["Own Goal For", {}, "off_the_ball own_goal_for"],
  ["Goal Keeper", { type: "Penalty Conceded" }, "save_attempt save_attempt conceded inaccurate"],
  ["Goal Keeper", { type: "Shot Saved" }, "save_attempt save_attempt accurate"],
  ["Goal Keeper", { type: "Shot Faced" }, "off_the_ball shot_faced"],
  ["Goal Keeper", { type: "Collected", outcome: "Fail" }, "keeper_leaves_line claim inaccurate"],
  ["Goal Keeper", { type: "Keeper Sweeper", outcome: "Clear" }, "keeper_leaves_line sweep accurate clearance"],
];

Deno.test("each kind of event takes its place in the vocabulary", () => {
  for (const [name, details, expected] of MAPPING) {
    const { rows: [{ type, subtype, tags }], reasons } = convert(event(name, 101, details));
    assert.equal(`${type} ${subtype} ${tags}`.trim(), expected);
    assert.deepEqual(reasons, []);
  }
});

Deno.test("ids are made of the match and the index, beyond Wyscout's range", () => {
  const { rows } = convert(event("Pass", 101), event("Half End", 201, {}, { player: undefined }));
  assert.deepEqual(
    rows.map((row) => [row.event_id, row.team_id, row.player_id]),
    [[own(900_001), own(1), own(101)], [own(900_002), own(2), null]],
  );
});

Deno.test("the grid's markings land on those of a pitch of 105 × 68 m", () => {
  const metres = [[[108, 40], 94, 34], [[102, 18], 88.5, 13.84], [[120.4, 44, 1], 105, 37.66]];
  for (const [place, x, y] of [...metres, [[60, 80], 52.5, 68], [[0, 0], 0, 0]]) {
    const [row] = convert(event("Shot", 110, { end_location: place }, { location: place })).rows;
    assertClose(row.x * 1.05, x, 0.001);
    assertClose(row.y * 0.68, y, 0.001);
    assert.deepEqual([row.end_x, row.end_y], [row.x, row.y]);
  }
});

Deno.test("an impossible place is reported, and the event kept without it", () => {
  const { rows: [row], reasons } = convert(event("Pass", 101, { end_location: [500, 40] }));
  assert.deepEqual([row.x, row.end_x, row.end_y], [50, null, null]);
  assert.match(reasons.join(), /^event 1: \[500,40\] is not on the 120 × 80 pitch/);
});

Deno.test("a wild time moves that event alone, and keeps the order of play", () => {
  const times = [1, 2, 59, 3, 4, 0, 5].map((minutes) => at(1, minutes));
  const raw = [...times, { timestamp: "soon" }, { period: 2, timestamp: "-00:01:00" }, at(2, 1)];
  const { rows, reasons } = convert(...raw.map((rest) => event("Pass", 101, {}, rest)));
  assert.deepEqual(rows.map(({ seconds }) => seconds / 60), [1, 2, 2, 3, 4, 4, 5, 5, 0, 1]);
  assert.deepEqual(reasons.map((reason) => +/\d+/.exec(reason)[0]), [3, 6, 8, 9]);
});

Deno.test("an unknown type is kept, and reported once", () => {
  const { rows, reasons } = convert(event("Wave", 101), event("Pass", 101), event("Wave", 102));
  assert.deepEqual(rows.map(({ type }) => type), ["unknown", "pass", "unknown"]);
  assert.deepEqual(reasons, [
    'unknown event type "Wave" (first at event 1, 2 in all); kept as unknown',
  ]);
});

Deno.test("an event keeps its own id, its receiver, related events and xG", () => {
  const { rows: [pass, shot] } = convert(
    event("Pass", 101, { recipient: { id: 102 } }, { id: "a", related_events: ["b", "gone"] }),
    event("Shot", 102, { outcome: "Saved", statsbomb_xg: 0.25 }, { id: "b" }),
  );
  assert.deepEqual(
    [pass.source_id, pass.receiver_id, pass.related_ids, pass.provider_xg],
    ["a", own(102), String(shot.event_id), null],
  );
  assert.deepEqual([shot.kind, shot.result, shot.provider_xg], ["shot", "success", 0.25]);
});
