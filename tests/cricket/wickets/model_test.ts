// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { wicketCalibration, wicketTimeline } from "../../../lib/charts/cricket/mod.ts";
import { toPlay, WICKET_TYPES } from "../../../lib/cricket/wickets/ball.ts";
import { minutesOfPlay } from "../../../lib/cricket/wickets/clock.ts";
import { FEATURE_NAMES } from "../../../lib/cricket/wickets/features.ts";
import { backtestWickets } from "../../../lib/cricket/wickets/mod.ts";
import { Records } from "../../../lib/cricket/wickets/records.ts";
import { minuteRows, walk } from "../../../lib/cricket/wickets/rows.ts";
import { scoreMinutes } from "../../../lib/cricket/wickets/scores.ts";
import { assertClose, permittedTest } from "../../support/helpers.ts";
import { nthBall, smallSample } from "../../support/wickets.ts";

const { data, from, model } = smallSample();
const backtest = backtestWickets(data, { from });
const out = (kind) => ({ wickets: [{ kind, player: "Ann" }] });
const innings = (count, more = () => ({})) =>
  Array.from({ length: count }, (_, n) => nthBall(n, more(n)));
const outcomes = (balls) => minutesOfPlay(balls).map(({ index, outcome }) => [index, outcome]);
const at = (seconds) => ({ time: new Date(1000 * seconds).toISOString() });

Deno.test("at 40 s a ball, a minute's outcome is the first dismissal of the next 300 s", () => {
  const kinds = { 2: "retired hurt", 9: "caught and bowled", 10: "lbw" };
  assert.deepEqual(outcomes(innings(12, (n) => kinds[n] && out(kinds[n]))), [
    [0, null],
    ...[1, 3, 4, 6, 7].map((index) => [index, "caught"]),
    [9, "lbw"],
    [10, null],
    [11, null],
  ]);
});

Deno.test("time stamps set the clock: a break has no minutes, and no window crosses it", () => {
  const times = [0, 20, 50, 100, 2500, 2530];
  const balls = innings(6, (n) => ({ ...at(times[n]), ...n === 5 && out("bowled") }));
  assert.deepEqual(outcomes(balls), [[0, null], [2, null], [3, null], [4, "bowled"], [5, null]]);
});

Deno.test("the past hour goes by time stamps where there are any", () => {
  const scoring = (gap) => {
    const balls = innings(12, (n) => ({ ...at(40 * n + (n > 5 ? gap : 0)), runs: n > 5 ? 0 : 4 }));
    return minuteRows(balls, new Records()).at(-1).features[FEATURE_NAMES.indexOf("hour_scoring")];
  };
  assert.equal(scoring(2400), scoring(0));
  assertClose(scoring(3600), 30 * 0.55 / 36);
  assertClose(scoring(0), (24 + 30 * 0.55) / 42);
});

Deno.test("no minute follows the tenth wicket, and no window reaches the next innings", () => {
  assert.equal(minutesOfPlay(innings(10, () => out("bowled"))).at(-1).index, 7);
  const declared = [...innings(4), nthBall(0, { innings: 2, ...out("lbw") })];
  assert.deepEqual(outcomes(declared), [[0, null], [1, null], [3, null], [4, null]]);
});

Deno.test("rows and their features are the same whatever follows, even nothing", () => {
  const balls = toPlay(data.matches[9]).balls();
  const seen = (own) =>
    minuteRows(own, new Records(model.records)).map(({ index, features }) => ({ index, features }));
  const whole = seen(balls);
  const afterWickets = whole.filter(({ index }) => balls[index].wickets.length > 0);
  assert.ok(afterWickets.length > 10);
  for (const { index } of [whole[0], whole[500], ...afterWickets.slice(0, 8)]) {
    assert.deepEqual(seen(balls.slice(0, index + 1)), whole.filter((row) => row.index <= index));
  }
});

Deno.test("a match joins the records only after its last day", () => {
  const play = (batter, first, last) => (
    { first, last, people: [], balls: () => [nthBall(0, { batter })] }
  );
  const plays = [
    play("c", "2019-01-06", "2019-01-09"),
    play("a", "2019-01-01", "2019-01-05"),
    play("b", "2019-01-05", "2019-01-08"),
  ];
  const records = new Records();
  const known = () => [..."abc"].filter((id) => records.knows(id)).join("");
  assert.deepEqual(Array.from(walk(plays, records), known), ["", "", "a"]);
  assert.equal(known(), "abc");
});

Deno.test("a name finds a record, unless two players share it", () => {
  const records = new Records();
  const people = [["1", "Ann Ré"], ["2", "Bo"], ["3", "Bo"]].map(([id, name]) => ({ id, name }));
  records.add(people, [nthBall(0, { batter: "1", bowler: "2" })]);
  assert.deepEqual(["ann re", "Bo", "2"].map((own) => records.knows(own)), [true, false, true]);
});

Deno.test("a match that spans the date is neither trained on nor tested", () => {
  const spanning = { ...data.matches[7], dates: [data.matches[7].date, "2030-01-01"] };
  const run = (matches) => backtestWickets({ ...data, matches }, { from }).report;
  assert.deepEqual(run(data.matches.with(7, spanning)), {
    ...run(data.matches.toSpliced(7, 1)),
    spanning_matches: 1,
  });
});

Deno.test("the types add up, and the threshold comes from training alone", () => {
  for (const row of backtest.minutes) {
    assertClose(WICKET_TYPES.reduce((sum, type) => sum + row[type], 0), row.probability);
  }
  assert.equal(backtest.report.threshold, model.fit.threshold);
  assert.equal(backtest.report.minutes, backtest.minutes.numRows());
});

Deno.test("scores, by hand", () => {
  const scores = scoreMinutes(
    [[0.8, "lbw"], [0.6, null], [0.4, "caught"], [0.2, "caught"], [0.1, null]].map((
      [probability, outcome],
    ) => ({ probability, outcome, alert: probability > 0.5, types: { lbw: probability / 2 } })),
  );
  const expected = { auc: 4 / 6, brier: 0.282, base_brier: 0.24, precision: 0.5, recall: 1 / 3 };
  for (const [key, value] of Object.entries(expected)) assertClose(scores[key], value, 1e-9, key);
  assert.deepEqual([scores.types.lbw.auc, scores.types.stumped.auc], [1, null]);
});

Deno.test("what cannot be tested says why", () => {
  assert.throws(() => backtestWickets(data, { from: "2001-01-01" }), /nothing to train on/);
  assert.throws(() => backtestWickets(data, { from: "2031-01-01" }), /none to test/);
  const matches = data.matches.with(0, { ...data.matches[0], format: "odi" });
  assert.throws(() => backtestWickets({ ...data, matches }), /several formats \(odi, test\)/);
});

permittedTest("the charts draw a tested match, and refuse another", () => {
  const { id, innings: [{ team }] } = data.matches[9];
  assert.ok(wicketTimeline(backtest, { match: id }).svg.includes(`Innings 1: ${team}`));
  assert.match(wicketCalibration(backtest).svg, /Synthetic sample data/);
  assert.throws(() => wicketTimeline(backtest, { match: data.matches[0].id }), /No tested match/);
});
