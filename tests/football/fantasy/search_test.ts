// @ts-nocheck: tests need no types.
// The solver against trying everything, in a game small enough for that.
import assert from "node:assert/strict";
import { valueChips } from "../../../lib/football/fantasy/decide/chip_worth.ts";
import { Search } from "../../../lib/football/fantasy/decide/search.ts";
import { follow, netPoints, step } from "../../../lib/football/fantasy/decide/weeks.ts";
import { CHIPS } from "../../../lib/football/fantasy/rules/chips.ts";
import { seasonRules } from "../../../lib/football/fantasy/rules/seasons.ts";
import { squadFaults } from "../../../lib/football/fantasy/rules/squads.ts";
import { seededRandom, shuffled } from "../../../lib/stats/random.ts";
import { permittedTest } from "../../support/helpers.ts";

const places = (squad, fewest, most) => ({ squad, fewest, most });
const SMALL = {
  starters: 3,
  clubLimit: 2,
  positions: {
    GK: places(1, 1, 1),
    DEF: places(2, 1, 2),
    MID: places(1, 0, 1),
    FWD: places(0, 0, 0),
  },
};

function randomProblem(seed) {
  const random = seededRandom(seed);
  const below = (limit) => Math.floor(limit * random());
  const gameweeks = [14, 15, 16];
  const players = "GK DEF DEF MID GK DEF MID".split(" ").map((position, element) => ({
    element,
    position,
    name: `P${element}`,
    team: `T${element < 4 ? element % 3 : below(3)}`,
    price: 45 + below(12),
    points: gameweeks.map(() => below(14)),
  }));
  const paid = new Map(
    players.slice(0, 4).map(({ element, price }) => [element, price - below(6)]),
  );
  return {
    rules: { ...seasonRules(["2023-24", "2024-25", "2025-26"][seed % 3]), ...SMALL },
    gameweeks,
    players,
    team: { paid, bank: below(8), free: 1 + below(2), made: 0, played: [] },
    chips: shuffled(random, CHIPS).slice(0, 2).map((chip) => ({ chip, from: 1, to: 16, kept: 0 })),
    forced: new Map(),
    locked: new Set(),
    banned: new Set(),
    decay: 1,
    benchWeight: 0,
    transferValue: 0,
    maxHits: 4,
    pool: 30,
  };
}

function subsets([first, ...rest]) {
  return first ? subsets(rest).flatMap((subset) => [subset, [first, ...subset]]) : [[]];
}

/** The most points from `week` on, for each squad that can be fielded then. */
function exhaustive(problem, squads, week = 0) {
  if (week === problem.gameweeks.length) return [0];
  const chips = problem.chips.map(({ chip }) => chip)
    .filter((chip) => !problem.team.played.some((own) => own.chip === chip));
  return squads.map((squad) =>
    Math.max(...[null, ...chips].map((chip) => {
      const { planned, next } = step(problem, week, squad, chip);
      if (planned.bank < 0) return -Infinity;
      const later = exhaustive({ ...problem, team: next }, squads, week + 1);
      return netPoints([planned]) + Math.max(...later);
    }))
  );
}

permittedTest("no way of playing beats the plan, or the next best", async () => {
  for (let seed = 1; seed <= 9; seed++) {
    const problem = randomProblem(seed);
    const squads = subsets(problem.players).filter((own) =>
      squadFaults(problem.rules, own).length === 0
    );
    const totals = exhaustive(problem, squads);
    await Search.with(problem, 600, async (search) => {
      async function points(course) {
        const weeks = (await follow(problem, course)).map(({ planned }) => planned);
        assert.ok(weeks.every(({ bank }) => bank >= 0));
        return netPoints(weeks);
      }
      const best = await search.best();
      assert.equal(await points(best), Math.max(...totals), `seed ${seed}`);
      if (problem.chips.some(({ chip }) => chip === "freehit")) return;
      search.avoid(best);
      const others = totals.filter((_, i) =>
        squads[i].some((own) => !best.squads[0].includes(own))
      );
      const next = await search.best();
      assert.equal(next ? await points(next) : -Infinity, Math.max(...others), `seed ${seed}`);
    });
  }
});

permittedTest(
  "a chip is kept while later weeks promise more, and played before it expires",
  async () => {
    const played = (to) => {
      const chips = valueChips([{ chip: "3xc", from: 1, to }], 16);
      const problem = { ...randomProblem(1), chips };
      for (const player of problem.players) player.points = [6, 8, 5];
      return Search.with(problem, 600, async (search) => (await search.best()).chips);
    };
    assert.deepEqual(await played(38), [null, null, null]);
    assert.deepEqual(await played(16), [null, "3xc", null]);
  },
);

permittedTest("too many of a club may stay until the next transfer", async () => {
  const problem = { ...randomProblem(1), chips: [] };
  for (const own of problem.players) {
    Object.assign(own, own.element < 4 ? { team: "A", points: [9, 9, 9] } : { points: [1, 1, 1] });
  }
  const { squads } = await Search.with(problem, 600, (search) => search.best());
  assert.deepEqual(squads.at(-1).map(({ element }) => element), [0, 1, 2, 3]);
});
