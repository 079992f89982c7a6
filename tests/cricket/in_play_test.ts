// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { winChance } from "../../lib/charts/cricket/mod.ts";
import { walkMatches } from "../../lib/cricket/in_play/history.ts";
import { trainInPlay } from "../../lib/cricket/in_play/live.ts";
import { settled, situations } from "../../lib/cricket/in_play/situation.ts";
import { backtestInPlay, inPlay, open, winProbabilityAdded } from "../../lib/cricket/mod.ts";
import { toPlay } from "../../lib/cricket/wickets/ball.ts";
import { loadModel, saveModel } from "../../lib/cricket/wickets/service/model_file.ts";
import { postedBalls } from "../../lib/cricket/wickets/service/replay.ts";
import { trainModel } from "../../lib/cricket/wickets/train.ts";
import { mean, sum } from "../../lib/stats/arithmetic.ts";
import { assertClose, permittedTest, testInFolder } from "../support/helpers.ts";
import { nthBall, service } from "../support/wickets.ts";

const quiet = { onNotice() {} };
const data = await open([], { ...quiet, sample: true, format: "t20" });
const last = data.matches.findLast(({ outcome }) => outcome.result === "win" && !outcome.method);
const replacing = (changed) => ({
  ...data,
  matches: data.matches.map((own) => own === last ? changed : own),
});

Deno.test("a wide costs no ball, terms hold until revised, and the laws end a match", () => {
  const chase = (n, more) => nthBall(n, { innings: 2, ...more });
  const all = situations([
    nthBall(0, { runs: 6, innings_balls: 2 }),
    nthBall(1, { wides: 1 }),
    nthBall(2),
    chase(0, { runs: 6 }),
    chase(1, { runs: 1 }),
  ], "t20");
  assert.deepEqual(all.map(({ ballsLeft }) => ballsLeft), [1, 1, 0, 1, 0]);
  assert.deepEqual(all.slice(2).map(settled), [undefined, undefined, 0.5]);
  assert.equal(settled(situations([chase(0, { runs: 4, target: 4 })], "t20")[0]), 1);
});

permittedTest("a chance depends on neither later balls nor the result", () => {
  const [first] = last.innings;
  const cut = {
    ...last,
    outcome: { ...last.outcome, result: "unknown", winner: null },
    innings: [{
      ...first,
      balls: { ...first.balls, length: 40 },
      wickets: first.wickets.filter(({ ball }) => ball < 40),
    }],
  };
  const [whole, part] = [data, replacing(cut)].map((own) =>
    inPlay(own, { ...quiet, match: last.id })
  );
  assert.deepEqual(part.balls.objects(), whole.balls.objects().slice(0, 40));
  assert.equal(whole.balls.array("chance").at(-1), Number(last.outcome.winner === first.team));
  assert.ok(winChance(whole).svg.includes(`${first.team} ahead`));
});

Deno.test("a revised target that the file lacks must be given", () => {
  const [first, second] = last.innings;
  const rained = replacing({
    ...last,
    outcome: { ...last.outcome, method: "D/L" },
    innings: [first, { ...second, target: null }],
  });
  assert.throws(() => inPlay(rained, { ...quiet, match: last.id }), /lacks the revised target/);
  const { balls } = inPlay(rained, { ...quiet, match: last.id, target: 99, overs: 20 });
  assert.equal(balls.array("target").at(-1), 99);
});

Deno.test("par follows the era", () => {
  const richer = data.matches.map((match) => ({
    ...match,
    dates: ["2030" + match.date.slice(4)],
    date: "2030" + match.date.slice(4),
    innings: match.innings.map((own) => ({ ...own, penaltyRuns: { pre: 60, post: 0 } })),
  }));
  const par = (matches) => 120 * walkMatches(matches).conditions.setting(null, []).par;
  const rise = par([...data.matches, ...richer]) - par(data.matches);
  assert.ok(rise > 35 && rise < 65, `par rose by ${rise}`);
});

Deno.test("the backtest scores every ball of later matches, and beats a coin", () => {
  const test = backtestInPlay(data);
  assert.ok(test.forecasts.numRows() === test.balls && test.balls > 200 * test.matches);
  assert.ok(test.scores.get("brier", 0) < 0.25);
  assert.ok(test.totalError.forecast < test.totalError.run_rate);
  assert.throws(() => backtestInPlay(data, { from: "2018-03-01" }), /Too few matches/);
});

Deno.test("a match's winners add about half a win, and its losers lose it", () => {
  const rows = winProbabilityAdded(data, { ...quiet, match: last.id }).objects();
  assertClose(mean(rows.map(({ added }) => added)), 0);
  const winners = rows.filter(({ team }) => team === last.outcome.winner);
  assertClose(sum(winners.map(({ added }) => added)), 0.5, 0.25);
});

testInFolder("the service gives the same chances live, if its model has them", async (folder) => {
  const earlier = data.matches.filter(({ date }) => date < last.date);
  const plain = trainModel(earlier.slice(0, 10).map(toPlay), true);
  await saveModel(folder, { ...plain, inPlay: trainInPlay(earlier) });
  const expected = inPlay(data, { ...quiet, match: last.id }).balls.objects();
  const balls = postedBalls(last);
  {
    await using server = service(folder, loadModel(folder));
    const upTo = balls.findIndex(({ innings }) => innings === 2) + 5;
    await Promise.all(balls.slice(0, upTo).map((ball) => server.post(ball)));
    const { in_play } = (await server.post(balls[upTo])).body.prediction;
    assertClose(in_play.batting_chance, 1 - expected[upTo].chance);
    assertClose(in_play.projected_total, expected[upTo].projected_total);
    assert.equal((await server.post(nthBall(0, { innings: 2 }))).body.prediction.in_play, null);
  }
  await using server = service(folder, plain);
  assert.ok(!("in_play" in (await server.post(nthBall(0, { match: "n" }))).body.prediction));
});
