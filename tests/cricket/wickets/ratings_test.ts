// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { FEATURE_NAMES, wicketFeatures } from "../../../lib/cricket/wickets/features.ts";
import { BOUNDARIES, WICKETS } from "../../../lib/cricket/wickets/ratings.ts";
import { Records } from "../../../lib/cricket/wickets/records.ts";
import { MatchState } from "../../../lib/cricket/wickets/state.ts";
import { assertClose } from "../../support/helpers.ts";
import { nthBall } from "../../support/wickets.ts";

const balls = (count, more) => Array.from({ length: count }, (_, n) => nthBall(n, more(n)));
const falls = (player, when) => ({ wickets: when ? [{ kind: "bowled", player }] : [] });

function after(records, played) {
  const state = new MatchState(records);
  for (const ball of played) state.add(ball);
  return state;
}

function feature(state, name) {
  return wicketFeatures(state)[FEATURE_NAMES.indexOf(name)];
}

Deno.test("of two bowlers with the same figures, he who faced the better batter rates higher", () => {
  const records = new Records();
  const add = (batter, bowler, every) =>
    records.add([], balls(300, (n) => ({ batter, bowler, ...falls(batter, n % every === 0) })));
  for (let match = 0; match < 10; match++) {
    add("Good", "Bo", 150);
    add("Poor", "Bo", 10);
  }
  const rateAfter = (batter) => {
    const own = new Records(records.save());
    own.add([], balls(300, (n) => ({ batter, bowler: "Di", ...falls(batter, n % 30 === 0) })));
    const { ratings } = after(own, [nthBall(0)]);
    return ratings.rate(WICKETS, "Ann", "Di") / ratings.rate(WICKETS, "Ann", "Unknown");
  };
  assert.ok(rateAfter("Good") > rateAfter("Poor"));
});

Deno.test("a match's wickets and boundaries raise the rates of players yet to appear", () => {
  const rate = (k, more) => after(new Records(), balls(60, more)).ratings.rate(k, null, "Di");
  const quiet = () => ({});
  assert.ok(rate(WICKETS, (n) => falls("Ann", n % 10 === 0)) > rate(WICKETS, quiet));
  assert.ok(rate(BOUNDARIES, () => ({ runs: 4 })) > rate(BOUNDARIES, quiet));
  assert.equal(rate(WICKETS, () => ({ runs: 4 })), rate(WICKETS, quiet));
});

Deno.test("a match in play leaves the records alone, and saved ones give the same features", () => {
  const records = new Records();
  const played = balls(60, (n) => ({ team: "Reds", runs: n % 5, ...falls("Ann", n === 30) }));
  records.add([], played);
  const saved = JSON.stringify(records.save());
  const features = wicketFeatures(after(records, played));
  assert.equal(JSON.stringify(records.save()), saved);
  assert.deepEqual(wicketFeatures(after(new Records(JSON.parse(saved)), played)), features);
});

Deno.test("a spell ends when the bowler misses his turn", () => {
  const spell = (bowlers) => {
    const played = balls(6 * bowlers.length, (n) => ({ bowler: bowlers[Math.floor(n / 6)] }));
    const { balls: all, spellBalls } = after(new Records(), played).bowler;
    return [all, spellBalls];
  };
  assert.deepEqual([spell("ababa"), spell("abcba")], [[18, 18], [12, 6]]);
});

Deno.test("the rated wickets allow for the batters changing ends", () => {
  const state = after(new Records(), balls(6, () => ({})));
  const [ann, cy] = ["Ann", "Cy"].map((batter) => state.ratings.rate(WICKETS, batter, "Bo"));
  // Cy begins the next over, and Ann the one after, unless they have crossed by then.
  const cyFaces = [0, 1, 2, 3, 4, 5, 6, 7].map((n) => 0.5 + (n < 6 ? 0.5 : -0.5) * 0.66 ** n);
  const expected = cyFaces.map((share) => share * cy + (1 - share) * ann);
  assertClose(
    Math.exp(feature(state, "rated_wickets")),
    expected.reduce((sum, rate) => sum + rate) - expected[7] / 2,
  );
});
