// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { parse } from "node-html-parser";
import { Draft } from "../../lib/report/football/draft.ts";
import { h } from "../../lib/report/html.ts";
import { verdictOn } from "../../lib/report/football/sections/forecasts.ts";
import { leadersSection } from "../../lib/report/football/sections/leaders.ts";
import { resultsSection } from "../../lib/report/football/sections/results.ts";
import { fixed, signed } from "../../lib/report/words.ts";
import { roundRobin, seasonWith } from "./support.ts";

async function drafted(results) {
  const draft = new Draft(await seasonWith(results));
  const page = parse(h("div", {}, resultsSection(draft), leadersSection(draft)).html);
  const found = Object.fromEntries(draft.findings.map(({ topic, text }) => [topic, text]));
  return { page, found, kinds: draft.competitions.map(({ kind }) => kind) };
}

Deno.test("a league's findings follow its results", async () => {
  const { found, kinds } = await drafted([[1, 2, 4, 0], [3, 4, 1, 1], [3, 1, 0, 1], [2, 4, 2, 1], [
    1,
    4,
    2,
    0,
  ]]);
  assert.deepEqual(kinds, ["league"]);
  assert.equal(
    found["Top of the table"],
    "Ashby top the table with 9 points from 3 matches, 6 ahead of Brill.",
  );
  assert.equal(
    found["Longest winning run"],
    "Ashby won 3 in a row, from 1 January 2020 to 5 January 2020.",
  );
  assert.equal(found["Widest margin"], "No win was wider than Ashby 4–0 Brill on 1 January 2020.");
  assert.match(found["Top scorer"], /111 scored most: 7 in 270 minutes, one every 39 minutes/);
  assert.equal(found["Home wins"], undefined, "five matches are too few for a share");
});

Deno.test("a shared first place names all who share it", async () => {
  const { found } = await drafted([[1, 2, 2, 0], [3, 4, 2, 1], [5, 6, 0, 0]]);
  assert.equal(found["Top of the table"], "Ashby and Cowley are level at the top on 3 points.");
  assert.match(found["Top scorer"], /111 and .*311 scored most, with 2 each/);
});

Deno.test("where nothing stands out, nothing is claimed", async () => {
  const { found } = await drafted([[1, 2, 0, 0], [3, 4, 0, 0], [5, 6, 0, 0]]);
  assert.deepEqual(found, {});
});

Deno.test("home advantage is counted from the scores", async () => {
  const results = roundRobin(6);
  const wins = results.filter(([, , home, away]) => home > away).length;
  const { found } = await drafted(results);
  assert.match(found["Home wins"], new RegExp(`won ${Math.round(wins / 0.3)}% of 30 league`));
});

Deno.test("a cup has records and results, but no leader and no points", async () => {
  const extra = { duration: "ExtraTime" };
  const { page, found, kinds } = await drafted([[1, 2, 1, 0], [3, 4, 2, 0], [1, 3, 0, 0, extra]]);
  assert.deepEqual(kinds, ["cup"]);
  assert.equal(found["Top of the table"], undefined);
  assert.match(found["Latest result"], /latest of 3 matches ended Ashby 0–0 \(aet\) Cowley/);
  assert.equal(page.querySelector('abbr[title="Points"]'), null);
});

Deno.test("one club's matches give its record, and no table of its opponents", async () => {
  const { page, found, kinds } = await drafted([[1, 2, 1, 0], [3, 1, 2, 0], [1, 4, 2, 2]]);
  assert.deepEqual(kinds, ["club"]);
  assert.equal(
    found["Record"],
    "Ashby won 1, drew 1 and lost 1 of 3 matches, scoring 3 and conceding 4.",
  );
  assert.equal(page.querySelector("table").querySelectorAll("tbody tr").length, 1);
});

Deno.test("each competition has its own table and leader", async () => {
  const league = (competitionId, first) =>
    [[0, 1, 1, 0], [1, 2, 0, 0], [2, 0, 0, 2]]
      .map(([home, away, ...score]) => [first + home, first + away, ...score, { competitionId }]);
  const { found } = await drafted([...league(364, 1), ...league(7, 4)]);
  assert.match(found["Premier League 2020"], /^Ashby top the table with 6 points/);
  assert.match(found["Competition 7 2020"], /^Denby top the table with 6 points/);
});

Deno.test("a forecast is called better only if the whole interval says so", () => {
  const verdict = (rps_gap_low, rps_gap_high) => verdictOn({ rps_gap_low, rps_gap_high });
  assert.equal(verdict(0.001, 0.03), "better than");
  assert.equal(verdict(-0.001, 0.03), "not clearly different from");
  assert.equal(verdict(-0.03, -0.001), "worse than");
});

Deno.test("numbers have separators and true signs, and never a minus before zero", () => {
  assert.deepEqual(
    [fixed(1234567.891, 1), fixed(-0.004, 2), fixed(NaN), signed(-3), signed(3), signed(0.01, 1)],
    ["1,234,567.9", "0.00", "–", "−3", "+3", "0.0"],
  );
});
