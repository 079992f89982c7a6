import assert from "node:assert/strict";
import {
  backtestInPlay,
  matchups,
  open,
  partnerships,
  scorecard,
} from "../../../lib/cricket/mod.ts";
import { sum } from "../../../lib/stats/arithmetic.ts";
import { realData, realTest } from "../../support/helpers.ts";

const quiet = { onNotice() {} };
let opened;
const ipl = () => opened ??= open(realData("cricket", "ipl_csv2.zip"));

realTest("every IPL scorecard adds up to its total, and to the margin of its result", async () => {
  const data = await ipl();
  assert.equal(data.matches.length, 1024);
  for (const { id, outcome } of data.matches) {
    const card = scorecard(data, { match: id });
    const [totals, stands] = [card.totals.objects(), partnerships(data, { match: id })];
    for (const total of totals) {
      const column = (table, name) =>
        sum(
          table.objects().filter(({ innings }) => innings === total.innings).map((row) =>
            +row[name]
          ),
        );
      const sums = [
        column(card.batting, "runs") + total.extras,
        column(card.bowling, "runs") + total.byes + total.leg_byes + total.penalty,
        column(card.overs, "runs"),
        total.super_over ? total.runs : column(stands, "runs"),
      ];
      assert.deepEqual(sums, Array(4).fill(total.runs), id);
      assert.deepEqual([column(card.batting, "out"), column(card.bowling, "balls")], [
        total.wickets,
        total.balls,
      ], id);
    }
    if (outcome.byRuns && !outcome.method) {
      assert.equal(totals[0].runs - totals[1].runs, outcome.byRuns, id);
    }
  }
  const [best] = partnerships(data, { ...quiet, top: 1 }).objects();
  assert.deepEqual([best.runs, best.batter_1, best.batter_2], [229, "V Kohli", "AB de Villiers"]);
});

realTest(
  "the chance of winning on the IPL of 2021-2023 is calibrated, and far from a coin",
  async () => {
    const { matches, balls, scores, calibration } = backtestInPlay(await ipl(), {
      from: "2021-01-01",
    });
    assert.deepEqual([matches, balls], [204, 49_384]);
    assert.ok(scores.get("brier", 0) < 0.19, `Brier ${scores.get("brier", 0)}`);
    for (const { predicted, observed } of calibration.objects()) {
      assert.ok(
        Math.abs(predicted - observed) < 0.05,
      );
    }
  },
);

realTest("shrunk matchups foretell later meetings better than raw ones", async () => {
  const data = await ipl();
  const key = ({ batter, bowler }) => `${batter} v ${bowler}`;
  const later = new Map(
    matchups(data, { ...quiet, from: "2021-01-01" }).objects().map((own) => [key(own), own]),
  );
  const pairs = matchups(data, { ...quiet, to: "2020-12-31" }).objects()
    .map((own) => [own, later.get(key(own))]).filter(([a, b]) => a.balls > 0 && b?.balls > 0);
  const [raw, usual, shrunk] = ["", "usual_", "shrunk_"].map((kind) =>
    Math.sqrt(
      sum(pairs.map(([a, b]) => b.balls * (a[`${kind}strike_rate`] - b.strike_rate) ** 2)) /
        sum(pairs.map(([, b]) => b.balls)),
    )
  );
  console.log({ pairs: pairs.length, raw, usual, shrunk });
  assert.ok(shrunk < 0.85 * raw);
});
