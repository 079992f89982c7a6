// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { scoresText } from "../../lib/cli/backtest.ts";
import * as released from "../../lib/released/backtests.ts";
import { score, scoreBacktest, scoresTable } from "../../lib/stats/backtest.ts";
import { seededRandom } from "../../lib/stats/random.ts";
import { auc } from "../../lib/stats/scoring.ts";
import { walkForward } from "../../lib/stats/walk_forward.ts";
import { assertClose } from "../support/helpers.ts";

const random = seededRandom(3);
/** Synthetic: ours knows each chance to a tenth, and `late` joins in for the second half. */
const trials = Array.from({ length: 200 }, (_, i) => {
  const forecast = Math.round(10 * random()) / 10;
  const said = { forecast, coin: 0.5, late: i < 100 ? null : forecast, absent: null };
  return { outcome: Number(random() < forecast), said };
});
const layout = { from: "2020-01-01", to: "2020-12-31", measures: ["brier"], columns: {} };

Deno.test("a match is learnt from only once it has ended, and all are in the end", () => {
  const matches = [["c", 3, 3], ["long", 1, 3], ["a", 1, 1], ["d", 4, 9]];
  const known = [];
  const days = walkForward(matches, ([, ...span]) => span, ([name]) => known.push(name))
    .map(([day, own]) => [day, own.map(([name]) => name).join(), known.join()]).toArray();
  assert.deepEqual(days, [[1, "long,a", ""], [3, "c", "a"], [4, "d", "a,long,c"]]);
  assert.equal(known.at(-1), "d");
});

Deno.test("scores of three outcomes and of two, by hand", () => {
  const one = (forecast, outcome, name) =>
    score([{ outcome, said: { forecast } }], "forecast", name);
  assertClose(one([0.5, 0.3, 0.2], 1, "rps"), (0.25 + 0.04) / 2);
  assertClose(one([0.5, 0.3, 0.2], 1, "brier"), 0.25 + 0.49 + 0.04);
  assertClose(one([0.5, 0.3, 0.2], 1, "log_loss"), -Math.log(0.3));
  assert.deepEqual([0, 1, 2].map((outcome) => one([1, 0, 0], outcome, "rps")), [0, 0.5, 1]);
  for (const name of ["rps", "brier"]) assertClose(one(0.8, 0, name), 0.64);
  assert.deepEqual([0.2, 0.5, 0.8].map((chance) => one(chance, 1, "accuracy")), [0, 0.5, 1]);
  const [said, came] = [trials.map(({ said }) => said.forecast), trials.map((t) => t.outcome)];
  assertClose(score(trials, "forecast", "auc"), auc(said, came));
});

Deno.test("a gap is above 0 where ours is better, and is taken on the other's matches", () => {
  const scores = scoresTable(trials, ["brier", "auc"]);
  const [ours, coin, late, ...more] = scores.objects();
  assertClose(coin.brier_gap, 0.25 - ours.brier);
  assert.ok(0 < coin.brier_gap_low && coin.brier_gap_low < coin.brier_gap_high);
  assert.deepEqual([late.matches, late.brier_gap, late.brier_gap_high, more], [100, 0, 0, []]);
  assert.match(scoresText(scores), /coin +200 +0\.2500 \(0\.2500 to 0\.2500\) +0\.5000 +0\.\d+ \(/);
  assert.equal(scoresTable(trials.slice(0, 1), ["brier", "auc"]).get("auc", 0), null);
});

Deno.test("repeating each match's forecast narrows no interval", () => {
  const repeated = trials.flatMap((trial, match) => new Array(50).fill({ ...trial, match }));
  const [once, often] = [trials, repeated].map((own) =>
    scoresTable(own, ["brier", "auc"]).object(1)
  );
  for (const key of Object.keys(once).slice(1)) assertClose(often[key], once[key], 1e-12, key);
});

Deno.test("ordered outcomes have a column each, and count apart in calibration", () => {
  const said = { forecast: [0.5, 0.25, 0.25], rival: undefined };
  const test = scoreBacktest([{ outcome: 0, said }], { ...layout, outcomes: ["a", "b", "c"] });
  assert.deepEqual(test.forecasts.objects(), [
    { a: 0.5, b: 0.25, c: 0.25, rival_a: null, rival_b: null, rival_c: null },
  ]);
  assert.deepEqual(test.calibration.objects(), [
    { model: "forecast", predicted: 0.25, observed: 0, count: 2 },
    { model: "forecast", predicted: 0.5, observed: 1, count: 1 },
  ]);
});

Deno.test("basketball's released difference keeps its sign, and model its place", () => {
  const columns = { home_won: ({ outcome }) => outcome === 1 };
  const test = released.basketball(scoreBacktest(trials, { ...layout, columns }));
  const { difference, low, high } = test.baselines.coin;
  assertClose(difference, test.brier - 0.25);
  assert.ok(low < difference && difference < high && high < 0);
  assert.deepEqual(test.forecasts.columnNames().slice(0, 3), ["home_won", "model", "coin"]);
});
