import assert from "node:assert/strict";
import { evidenceOf } from "../../../lib/football/forecast/evidence.ts";
import { fitStrengths } from "../../../lib/football/forecast/strengths.ts";
import { territoryOf } from "../../../lib/football/forecast/territory.ts";
import { Kind, Result } from "../../../lib/football/values/action_kinds.ts";
import { assertClose } from "../../support/helpers.ts";

const clubs = ["Ashby", "Brill"].map((name, id) => ({ id, name, aliases: [] }));

Deno.test("territory is a team's open play near the goal", () => {
  const action = (kind, x, more) => (
    { team: 1, kind, result: Result.success, x, y: 34, endX: 95, endY: 34, ...more }
  );
  const { deep, box, nearness } = territoryOf([
    action(Kind.pass, 75),
    action(Kind.pass, 75, { endX: 80 }),
    action(Kind.pass, 75, { result: Result.fail }),
    action(Kind.cross, 105, { y: 4 }),
    action(Kind.shot, 95),
    action(Kind.penalty, 94),
    action(Kind.pass, 95, { team: 2 }),
  ], 1);
  assert.deepEqual([deep, box], [1, 1]);
  assertClose(nearness, 4 * Math.exp(-3) + Math.exp(-1));
});

Deno.test("the side with the territory deserved more of a draw's goals", () => {
  const game = { day: 0, clubs, goals: [1, 1] };
  const territory = [3, 1].map((n) => ({ deep: n, box: 5 * n, nearness: 9 * n }));
  const play = { xg: [2, 2], threat: [3, 3], territory };
  const [{ deserved }] = evidenceOf([game], new Map([[game, play]]));
  assertClose(deserved[0], 1.15);
  assertClose(deserved[1], 0.85);
});

Deno.test("a win counts for less once a new season has begun, and not before", () => {
  const evidence = evidenceOf([{ day: 0, clubs, goals: [4, 0] }], new Map());
  const attack = (...firsts) => {
    const editions = firsts.map((first) => ({ first, last: first, clubs: new Set(clubs) }));
    return fitStrengths({ editions, neutral: false }, evidence, 100).clubs.get(clubs[0]).attack;
  };
  assert.ok(attack(0, 90) > 0 && attack(0, 90) < attack(0));
  assert.equal(attack(0, 100), attack(0));
});
