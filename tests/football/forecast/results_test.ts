// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { forecaster } from "../../../lib/football/forecast/mod.ts";
import { chancesOf, drawScore, scoreGrid } from "../../../lib/football/forecast/score_grid.ts";
import { seededRandom } from "../../../lib/stats/random.ts";
import { assertClose, testInFolder } from "../../support/helpers.ts";
import { CLUBS, seasonRows, writeRows } from "../../support/results.ts";

const FROM = "2020-09-20";
const sum = (table, column) => table.array(column).reduce((a, b) => a + b);
const figures = (table) => table.objects().map(({ format: _, ...row }) => row);
const chances = ({ forecasts }) => forecasts.select("date", "home", "home_win", "draw").objects();

Deno.test("the grid is Dixon and Coles's: only the four low scores move", () => {
  const [plain, tied] = [0, -0.1].map((rho) => scoreGrid([1.5, 1], rho));
  const ratios = [[0, 0], [0, 1], [1, 0], [1, 1], [2, 1]].map(([h, a]) => tied[h][a] / plain[h][a]);
  [1.15, 0.85, 0.9, 1.1, 1].forEach((ratio, i) => assertClose(ratios[i], ratio));
  assertClose(plain[0][0], Math.exp(-2.5), 1e-7);
  const [home, draw, away] = chancesOf(scoreGrid([1.2, 1.2], -0.1));
  assertClose(home, away);
  assertClose(home + draw + away, 1);
});

Deno.test("drawn scores follow the grid", () => {
  const [random, grid] = [seededRandom(1), scoreGrid([1.5, 1], -0.2)];
  const scores = Array.from({ length: 40_000 }, () => drawScore(random, [1.5, 1], -0.2).join());
  for (const [h, a] of [[0, 0], [0, 1], [1, 0], [1, 1], [3, 1]]) {
    assertClose(scores.filter((s) => s === `${h},${a}`).length / scores.length, grid[h][a], 0.005);
  }
});

testInFolder("the model finds the better clubs and the home advantage", async (folder) => {
  const rows = [2018, 2019, 2020].flatMap((year) => seasonRows(CLUBS, { year }));
  const model = await forecaster(writeRows(folder, "all.csv", rows));
  const order = model.strengths().array("club");
  assert.ok(order.indexOf("Ashby") < 2 && order.indexOf("Hythe") > 5, order.join());
  const win = (...args) => model.match(...args).summary.get("home_win", 0);
  assert.ok(win("Dent", "Eyam") > win("Dent", "Eyam", { neutral: true }) + 0.03);
  assertClose(sum(model.match("dent", "eyam").grid, "probability"), 1);
  assert.throws(() => model.match("Ashbey Town", "Brill"), /No club "Ashbey Town"/);
  assert.throws(() => model.match("Ashby", "ashby"), /cannot play itself/);
  assert.match(model.match("Dent", "Eyam", { date: "2000-01-01" }).notes[0], /only the prior/);
  const [forecast, , base] = (await model.backtest({ from: "2019-08-01" })).scores.objects();
  assert.ok(forecast.rps < base.rps && base.rps_gap_low > 0);
});

testInFolder("a promoted club starts below the average", async (folder) => {
  const history = writeRows(folder, "old.csv", seasonRows(CLUBS.with(7, "Ince"), { year: 2019 }));
  const model = await forecaster(writeRows(folder, "now.csv", seasonRows()), { history });
  const hythe = model.strengths({ date: "2020-08-15" }).objects().find((r) => r.club === "Hythe");
  assert.ok(hythe.goals_for < 0.85 * hythe.goals_against);
});

testInFolder("repeats, later seasons, row order and odds change no forecast", async (folder) => {
  const rows = seasonRows();
  const now = writeRows(folder, "now.csv", rows);
  const expected = chances(await (await forecaster(now)).backtest({ from: FROM }));
  const later = writeRows(folder, "later.csv", seasonRows(CLUBS.with(7, "Ince"), { year: 2021 }));
  const early = rows.map((row) => row.Date === "2020-10-10" ? { ...row, Date: "2020-10-01" } : row);
  const history = [now, later, writeRows(folder, "early.csv", early)];
  const priced = rows.slice(0, -4).map((row) => ({ ...row, B365H: 2, B365D: 4, B365A: 4 }));
  const notices = [];
  const model = await forecaster(writeRows(folder, "turned.csv", rows.toReversed()), {
    history,
    onNotice: (text) => notices.push(text),
  });
  const result = await model.backtest({ from: FROM, odds: writeRows(folder, "odds.csv", priced) });
  assert.deepEqual(chances(result), expected);
  assert.deepEqual(result.scores.array("matches"), [32, 32, 32, 28]);
  assert.match(notices.join(), /Only 28 of the 32/);
  await assert.rejects(model.backtest({ from: FROM, odds: now }), /no odds for any/);
  await assert.rejects(model.backtest({ from: "2030-01-01" }), /they run from 2020-08-15/);
});

testInFolder("a simulation is seeded, adds up, and infers the fixtures left", async (folder) => {
  const rows = seasonRows();
  const whole = await forecaster(writeRows(folder, "whole.csv", rows));
  const part = await forecaster(writeRows(folder, "part.csv", rows.filter((r) => r.Date < FROM)));
  const options = { date: FROM, simulations: 400 };
  const table = whole.season(options);
  assert.deepEqual(figures(part.season({ ...options, rounds: 2 })), figures(table));
  assert.notDeepEqual(whole.season({ ...options, seed: 2 }).objects(), table.objects());
  for (
    const [column, total] of Object.entries({ title: 1, top_four: 4, relegation: 2, played: 48 })
  ) {
    assertClose(sum(table, column), total, 1e-9, column);
  }
  const toWin = (sum(table, "expected_points") - sum(table, "points")) / 32;
  assert.ok(toWin > 2.6 && toWin < 2.9, `${toWin} points a match`);
  const end = whole.season({ runs: 10 });
  assert.deepEqual([end.get("title", 0), end.array("points_high")], [1, end.array("points")]);
  assert.equal(new Set(whole.race({ runs: 20 }).array("date")).size, 15);
  assert.throws(() => whole.season({ runs: 0 }), /simulations: expected a whole number/);
  assert.throws(() => whole.match("Dent", "Eyam", { nuetral: true }), /nearest is "neutral"/);
  assert.throws(() => whole.season({ league: "Z9" }), /No league "Z9"/);
});

testInFolder("one club's matches are not simulated as a league's season", async (folder) => {
  const own = seasonRows().filter((row) => [row.HomeTeam, row.AwayTeam].includes("Ashby"));
  for (const rows of [own, own.slice(0, 1)]) {
    const model = await forecaster(writeRows(folder, "club.csv", rows));
    assert.throws(() => model.season(), /only one club's matches/);
  }
});
