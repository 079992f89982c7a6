// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { restBefore } from "../../lib/stats/rest.ts";

const game = (date, home, away, season) => ({ date, home, away, season });

Deno.test("rest is counted per side, whatever the order of the games", () => {
  const [third, first, second] = restBefore([
    game("2019-03-12", "A", "B"),
    game("2019-03-09", "B", "A"),
    game("2019-03-10T23:30:00", "C", "A"),
  ]);
  assert.deepEqual(first.away, {
    previous: null,
    days: null,
    backToBack: false,
    threeInFour: false,
  });
  assert.deepEqual(second.away, {
    previous: "2019-03-09",
    days: 0,
    backToBack: true,
    threeInFour: false,
  });
  assert.deepEqual(third, {
    home: { previous: "2019-03-10", days: 1, backToBack: false, threeInFour: true },
    away: { previous: "2019-03-09", days: 2, backToBack: false, threeInFour: false },
  });
});

Deno.test("three games in five nights are not three in four", () => {
  const rests = restBefore(["01", "03", "05"].map((day) => game(`2019-01-${day}`, 1, 2)));
  assert.equal(rests[2].home.threeInFour, false);
});

Deno.test("a team starts each season afresh", () => {
  const rests = restBefore([game("2019-05-01", 1, 2, 2018), game("2019-08-01", 1, 2, 2019)]);
  assert.equal(rests[1].home.previous, null);
});
