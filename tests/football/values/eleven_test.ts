// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { allowedFormations, searchEleven } from "../../../lib/football/values/eleven_search.ts";
import { normal, seededRandom } from "../../../lib/stats/random.ts";
import { assertClose } from "../../support/helpers.ts";

const ROLES = "GK GK DF DF DF DF DF MD MD MD MD MD FW FW FW".split(" ");

function poolOf(seed) {
  const random = seededRandom(seed);
  const half = ROLES.map((_, a) => ROLES.map((_, b) => a < b ? normal(random) : 0));
  const mutual = half.map((row, a) => row.map((worth, b) => worth + half[b][a]));
  return { roles: ROLES, own: ROLES.map(() => normal(random)), mutual };
}

function bestByTryingAll({ own, mutual }) {
  let best = -Infinity;
  const extend = (team, next, worth) => {
    if (team.length === 11) {
      const count = (role) => team.filter((i) => ROLES[i] === role).length;
      const legal = count("GK") === 1 && count("DF") >= 3 && count("MD") >= 2 && count("FW") >= 1;
      if (legal) best = Math.max(best, worth);
      return;
    }
    for (let i = next; i <= ROLES.length - 11 + team.length; i++) {
      extend([...team, i], i + 1, team.reduce((sum, j) => sum + mutual[i][j], worth + own[i]));
    }
  };
  extend([], 0, 0);
  return best;
}

Deno.test("the search finds the best eleven of small squads", () => {
  const formations = allowedFormations();
  assert.equal(formations.length, 15);
  for (let seed = 1; seed <= 20; seed++) {
    const { members, worth } = searchEleven(poolOf(seed), formations);
    assert.equal(new Set(members).size, 11);
    assertClose(worth, bestByTryingAll(poolOf(seed)), 1e-9, `seed ${seed}`);
  }
});

Deno.test("a squad without a goalkeeper has no eleven", () => {
  const pool = { ...poolOf(1), roles: ROLES.map((role) => role === "GK" ? "DF" : role) };
  assert.equal(searchEleven(pool, allowedFormations()), undefined);
});
