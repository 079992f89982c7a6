// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { join } from "node:path";
import { forecaster } from "../../../lib/football/forecast/mod.ts";
import { readResults } from "../../../lib/football/forecast/results/read.ts";
import { testInFolder } from "../../support/helpers.ts";
import { seasonRows, writeRows } from "../../support/results.ts";

const HEADER =
  "Div,Date,HomeTeam,AwayTeam,FTHG,FTAG,HS,AS,HST,AST,B365H,B365D,B365A,PSCH,PSCD,PSCA";

async function read(folder, lines, options) {
  const [path, notices] = [join(folder, "matches"), []];
  Deno.writeTextFileSync(path, `${lines.join("\n")}\n`);
  const [rows] = await readResults([path], { ...options, onNotice: (text) => notices.push(text) });
  return Object.assign(rows, { notices: notices.join("\n") });
}

testInFolder("results, counts, fixtures and each kind of odds are read", async (folder) => {
  const lines = [
    HEADER,
    "X1,03/08/20,Ashby,Brill,2,1,10,8,4,3,2,4,4,2.1,3.9,4.2",
    "X1,04/08/2020,Corfe,Dent,,,,,,,4,4,1.9,,,",
    ",,,,,,,,,,,,,,,",
  ];
  const [{ date, names, goals, particulars }, fixture] = await read(folder, lines);
  assert.deepEqual(
    [date, names, goals, particulars.shots, particulars.onTarget, fixture.goals],
    ["2020-08-03", ["Ashby", "Brill"], [2, 1], [10, 8], [4, 3], null],
  );
  const whose = ({ particulars: { market, quote } }) => [market?.bookmaker, quote?.bookmaker];
  assert.deepEqual(whose({ particulars }), ["Pinnacle closing", "Bet365"]);
  assert.deepEqual(whose(fixture), ["Bet365", "Bet365"]);
  const chosen = await read(folder, lines, { market: false, bookmaker: "pinnacle-closing" });
  assert.deepEqual([...chosen.map(whose)], [[undefined, "Pinnacle closing"], [
    undefined,
    undefined,
  ]]);
  await assert.rejects(
    read(folder, lines, { bookmaker: "Joe" }),
    /It has Bet365, Pinnacle closing/,
  );
});

testInFolder("every layout gives the same match", async (folder) => {
  const sides = { date: "2021-09-04", team1: "Ashby", team2: "Brill" };
  const layouts = [
    ["Country,League,Date,Home,Away,HG,AG", "Elm,First,04/09/2021,Ashby,Brill,0,3"],
    ["Date,Season,home,visitor,HT,FT,hgoal,vgoal", "2021-09-04,2021,Ashby,Brill,0-1,0-3,0,3"],
    ["Match Number,Date,Home Team,Away Team,Result", "1,04/09/2021 15:00,Ashby,Brill,0 - 3"],
    [JSON.stringify({ name: "Elm 2021/22", matches: [{ ...sides, score: { ft: [0, 3] } }] })],
    [JSON.stringify({
      rounds: [{ matches: [{ ...sides, team1: { name: "Ashby" }, score1: 0, score2: 3 }] }],
    })],
    ["Date,Home,xG,Score,xG,Away", "2021-09-04,Ashby,0.4,0–3,2.2,Brill"],
    ["date,home_team,away_team,home_score,away_score,neutral", "2021-09-04,Ashby,Brill,0,3,TRUE"],
  ];
  const found = [];
  for (const lines of layouts) {
    const [{ date, names, goals, particulars }] = await read(folder, lines);
    assert.deepEqual([date, names, goals], ["2021-09-04", ["Ashby", "Brill"], [0, 3]], lines[0]);
    found.push(particulars);
  }
  assert.deepEqual([found.at(-2).xg, found.at(-1).neutral], [[0.4, 2.2], true]);
});

testInFolder("each row that is not used as it stands is named", async (folder) => {
  const days = [11, 12, 13, 14, 15, 16, 17, 18, 19, 20];
  const rows = await read(folder, [
    "Div,Date,HomeTeam,AwayTeam,FTHG,FTAG,B365H,B365D,B365A",
    "X1,10/08/2002,Ashby,Brill,1,0,2,3,4,,Abandoned",
    "X1,10/08/2020,Corfe,Dent,1,0,2,3,4",
    "X1,10/08/2002,Eyam,Frome,1,0,2,-3,4",
    "X1,10/08/2002,Eyam,Frome,1,0,2,3,4",
    "X1,,Goole,Hythe,1,0,2,3,4",
    "X1,30/08/2002,Winner Group A,2B,,,,,",
    ...days.map((day) => `X1,${day}/08/2002,Ashby,Corfe,0,0,2,3,4`),
  ]);
  assert.equal(rows.length, 12);
  const causes = [
    "past the header",
    "such as 2020-08-10",
    "cannot be right",
    "twice",
    "no date",
    "not yet known",
  ];
  causes.forEach((cause, i) => assert.match(rows.notices, RegExp(`${cause}.*\\(line ${i + 2}\\)`)));
});

testInFolder("a bad row is refused with its line and cause", async (folder) => {
  const faults = {
    "X1,13/08/20,Ashby,Brill,2,": /line 2, column "FTAG": empty/,
    "X1,13/08/20,Ashby,Brill,-1,0": /line 2, column "FTHG": expected a whole number/,
    "X1,13/08/20,Ashby,ASHBY,1,0": /line 2: Ashby cannot play itself/,
    "X1,13/08/20,,Brill,1,0": /column "HomeTeam": the club's name is missing/,
    "X1,,Ashby,Brill,1,0": /the date is missing/,
  };
  for (const [line, error] of Object.entries(faults)) {
    await assert.rejects(read(folder, [HEADER, line]), error);
  }
  await assert.rejects(read(folder, ["Date,Home,Away,Score", "03/08/20,A,B,1-0"]), /--date-order/);
  await assert.rejects(read(folder, ["Date,Home,Away,Result", "2020-08-03,A,B,H"]), /such as 2-1/);
  await assert.rejects(read(folder, ['{"matches": [{"team1": "A"}]}']), /matches\[0\]\.team2/);
  const list = writeRows(folder, "list.csv", [{ Date: "2020-08-13", Home: "A", Away: "B" }]);
  await assert.rejects(forecaster(list), /no match has a score.*"FTHG"/);
});

testInFolder("a rematch is a match of its own, in one file or in the next", async (folder) => {
  const [first, ...rest] = seasonRows().slice(0, 8);
  const again = { ...first, Date: "2020-08-29", FTHG: 17 };
  Deno.writeTextFileSync(join(folder, "notes.txt"), "Key to the columns");
  writeRows(folder, "a.csv", [first, ...rest, { ...first, Date: "2020-08-25" }]);
  writeRows(folder, "b.csv", [first, again]);
  const notices = [];
  const model = await forecaster(folder, { onNotice: (text) => notices.push(text) });
  assert.equal((await model.backtest({ from: "2020-01-01" })).matches, 10);
  assert.match(notices.join(), /notes\.txt: skipped.*1 row known from another source/);
});
