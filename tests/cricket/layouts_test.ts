// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { backtestWins, career, players, scores } from "../../lib/cricket/mod.ts";
import { resultHistory } from "../../lib/cricket/tournament/history.ts";
import { ball, dots, innings, match, openFiles } from "../support/cricket.ts";
import { testInFolder } from "../support/helpers.ts";

const quiet = { onNotice() {} };
const lines = (...rows) => [...rows.flat(), ""].join("\n");
const range = (count) => [...Array(count).keys()];
const pick = (table, ...names) => table.objects().map((row) => names.map((name) => row[name]));

const CSV2 =
  "match_id,start_date,innings,over,ball,batting_team,bowling_team,striker,non_striker," +
  "bowler,runs_off_bat,extras,wides,wicket_type,player_dismissed";
/** Singles in overs that count from 1, as cricketdata has them, each with a bowler of its own. */
const singles = (overs, perOver) =>
  range(overs).flatMap((over) =>
    range(perOver).map((i) =>
      `5,2021-08-01,1,${over + 1},${i + 1},North,South,Ann,Cy,Bo ${over},1,0,NA,,`
    )
  );

const KAGGLE = "match_id,inning,batting_team,bowling_team,over,ball,batter,bowler,non_striker," +
  "batsman_runs,extra_runs,total_runs,extras_type,player_dismissed,dismissal_kind,fielder";
const DELIVERIES = lines(
  KAGGLE,
  "8,1,North,South,0,3,Ann,Bo,Cy,0,0,0,,Ann,caught,Eve (sub)",
  "8,1,North,South,0,1,Ann,Bo,Cy,6,0,6,,NA,NA,NA",
  "8,1,North,South,0,2,Ann,Bo,Cy,0,2,2,wides,NA,NA,NA",
  "9,1,West,South,0,1,Ann,Bo,Di,3,0,3,,NA,NA,NA",
);
const MATCHES = lines(
  "id,date,venue,team1,team2,winner,result,result_margin,target_runs,target_overs,method",
  "8,2022-04-09,Oval,South,North,North,runs,5,9,20,NA",
  "9.0,2023-04-09,Oval,South,West,West,tie,NA,4,20,NA",
  "10,2023-04-19,Oval,South,West,NA,no result,NA,NA,NA,NA",
);

testInFolder("overs in a column of their own are read, in any order", async (folder) => {
  const data = await openFiles(folder, { "b.csv": lines(CSV2, singles(3, 6).reverse()) });
  const { balls, economy } = career(data, "Bo 2", quiet).bowling;
  assert.deepEqual([balls, economy, data.matches[0].innings[0].balls.over[0]], [6, 6, 0]);
  const refused = (text, message) => assert.rejects(openFiles(folder, { "b.csv": text }), message);
  await refused(lines(CSV2.replace("over", "set"), singles(3, 6)), /line 2.*column named "over"/);
  await refused(lines(CSV2, singles(1, 6), singles(1, 6)), /over 0: 12 legal balls/);
});

testInFolder(
  "the Hundred is told by its overs, and its rates are per five balls",
  async (folder) => {
    const data = await openFiles(folder, { "b.csv": lines(CSV2, singles(8, 5)) });
    const { bowling: { balls, overs, economy }, notes } = career(data, "Bo 2", quiet);
    assert.deepEqual([balls, overs, economy], [5, "1.0", 5]);
    assert.deepEqual(pick(scores(data), "balls", "overs"), [[40, "8.0"]]);
    assert.match(notes.join(), /per five balls/);
  },
);

testInFolder(
  "Kaggle's deliveries take their dates and results from its matches",
  async (folder) => {
    const notices = [];
    const data = await openFiles(folder, { "deliveries.csv": DELIVERIES, "matches.csv": MATCHES }, {
      onNotice: (message) => notices.push(message),
    });
    const [won, tied] = data.matches;
    assert.deepEqual([won.date, won.outcome.winner, won.outcome.byRuns], [
      "2022-04-09",
      "North",
      5,
    ]);
    assert.deepEqual([tied.outcome.result, tied.outcome.eliminator], ["tie", "West"]);
    assert.deepEqual(won.innings[0].wickets, [{
      ball: 2,
      player: 0,
      kind: "caught",
      fielders: ["Eve"],
    }]);
    const [ann, bo] = ["Ann", "Bo"].map((name) => career(data, name, quiet));
    assert.deepEqual([ann.batting.runs, ann.batting.balls, bo.bowling.runs], [9, 3, 11]);
    assert.match(notices.join("\n"), /no balls of 1 listed match.*\n.*1 name .* several clubs/);
    await assert.rejects(openFiles(folder, { "d.csv": DELIVERIES }), /no dates; give their list/);
  },
);

testInFolder("one name at two clubs in one month is two players", async (folder) => {
  const files = { "d.csv": DELIVERIES, "m.csv": MATCHES.replace("2023-04-09", "2022-04-20") };
  const rows = pick(players(await openFiles(folder, files), quiet), "name", "runs");
  assert.deepEqual(rows.slice(0, 2), [["Ann", 6], ["Ann", 3]]);
});

testInFolder("csv2 names its fielders, and the fours that were run", async (folder) => {
  const text = lines(
    `${CSV2.replace("over,", "")},non_boundary,fielder_1,fielder_2`,
    "5,2021-08-01,1,0.1,North,South,Ann,Cy,Bo,4,0,,,,true,,",
    "5,2021-08-01,1,0.2,North,South,Ann,Cy,Bo,4,0,,,,,,",
    "5,2021-08-01,1,0.3,North,South,Ann,Cy,Bo,0,0,,run out,Cy,,Eve,Flo",
  );
  const data = await openFiles(folder, { "5.csv": text });
  assert.equal(career(data, "Ann", quiet).batting.fours, 1);
  assert.deepEqual(data.matches[0].innings[0].wickets[0].fielders, ["Eve", "Flo"]);
  await assert.rejects(
    openFiles(folder, { "5.csv": text.replace("true", "run") }),
    /true or false/,
  );
});

testInFolder(
  "a list's own column keeps its formats apart, and its file names it",
  async (folder) => {
    const list = lines(
      "Runs,Inns,Opposition,Start Date,Type",
      "70,3,v South,2 Mar 2019,Test",
      "20,1,v South,9 Mar 2019,ODI",
      "5,1,v South,19 Mar 2019,T20I",
    );
    const data = await openFiles(folder, { "odi_batting_mary_ann.csv": list });
    assert.deepEqual(pick(players(data, quiet), "name", "format", "runs"), [
      ["Mary Ann", "test", 70],
      ["Mary Ann", "odi", 20],
      ["Mary Ann", "t20", 5],
    ]);
  },
);

testInFolder(
  "men and women are ranked apart, and Afghanistan's absence is told",
  async (folder) => {
    const played = (gender, batter, runs) =>
      match([innings([[ball(runs, undefined, { batter }), ...dots(1)]])], {
        ...{ gender, team_type: "international", players: undefined },
      });
    const files = { "1.json": played("male", "M Max", 2), "2.json": played("female", "F Fay", 6) };
    const data = await openFiles(folder, files);
    const top = (options) =>
      pick(players(data, { ...quiet, top: 1, ...options }), "name", "gender");
    assert.deepEqual(top(), [["M Max", "male"], ["F Fay", "female"]]);
    assert.deepEqual(top({ gender: "female" }), [["F Fay", "female"]]);
    assert.match(career(data, "M Max", quiet).notes[0], /withholds Afghanistan/);
    assert.deepEqual(career(data, "F Fay", quiet).notes, []);
  },
);

testInFolder("a list of winners gives results, in batting order", async (folder) => {
  const list = lines(
    "Team 1,Team 2,Winner,Margin,Ground,Match Date,Scorecard",
    "North,South,North,4 wickets,Oval,3 Jun 2018,T20I # 1",
    "North,South,tied,-,Oval,5 Jun 2018,T20I # 2",
    "North,South,South,9 runs,Oval,7 Jun 2018,T20I # 3",
    "North,South,,,Oval,9 Jun 2018,T20I # 4",
    "TBC,,,,Oval,11 Jun 2018,",
  );
  const data = await openFiles(folder, { "r.csv": list });
  assert.deepEqual(
    resultHistory(data, {}).results.map((own) => [own.format, own.teams[0], own.winner]),
    [["t20", "South", "North"], ["t20", "North", null], ["t20", "South", "South"]],
  );
  assert.match(backtestWins(data).warning, /a coin/);
  const wrong = await openFiles(folder, { "r.csv": list.replace("South,9", "East,9") });
  assert.throws(() => backtestWins(wrong), /line 4, column "Winner": expected North, South/);
});

testInFolder("a results list may have eight-ball overs and several formats", async (folder) => {
  const list = lines(
    "Team,Score,Overs,Inns,Result,Opposition,Start Date",
    "North,180/9,40x8,1,lost,ODI v South,5 Feb 1975",
    "South,181/2,39.4x8,2,won,ODI v North,5 Feb 1975",
    "South,300,90x8,3,draw,Test v North,9 Feb 1975",
  );
  const { results } = resultHistory(await openFiles(folder, { "r.csv": list }), {});
  assert.deepEqual(results.map(({ rates }) => rates.lines.map(({ balls }) => balls)), [[320, 316]]);
});
