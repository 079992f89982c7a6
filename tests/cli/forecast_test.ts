// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { join } from "node:path";
import { dugout } from "../support/cli.ts";
import { assertClose, testInFolder } from "../support/helpers.ts";
import { CLUBS, seasonRows, writeRows } from "../support/results.ts";

function writeFiles(cwd) {
  writeRows(cwd, "now.csv", seasonRows().map((row) => ({ ...row, B365H: 2, B365D: 4, B365A: 4 })));
  for (const year of [2018, 2019]) writeRows(cwd, `${year}.csv`, seasonRows(CLUBS, { year }));
}

testInFolder("backtest takes files after one flag or after several", async (cwd) => {
  writeFiles(cwd);
  const run = (flags) => dugout(`backtest --results now.csv ${flags}`.split(" "), { cwd });
  const [one, several, wrong] = await Promise.all([
    run("--history 2018.csv 2019.csv --odds now.csv --from 2020-09-20 --json"),
    run("--history 2019.csv --history 2018.csv --odds . --from 2020-09-20 --json"),
    run("--from soon"),
  ]);
  assert.deepEqual(several.json, one.json);
  assert.equal(one.json.matches, 32);
  assert.deepEqual(Object.keys(one.json.rps), ["forecast", "elo", "base_rate", "bookmaker"]);
  assert.deepEqual([wrong.code, /--from: "soon" is not a date/.test(wrong.stderr)], [2, true]);
});

testInFolder("forecast and its chart work from results alone", async (cwd) => {
  writeFiles(cwd);
  const run = (line) => dugout(`${line} --results now.csv`.split(" "), { cwd });
  const [match, fixtures, season, chart] = await Promise.all([
    run("forecast match Ashby Hythe --json"),
    run("forecast fixtures --date 2020-10-01"),
    run("forecast season --date 2020-10-01 --runs 100"),
    run("chart score-grid Ashby Hythe --out grid.svg"),
  ]);
  assertClose(match.json.home_win + match.json.draw + match.json.away_win, 1);
  assert.match(fixtures.stdout, /Bet365\n(2020-10-03 .* 2\.00 +4\.00 +4\.00\n){4}/);
  assert.match(fixtures.stderr, /odds of 28 earlier matches/);
  assert.match(season.stdout, /X1 on 2020-10-01\nFormat: 8 sides[^]*Ashby +7 /);
  assert.equal(chart.code, 0, chart.stderr);
  assert.match(Deno.readTextFileSync(join(cwd, "grid.svg")), /Ashby v Hythe/);
});
