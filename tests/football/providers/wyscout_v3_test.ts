// @ts-nocheck: tests need no types.
// A synthetic match in the shape of Wyscout's published specification.
import assert from "node:assert/strict";
import { ingestFeeds, rowFor, rows } from "../../support/feeds.ts";
import { record } from "../../support/football.ts";
import { testInFolder } from "../../support/helpers.ts";

function event(player, [primary, ...secondary], rest = {}, matchPeriod = "1H", clock = "00:10:00") {
  const team = Math.floor(player / 100);
  return {
    matchId: 7,
    matchPeriod,
    matchTimestamp: `${clock}.000`,
    type: { primary, secondary },
    location: { x: 80, y: 30 },
    team: { id: team, name: `T${team}` },
    player: { id: player, name: `P. ${player}`, position: "LCB3" },
    ...rest,
  };
}

const numbered = (events) => events.map((one, i) => ({ id: i + 1, ...one }));
const pass = (accurate) => ({
  pass: { accurate, recipient: { id: 102 }, endLocation: { x: 9, y: 9 } },
});
const shot = (isGoal, onTarget = isGoal) => ({ shot: { isGoal, onTarget, xg: 0.25 } });
const ground = (duelType, flags) => ({ groundDuel: { duelType, ...flags } });

testInFolder("version 3's words become kinds and results", async (folder) => {
  const cases = [
    [event(101, ["pass", "cross", "key_pass"], pass(true)), "cross", "success"],
    [event(101, ["interception", "pass"], pass(false)), "pass", "fail"],
    [event(101, ["free_kick", "free_kick_shot"], shot(false, true)), "free_kick_shot", "success"],
    [event(101, ["corner"], pass(true)), "corner", "success"],
    [event(101, ["duel"], ground("dribble", { keptPossession: true })), "take_on", "neutral"],
    [
      event(201, ["duel"], ground("defensive_duel", { stoppedProgress: true })),
      "tackle",
      "neutral",
    ],
    [event(101, ["duel", "loose_ball_duel"]), "loose_ball", "fail"],
    [event(201, ["duel", "loose_ball_duel", "recovery"]), "loose_ball", "success"],
    [event(201, ["duel"], { aerialDuel: { firstTouch: true } }), "aerial", "success"],
    [event(201, ["shot_against", "conceded_goal"]), "save", "fail"],
    [event(201, ["infraction"], { infraction: { type: "protest_foul" } }), "misconduct", null],
    [event(201, ["novelty"]), "other", null],
  ];
  const events = [...numbered(cases.map(([one]) => one)), { id: 99 }];
  const { season, problems } = await ingestFeeds(folder, {
    "a.json": { events, match: record(7) },
  });
  assert.deepEqual(rows(season.events, "kind", "result"), cases.map((one) => one.slice(1)));
  assert.deepEqual(season.events.array("receiver_id").slice(0, 2), [102, null]);
  assert.equal(season.events.array("goal").includes(true), false);
  assert.match(problems.map(({ reason }) => reason).join(), /event 13 is not valid.*"novelty"/);
});

testInFolder("the clock restarts, and a shoot-out is no part of the score", async (folder) => {
  const events = numbered([
    event(101, ["shot", "goal"], shot(true)),
    event(102, ["own_goal"], {}, "2H", "00:46:00"),
    event(201, ["pass"], pass(true), "1E", "01:32:00"),
    event(201, ["pass"], pass(true), "E2", "01:59:00"),
    event(101, ["postmatch_penalty"], shot(false), "P", "02:04:00"),
    event(201, ["postmatch_penalty"], shot(true), "P", "02:05:00"),
    event(101, ["postmatch_penalty_faced", "conceded_postmatch_penalty"], {}, "P", "02:05:01"),
  ]);
  const { season } = await ingestFeeds(folder, { "a.json": events });
  assert.deepEqual(season.events.array("seconds").slice(0, 5), [600, 60, 120, 840, 240]);
  assert.deepEqual(season.matches.array("label"), ["T1 - T2, 1 - 1 (P)"]);
  const { goals, role, minutes } = rowFor(season.players, "P. 201");
  assert.deepEqual([goals, role, minutes], [0, "DF", 120]);
});
