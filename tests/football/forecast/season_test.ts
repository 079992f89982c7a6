// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { forecaster } from "../../../lib/football/forecast/mod.ts";
import { assertClose, testInFolder } from "../../support/helpers.ts";
import { CLUBS, seasonRows, writeRows } from "../../support/results.ts";

const simulations = 200;
const total = (table, column) => table.array(column).reduce((a, b) => a + b);
const load = (folder, rows) => forecaster(writeRows(folder, "all.csv", rows), { onNotice() {} });
const rowsFrom = (text) =>
  text.split(",").map((match, i) => {
    const [HomeTeam, FTHG, FTAG, AwayTeam] = match.trim().split(/[ -]/);
    return { Date: `2020-06-${10 + i}`, HomeTeam, AwayTeam, FTHG, FTAG };
  });
const later = (rows, years) =>
  rows.map((row) => ({
    ...row,
    Date: new Date(Date.parse(row.Date) + years * 864e5).toISOString(),
  }));

testInFolder("a small league's rounds are asked for, set, or known from before", async (folder) => {
  const half = seasonRows().slice(0, 24);
  const model = await load(folder, half);
  assert.throws(() => model.season(), /format is unclear.*--rounds/);
  const format = (own, options) => own.season({ simulations, ...options }).get("format", 0);
  assert.match(format(model, { rounds: 3 }), /meets 3 times \(as set\); 60 of 84 matches to play/);
  const before = seasonRows(CLUBS, { year: 2019 });
  const fourRounds = await load(folder, [...before, ...later(before, 98), ...half]);
  assert.match(format(fourRounds), /4 times \(as in the season before\); 88 of 112/);
  const scottish = await load(folder, half.map((row) => ({ ...row, Div: "SC1" })));
  assert.match(format(scottish), /4 times \(as in SC1\).*1 up; 1 down/);
  const opening = await load(folder, [...before, ...half.slice(0, 3)]);
  assert.throws(() => opening.season({ rounds: 2 }), /may not show all of its clubs/);
});

testInFolder("a fixture list is played as it is, and a play-off's guest is not", async (folder) => {
  const rows = seasonRows();
  const listed = rows.slice(0, 40).map((row, i) => i < 12 ? row : { ...row, FTHG: "", FTAG: "" });
  const table = (await load(folder, listed)).season({ simulations });
  assert.match(table.get("format", 0), /its fixture list; 28 of 40 matches to play/);
  const unplayed = rows.map((row) => ({ ...row, FTHG: "", FTAG: "" }));
  const next = await load(folder, [...seasonRows(CLUBS, { year: 2019 }), ...unplayed]);
  assert.match(next.season({ simulations }).get("format", 0), /56 of 56 matches to play/);
  const guest = { ...rows.at(-1), Date: "2020-11-20", HomeTeam: "Ince" };
  const ended = (await load(folder, [...rows, guest])).season({ simulations });
  assert.deepEqual([ended.numRows(), total(ended, "played")], [8, 112]);
  assert.match(ended.get("format", 0), /1 play-off or extra match left out/);
});

testInFolder("ties, deductions and a split decide the places", async (folder) => {
  const model = await load(
    folder,
    rowsFrom("A 1-0 B, C 0-1 D, A 1-0 C, B 9-0 D, D 1-0 A, B 9-0 C"),
  );
  const order = (options) =>
    model.season({ simulations, rounds: 1, ...options }).array("club").join("");
  assert.equal(order(), "BADC");
  assert.equal(order({ deductions: { B: 7 } }), "ADCB");
  assert.throws(() => order({ deductions: { B: "lots" } }), /whole points/);
  const level = await load(
    folder,
    rowsFrom("A 1-0 B, C 0-0 D, A 1-0 C, B 9-0 D, D 1-0 A, B 9-0 C"),
  );
  const top = (tiebreak) => level.season({ simulations, rounds: 1, tiebreak }).get("club", 0);
  assert.deepEqual([top("goal_difference"), top("head_to_head")], ["B", "A"]);
  const split = model.season({ simulations, rounds: 1, split: 2 }).objects();
  assert.deepEqual(split.slice(2).map((row) => [row.club, row.title]), [["D", 0], ["C", 0]]);
  assert.ok(split[2].points_high === 9 && split[1].title > 0);
});

testInFolder("groups lead to a knock-out, whose known results stand", async (folder) => {
  const groups = "A 1-0 B, D 1-0 E, A 1-0 C, D 1-0 F, B 1-0 C, E 1-0 F";
  const model = await load(folder, rowsFrom(`${groups}, A 1-1 E, D 2-0 B, E 1-0 D`));
  const titles = (table) =>
    table.objects().filter((row) => row.title > 0).map((row) => row.club).sort().join("");
  const on = (date) => model.season({ simulations, date });
  const start = on("2020-06-10");
  for (const [column, sum] of Object.entries({ title: 1, knockout: 4, relegation: 0 })) {
    assertClose(total(start, column), sum, 1e-9, column);
  }
  assert.ok(Math.max(...start.array("points_high")) <= 6);
  const days = ["10", "16", "17", "18", "19"].map((day) => titles(on(`2020-06-${day}`)));
  assert.deepEqual(days, ["ABCDEF", "ABDE", "BDE", "DE", "E"]);
  const open = await load(folder, rowsFrom(groups));
  assert.throws(() => open.season(), /it has groups.*--knockout/);
  assert.equal(titles(open.season({ simulations, knockout: 2 })), "AD");
  const plain = await load(folder, rowsFrom("A 1-0 B, C 0-2 D"));
  assert.equal(titles(plain.season({ simulations, rounds: 0 })), "AD");
});

testInFolder("title odds are scored, and beat those of equal clubs", async (folder) => {
  const rows = [2017, 2018, 2019, 2020].flatMap((year) => seasonRows(CLUBS, { year, spread: 2 }));
  const scores = (await load(folder, rows)).backtestSeasons({ from: "2018-07-01", simulations });
  assert.deepEqual(scores.array("seasons"), [3, 3, 3, 3]);
  const start = scores.object(0);
  assert.ok(
    start.title_brier < start.equal_title_brier && start.points_error < start.equal_points_error,
  );
});
