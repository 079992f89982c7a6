// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { assertClose } from "../../support/helpers.ts";
import { event, ingested, match } from "../../support/football.ts";

const [DUEL, FOUL, FREE_KICK, TOUCH, PASS, SAVE, SHOT] = [1, 2, 3, 7, 8, 9, 10];
const [GOAL, OWN_GOAL, KEY, LOST, NEUTRAL, WON, ACCURATE] = [101, 102, 302, 701, 702, 703, 1801];

async function played(events, sheet) {
  const { season, report } = await ingested(match(1, events, sheet));
  return { rows: season.appearances.groupby("player_id").objects({ grouped: "object" }), report };
}

Deno.test("the four ratios, contribution, performance and rating follow the formulas", async () => {
  const { rows } = await played([
    event(101, PASS, [ACCURATE, KEY]),
    event(101, PASS, [ACCURATE]),
    event(101, PASS),
    ...[WON, NEUTRAL, LOST].map((tag) => event(101, DUEL, [tag])),
    event(101, FREE_KICK, [ACCURATE]),
    ...Array(3).fill(event(101, FREE_KICK)),
    event(101, SHOT, [ACCURATE, GOAL]),
    event(101, SHOT, [ACCURATE]),
    ...Array(2).fill(event(101, SHOT)),
    ...Array(2).fill(event(101, FOUL)),
    event(101, TOUCH, [OWN_GOAL]),
  ], { home: { score: 1 }, away: { score: 1 } });
  const [row] = rows[101];
  assert.deepEqual(
    [row.pass_accuracy, row.duel_effectiveness, row.free_kick_effectiveness, row.shots_on_target],
    [0.75, 0.5, 0.25, 0.375],
  );
  assertClose(row.contribution, 0.4921875);
  assertClose(row.performance, 0.46265625);
  assertClose(row.rating, 0.481328125);
  assert.deepEqual([rows[102][0].contribution, rows[102][0].rating], [0, 0.25]);
});

Deno.test("a scored penalty counts twice, and ratios and contribution are capped at 1", async () => {
  const { rows } = await played([
    event(101, PASS, [ACCURATE]),
    event(101, DUEL, [WON]),
    event(101, FREE_KICK, [ACCURATE, GOAL], { subEventId: 35 }),
    event(101, SHOT, [ACCURATE, GOAL]),
    event(102, FREE_KICK, [ACCURATE, GOAL], { subEventId: 35 }),
    ...Array(3).fill(event(102, FREE_KICK)),
  ], { home: { score: 3 } });
  assert.deepEqual([rows[101][0].free_kick_effectiveness, rows[101][0].contribution], [1, 1]);
  assert.equal(rows[102][0].free_kick_effectiveness, 0.5);
});

Deno.test("minutes follow substitutions and red cards", async () => {
  const substitutions = [
    { playerIn: 112, playerOut: 101, minute: 30 },
    { playerIn: 113, playerOut: 112, minute: 94 },
    { playerIn: 0, playerOut: 102, minute: 60 },
  ];
  const passes = [101, 103, 112].map((player) => event(player, PASS, [ACCURATE]));
  const { rows } = await played(passes, {
    home: { substitutions, players: { 103: { redCards: "20" } } },
  });
  assert.deepEqual([101, 102, 103, 112, 113].map((id) => rows[id][0].minutes), [30, 60, 20, 60, 1]);
  assert.deepEqual([rows[114], rows[0]], [undefined, undefined]);
  assertClose(rows[101][0].contribution, 0.25 * 30 / 90);
  assertClose(rows[103][0].contribution, 0.25 * 1.05, 1e-12, "a starter who is sent off");
});

Deno.test("extra time makes 120 minutes, and a shoot-out counts in no metric", async () => {
  const kick = event(101, FREE_KICK, [ACCURATE, GOAL], { subEventId: 35, matchPeriod: "P" });
  const { rows } = await played([kick], { duration: "Penalties" });
  const [{ minutes, free_kick_effectiveness, goals }] = rows[101];
  assert.deepEqual([minutes, free_kick_effectiveness, goals], [120, 0, 0]);
});

Deno.test("the beaten keeper's goal tag and the sheet's ownGoals credit nobody", async () => {
  const { rows } = await played(
    [event(109, SHOT, [ACCURATE, GOAL]), event(201, SAVE, [GOAL])],
    { home: { score: 1 }, away: { players: { 202: { ownGoals: "2" } } } },
  );
  assert.deepEqual([rows[109][0].goals, rows[201][0].goals, rows[202][0].own_goals], [1, 0, 0]);
});

Deno.test("the sheet names a team's scorers only where it adds up to the score", async () => {
  const { rows, report } = await played([event(209, SHOT, [ACCURATE, GOAL])], {
    home: { score: 1, players: { 110: { goals: "1" } } },
    away: { score: 1, players: { 210: { goals: "2" } } },
  });
  assert.deepEqual([110, 209, 210].map((id) => rows[id][0].goals), [1, 1, 0]);
  assert.ok(!report.warnings.some((text) => text.includes("credited")));
});

Deno.test("events by someone who is not on the pitch are kept, with a warning", async () => {
  const { rows, report } = await played([event(114, PASS, [ACCURATE])]);
  assert.equal(rows[114], undefined);
  assert.equal(report.events, 3);
  assert.match(report.warnings.join("\n"), /1 event by player 114, whom the sheet does not/);
});

Deno.test("only a played match is rated", async () => {
  const { season } = await ingested(match(1, [], { status: "Suspended" }), match(2));
  assert.deepEqual(season.matches.array("state"), ["not_played", "rated"]);
  assert.equal(season.appearances.numRows(), 22);
});
