// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { evenHandicap, handicapChance } from "../../../lib/football/forecast/markets.ts";
import { forecaster } from "../../../lib/football/forecast/mod.ts";
import { assertClose, testInFolder } from "../../support/helpers.ts";
import { seasonRows, writeRows } from "../../support/results.ts";

const DAY = "2020-10-03";
const priced = (row, odds = [2, 4, 4]) => (
  { ...row, B365H: odds[0], B365D: odds[1], B365A: odds[2], "B365>2.5": odds[0], "B365<2.5": 1.8 }
);

Deno.test("a quarter handicap is half on each neighbour, and returned stakes do not count", () => {
  const grid = [[0.3, 0.2], [0.5, 0]];
  const chances = [0, -0.25, -0.5, 0.25].map((line) => handicapChance(grid, line));
  [5 / 7, 1 / 1.7, 0.5, 1.3 / 1.7].forEach((chance, i) => assertClose(chances[i], chance));
  assert.equal(evenHandicap(grid), -0.5);
});

testInFolder("a match's own odds are never an input, and earlier ones are", async (folder) => {
  const forecasts = async (onTheDay, options) => {
    const rows = seasonRows().map((row) => priced(row, row.Date === DAY ? onTheDay : undefined));
    const model = await forecaster(writeRows(folder, "a.csv", rows), { ...options, onNotice() {} });
    const test = await model.backtest({ from: DAY });
    const { HomeTeam, AwayTeam } = rows.find((row) => row.Date === DAY);
    const all = test.forecasts.select("date", "home_win", "draw", "over_2_5").objects();
    return {
      market: test.market,
      later: all.filter(({ date }) => date > DAY),
      own: [
        all.filter(({ date }) => date === DAY),
        model.fixtures({ date: DAY }).select("home_win", "over_2_5").objects(),
        model.match(HomeTeam, AwayTeam, { date: DAY }).grid.objects(),
      ],
    };
  };
  const [usual, wild] = [await forecasts([2, 4, 4]), await forecasts([9, 6, 1.3])];
  assert.deepEqual(wild.own, usual.own);
  assert.notDeepEqual(wild.later, usual.later);
  const without = await forecasts([9, 6, 1.3], { market: false });
  assert.deepEqual(without, await forecasts([2, 4, 4], { market: false }));
  assert.deepEqual([usual.market, without.market], [true, false]);
});

testInFolder(
  "the next round is forecast, with markets that agree with the grid",
  async (folder) => {
    const rows = seasonRows();
    const coming = rows.filter((row) => row.Date >= DAY).map(({ FTHG: _, FTAG: __, ...row }) =>
      priced(row)
    );
    const abroad = { ...coming[0], Div: "Y1", HomeTeam: "Ulm", AwayTeam: "Vigo" };
    const notices = [];
    const results = writeRows(folder, "results.csv", rows.filter((row) => row.Date < DAY));
    const model = await forecaster(results, {
      fixtures: writeRows(folder, "fixtures.csv", [...coming, abroad]),
      onNotice: (text) => notices.push(text),
    });
    const next = model.fixtures().objects();
    assert.deepEqual(next.map(({ date }) => date), Array(4).fill(DAY));
    assert.match(notices.join(), /1 fixture of Y1.*adds 24 later matches/);
    const [row] = next;
    const { grid, markets } = model.match(row.home, row.away, { date: DAY });
    const chance = (test) => grid.objects().filter(test).reduce((sum, c) => sum + c.probability, 0);
    assertClose(row.over_2_5, chance((cell) => cell.home_goals + cell.away_goals > 2));
    assertClose(row.both_score, chance((cell) => cell.home_goals * cell.away_goals > 0));
    assertClose(row.score_chance, Math.max(...grid.array("probability")));
    assertClose(row.fair_home, markets.get("fair_odds", 0));
    assert.deepEqual([row.bookmaker, row.odds_home, row.odds_under_2_5], ["Bet365", 2, 1.8]);
    const alone = await forecaster(results);
    assert.throws(() => alone.fixtures(), /--fixtures/);
  },
);

testInFolder("a win on neutral ground says more than one at home", async (folder) => {
  const chances = [];
  for (const neutral of ["FALSE", "TRUE"]) {
    const sides = { home_team: "Elm", away_team: "Oak", tournament: "Friendly" };
    const model = await forecaster(writeRows(folder, "all.csv", [
      { date: "2020-03-01", ...sides, home_score: 1, away_score: 0, neutral },
      { date: "2020-06-01", ...sides, home_score: "NA", away_score: "NA", neutral: "TRUE" },
    ]));
    chances.push(model.fixtures().get("home_win", 0));
  }
  assert.ok(chances[0] < chances[1] && chances[1] < 0.45, chances.join());
});
