// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { chancesOf, scoreGrid } from "../../../lib/football/forecast/score_grid.ts";
import { goalMeans, implied } from "../../../lib/football/forecast/strengths/implied.ts";
import { Strengths } from "../../../lib/football/forecast/strengths/strengths.ts";
import { Kalman } from "../../../lib/stats/kalman.ts";
import { assertClose } from "../../support/helpers.ts";

const clubs = ["Ashby", "Brill"];

function leadAfter(result, day = 7) {
  const strengths = new Strengths();
  strengths.learn({ day: 0, clubs, goals: [1, 1], neutral: true, ...result });
  const [home, away] = strengths.expect({ day, clubs, neutral: true });
  return Math.log(home / away);
}

Deno.test("the filter gives the textbook posterior, and moves a state with its ties", () => {
  const filter = new Kalman();
  const [a, b] = [filter.add(0, 1), filter.add(0, 3)];
  filter.observe([[a, 1], [b, -1]], 10, 1);
  [2, -6].forEach((mean, i) => assertClose(filter.means[i], mean));
  assertClose(filter.variance([[a, 1], [b, -1]]), 0.8);
  filter.move(a, [[b, 1]], 1, 0.5);
  assertClose(filter.means[a], -5);
  assertClose(filter.variance([[a, 1], [b, -1]]), 0.5);
});

Deno.test("fair odds give back the lead and pace that they were made from", () => {
  for (const [lead, pace] of [[0.3, 0.2], [2.2, 0.3], [-1.1, 0]]) {
    const grid = scoreGrid(goalMeans(lead, pace));
    const under = grid.flatMap((row, h) => row.filter((_, a) => h + a < 3)).reduce((a, b) => a + b);
    const result = chancesOf(grid).map((chance) => 1 / chance);
    const found = implied({ result, total: [1 / (1 - under), 1 / under] }, 2.6);
    assertClose(found.lead, lead, 0.005);
    assertClose(found.pace, pace, 0.005);
  }
});

Deno.test("goals, each count and earlier odds all move a club, and odds fade", () => {
  assertClose(leadAfter({}), 0);
  const market = { result: [1.5, 4.5, 7] };
  const counts = ["goals", "shots", "onTarget", "corners", "xg"].map((name) => ({
    [name]: [3, 1],
  }));
  for (const more of [...counts, { market }]) {
    assert.ok(leadAfter(more) > 0.02, Object.keys(more)[0]);
  }
  assert.ok(leadAfter({ market }, 365) < leadAfter({ market }) / 2);
});

Deno.test("a promoted club brings its record, and asking changes nothing", () => {
  const [top, lower] = [{ tier: 0 }, { tier: 1 }];
  const strengths = new Strengths();
  for (let day = 0; day < 140; day += 7) {
    strengths.learn({ day, clubs, goals: [1, 1], neutral: true }, top);
    strengths.learn({ day, clubs: ["Corfe", "Dent"], goals: [2, 1], neutral: true }, lower);
  }
  const goals = (club) => strengths.expect({ day: 230, clubs: [club, "Ashby"] }, top)[0];
  const [corfe, dent] = [goals("Corfe"), goals("Dent")];
  assert.ok(dent < corfe && corfe < goals("Brill"));
  assert.equal(goals("Corfe"), corfe);
});
