// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { career, dismissals, form, splits } from "../../lib/cricket/mod.ts";
import { ball, innings, match, openFiles, partOf } from "../support/cricket.ts";
import { testInFolder } from "../support/helpers.ts";

// All of these lists are synthetic.
const BATTING = `,Runs,Mins,BF,4s,6s,Pos,Dismissal,Inns,Opposition,Ground,Start Date
0,100*,-,100,9,1,3,not out,1,v South,Ayr,1 Jan 2020
1,DNB,-,-,-,-,-,-,2,v South,Ayr,2 Jan 2020
2,TDNB,-,-,-,-,-,-,-,v South,Ayr,3 Jan 2020
3,sub,-,-,-,-,-,-,1,v South,Ayr,4 Jan 2020
4,absent,-,-,-,-,-,-,1,v South,Ayr,5 Jan 2020
5,30,-,-,-,-,4,caught,2,v U.A.E.,Bude,6 Jan 2020
6,20,-,50,0,0,3,retired notout,1,v South,Ayr,7 Jan 2020
7,0,1,0,0,0,3,run out,2,v South,Ayr,8 Jan 2020
`;
const BOWLING = `Overs,Mdns,Runs,Wkts,Opposition,Ground,Start Date,Match_ID,Bowler,Player_ID
8.3,1,34,2,v North,Ayr,1 Jan 2020,ODI # 1,Bea Bo ,11
-,-,-,-,v North,Ayr,2 Jan 2020,ODI # 2,Bea Bo ,11
1.3,0,6,0,v North,Ayr,3 Jan 2020,ODI # 3,Bea Bo ,11
2.0,0,9,1,v North,Ayr,3 Jan 2020,ODI # 3,Ed East,12
`;

testInFolder("a batting list: what is no innings, not out, or missing", async (folder) => {
  const ann = career(await openFiles(folder, { "ann.csv": BATTING }));
  assert.deepEqual([ann.name, ann.format, ann.matches], ["Ann", "odi", 8]);
  assert.deepEqual(...partOf(ann.batting, {
    ...{ innings: 4, runs: 150, not_outs: 2, average: 75, highest: "100*" },
    ...{ strike_rate: 80, hundreds: 1, ducks: 1 },
  }));
  assert.deepEqual(dismissals(ann).array("share"), [0.5, 0.5]);
  assert.deepEqual(splits(ann, "opponent").array("opponent"), ["South", "United Arab Emirates"]);
  assert.deepEqual(splits(ann, "innings").array("runs"), [120, 30]);
  assert.deepEqual(splits(ann, "position").array("innings"), [3, 1]);
  assert.deepEqual(form(ann, "batting", 2).array("form_average"), [null, 130, 50, 20]);
});

testInFolder(
  "a list of many bowlers, with a squad list: 8.3 overs are 51 balls",
  async (folder) => {
    const squads = 'Player,ID,Country\n"Bea Bo (vc, wk)",11,SouthIsland\n';
    const data = await openFiles(folder, { "all.csv": BOWLING, "squads.csv": squads });
    const bo = career(data, 11);
    assert.deepEqual([bo.name, bo.team, bo.matches], ["Bea Bo", "South Island", 3]);
    assert.deepEqual(...partOf(bo.bowling, { innings: 2, balls: 60, economy: 4, best: "2/34" }));
    assert.throws(() => career(data), /holds 2 players/);
  },
);

testInFolder("a saved page gives what its CSV gives, and names the player", async (folder) => {
  const rows = BATTING.trim().split("\n").map((line, i) => {
    const tag = i === 0 ? "th" : "td";
    const cells = line.split(",").slice(1).map((cell) => `<${tag}><a>${cell}</a></${tag}>`);
    return `<tr>${cells.join("").replace("v ", "v&nbsp;")}<${tag}></${tag}></tr>`;
  });
  const page = `<!DOCTYPE html><h1>Statistics / Statsguru / A Ann / One-Day Internationals</h1>
    <table><tr><th>Span</th><th>Runs</th></tr><tr><td>2020</td><td>150</td></tr></table>
    <table><caption>Innings by innings list</caption>${rows.join("\n")}</table>`;
  const listed = career(await openFiles(folder, { "ann.csv": BATTING }));
  const unclosed = page.replace("<a>Bude</a>", "<b>Bude");
  const both = { "a.html": page, "ann.csv": BATTING };
  for (const files of [{ "a.html": page }, { "a.html": unclosed }, both]) {
    const saved = career(await openFiles(folder, files));
    assert.deepEqual([saved.name, saved.innings], ["A Ann", listed.innings]);
  }
});

testInFolder("a nameless list joins the player whose innings it has, each once", async (folder) => {
  const days = [11, 12, 13, 14, 15, 16];
  const files = Object.fromEntries(
    days.slice(1).map((day) => [
      `${day}.json`,
      match([innings([[ball(day - 10)]])], { dates: [`2020-01-${day}`] }),
    ]),
  );
  const rows = days.slice(0, -1).map((day) => `${day - 10}*,v South,${day} Jan 2020`);
  const list = ["Runs,Opposition,Start Date", `9,v South,9 Jan 2020`, ...rows].join("\n");
  const ann = career(
    await openFiles(folder, { ...files, "a.csv": list, "b.csv": list }),
    undefined,
    {
      format: "odi",
    },
  );
  assert.deepEqual([ann.id, ann.matches, ann.batting.runs], ["12e45678", 7, 30]);
});

testInFolder("both innings of a Test are one match", async (folder) => {
  const list = "Runs,Inns,Opposition,Start Date\n0,1,v South,1 Jan 2020\n0,3,v South,1 Jan 2020\n";
  const { format, matches, batting } = career(
    await openFiles(folder, { "a.csv": list, "b.csv": list }),
  );
  assert.deepEqual([format, matches, batting.ducks], ["test", 1, 2]);
});

testInFolder("a bad cell is named", async (folder) => {
  const bad = (text) => openFiles(folder, { "a.csv": text });
  await assert.rejects(bad(BOWLING.replace("8.3", "8.7")), /a\.csv, line 2, column "Overs"/);
  await assert.rejects(bad(BOWLING.replace("8.3", "")), /line 2, column "Overs": is missing/);
  await assert.rejects(bad(BOWLING.replace("Overs", "O")), /needs a column named "Overs"/);
  await assert.rejects(bad(BATTING.replace("100*", "")), /line 2, column "Runs": has no score/);
  await assert.rejects(bad(BATTING.replace("30", "3o")), /a\.csv, line 7, column "Runs"/);
});

testInFolder("a fixture list alone has no careers, and says what has", async (folder) => {
  const data = await openFiles(folder, { "a.csv": "Date,Team 1,Team 2\n2020-01-01,North,South\n" });
  assert.throws(() => career(data), /has no matches with players\. A career needs ball-by-ball/);
});
