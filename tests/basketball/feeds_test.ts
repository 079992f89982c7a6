// @ts-nocheck: tests need no types.
// Every game and score here is synthetic.
import assert from "node:assert/strict";
import { join } from "node:path";
import { open, restSummary, teamGames } from "../../lib/basketball/mod.ts";
import { writeTable } from "../../lib/io/tables/write.ts";
import { column, read } from "../support/basketball.ts";
import { testInFolder } from "../support/helpers.ts";

const KAGGLE_HEADER =
  "GAME_DATE_EST,GAME_ID,HOME_TEAM_ID,VISITOR_TEAM_ID,SEASON,PTS_home,PTS_away,HOME_TEAM_WINS";
const REFERENCE_HEADER = "Date,Visitor/Neutral,PTS,Home/Neutral,PTS,,Notes";
const LOGS_HEADER = "TEAM_ID,TEAM_ABBREVIATION,TEAM_NAME,GAME_ID,GAME_DATE,MATCHUP,WL,PTS";
const ROWS_HEADER = "game_id,game_date,season_id,team_id_home,team_name_home,win_loss_home," +
  "pts_home,team_id_away,team_name_away,win_loss_away,pts_away";
const OWN_HEADER = "date,home,away,home_points,away_points";

/** The same two games in each layout. */
const LAYOUTS = {
  kaggle: `${KAGGLE_HEADER}
    2011-01-15,21000002,1610612740,1610612751,2010,88.0,99.0,0
    2011-01-14,21000001,1610612751,1610612766,2010,101,90,1`,
  reference: `${REFERENCE_HEADER}
    Fri Jan 14 2011,Charlotte Bobcats,90,New Jersey Nets,101,Box Score,
    Sat Jan 15 2011,New Jersey Nets,99,New Orleans Hornets,88,Box Score,`,
  reversed: `PTS,Home/Neutral,PTS,Visitor/Neutral,Date
    101,New Jersey Nets,90,Charlotte Bobcats,Fri Jan 14 2011
    88,New Orleans Hornets,99,New Jersey Nets,Sat Jan 15 2011`,
  logs: `${LOGS_HEADER}
    1610612766,CHA,Charlotte Bobcats,0021000001,2011-01-14T00:00:00,CHA @ NJN,L,90
    1610612740,NOH,New Orleans Hornets,0021000002,2011-01-15T00:00:00,NOH vs. NJN,L,88
    1610612751,NJN,New Jersey Nets,0021000001,2011-01-14T00:00:00,NJN vs. CHA,W,101
    1610612751,NJN,New Jersey Nets,0021000002,2011-01-15T00:00:00,NJN @ NOH,W,99`,
  rows: `${ROWS_HEADER}
    1,2011-01-14 00:00:00,22010,1,New Jersey Nets,W,101,2,Charlotte Bobcats,L,90
    2,2011-01-15 00:00:00,22010,3,New Orleans Hornets,L,88,1,New Jersey Nets,W,99`,
  elo: `date,season,neutral,playoff,team1,team2,elo_prob1,score1,score2
    2011-01-14,2011,0,,NJN,CHA,0.6,101,90
    2011-01-15,2011,0,,NOH,NJN,0.7,88,99`,
  history: `game_id,_iscopy,year_id,date_game,is_playoffs,team_id,pts,opp_id,opp_pts,game_location
    a,0,2011,1/14/2011,0,NJN,101,CHA,90,H
    a,1,2011,1/14/2011,0,CHA,90,NJN,101,A
    b,0,2011,1/15/2011,0,NOH,88,NJN,99,H`,
  own: `${OWN_HEADER}
    2011-01-15T00:30:00Z,Nets,Bobcats,101,90
    2011-01-15T20:00:00Z,Hornets,Nets,88,99`,
};
const GAMES = [
  ["2011-01-14", "2010-11", "Brooklyn Nets", "Charlotte Hornets", 101, 90],
  ["2011-01-15", "2010-11", "New Orleans Pelicans", "Brooklyn Nets", 88, 99],
];

const brief = ({ games }) =>
  games.select("date", "season", "home", "away", "home_points", "away_points").objects()
    .map(Object.values);

testInFolder("every layout gives the same games, and together they count once", async (folder) => {
  for (const [name, text] of Object.entries(LAYOUTS)) {
    assert.deepEqual(brief(await read(folder, text)), GAMES, name);
  }
  const all = await read(folder, Object.values(LAYOUTS));
  assert.deepEqual(brief(all), GAMES);
  assert.ok(all.notes.includes("Repeated games dropped: 14."));
  await writeTable(all.games, join(folder, "saved.csv"));
  assert.deepEqual((await open(join(folder, "saved.csv"))).games.objects(), all.games.objects());
});

testInFolder("a teams file names ids, before or after its games", async (folder) => {
  const games = `${KAGGLE_HEADER}\n2019-01-01,21800001,7,1610612738,2018,100,90,1`;
  const teams = "TEAM_ID,NICKNAME,CITY\n7,Otters,Alder\n1610612738,Comets,Brill";
  for (const files of [[games, teams], [teams, games]]) {
    assert.deepEqual((await read(folder, files)).teams, ["Alder Otters", "Brill Comets"]);
  }
  await assert.rejects(read(folder, teams), /no games\. A teams file needs its games file/);
});

testInFolder("another league keeps its names through a renaming, in Latin-1", async (folder) => {
  const text = `${ROWS_HEADER}
    1,2019-01-01,22018,1,Kings,W,80,2,Köln,L,70
    2,2019-01-02,22018,3,Málaga,L,,2,Köln 99ers,W,\n`;
  const league = await read(folder, Uint8Array.from(text, (letter) => letter.charCodeAt(0)));
  assert.deepEqual(league.teams, ["Kings", "Köln 99ers", "Málaga"]);
  const { back_to_back, points } = restSummary(league);
  assert.deepEqual([back_to_back.games, back_to_back.wins, points.games], [1, 1, 2]);
});

testInFolder("stages are kept apart, and All-Star games left out", async (folder) => {
  const dates = ["2018-10-15", "2018-10-16", "2019-02-17", "2019-04-14", "2019-04-12"];
  const lines = dates.map((date, i) => `${date},${i + 1}1800001,1,2,2018,100,90,1`);
  const league = await read(folder, [KAGGLE_HEADER, ...lines].join("\n"));
  assert.deepEqual(column(league, "stage"), ["preseason", "regular", "play_in", "playoffs"]);
  assert.match(league.notes[0], /All-Star games left out: 1/);
  const { back_to_back, rested } = restSummary(league);
  assert.deepEqual([back_to_back.games, rested.games], [0, 2]);
  const named = await read(folder, `${LAYOUTS.own}\n2011-02-20,West,East,150,140`);
  assert.deepEqual(brief(named), GAMES);
});

testInFolder("Basketball-Reference tells stages only by a note or a divider", async (folder) => {
  const game = (date, note = "") => `${date},Utah Jazz,90,Miami Heat,95,,${note}`;
  const stages = async (...lines) =>
    column(await read(folder, [REFERENCE_HEADER, ...lines].join("\n")), "stage");
  const [first, last] = [game("Apr 9 2022"), game("Apr 20 2022")];
  assert.deepEqual(await stages(first, "Playoffs,,,,,,", last), ["regular", "playoffs"]);
  assert.deepEqual(
    await stages(first, game("Apr 12 2022", "Play-In Game"), last),
    ["regular", "play_in", "playoffs"],
  );
  assert.match((await read(folder, LAYOUTS.reference)).notes.at(-1), /No file tells play-offs/);
  const both = await read(folder, [LAYOUTS.reference, LAYOUTS.kaggle]);
  assert.doesNotMatch(both.notes.join(), /No file tells/);
});

testInFolder("the bubble is neutral and of 2019-20, as two @ rows are neutral", async (folder) => {
  const bubble = await read(
    folder,
    `${OWN_HEADER}\n2020-10-09,MIA,LAL,1,2\n2020-12-25,MIA,LAL,1,2`,
  );
  assert.deepEqual(column(bubble, "season"), ["2019-20", "2020-21"]);
  assert.deepEqual(column(bubble, "neutral"), [true, false]);
  const logs = await read(folder, LAYOUTS.logs.replace("NJN vs. CHA", "NJN @ CHA"));
  assert.deepEqual(teamGames(logs).array("venue"), ["neutral", "neutral", "home", "away"]);
  const both = await read(folder, [
    LAYOUTS.kaggle,
    LAYOUTS.logs.replace("NJN vs. CHA", "CHA @ NJN"),
  ]);
  assert.deepEqual([brief(both), both.notes[0]], [GAMES, "Repeated games dropped: 2."]);
});

testInFolder("unplayed games are schedule, unless the season has passed them", async (folder) => {
  const league = await read(
    folder,
    `${OWN_HEADER}\n2019-01-01,A,B,,\n2019-01-02,A,C,80,70\n2019-01-03,B,A,0,0`,
  );
  assert.deepEqual(column(league, "status"), ["postponed", "played", "scheduled"]);
  assert.deepEqual(teamGames(league, { team: "A" }).array("back_to_back"), [false, true]);
  assert.equal(restSummary(league).back_to_back.games, 0);
});

testInFolder("files that disagree on a result are named", async (folder) => {
  const league = await read(folder, [LAYOUTS.kaggle, LAYOUTS.elo.replace("101,90", "90,101")]);
  assert.deepEqual(brief(league), GAMES);
  assert.match(league.notes[0], /1\.csv: line 2: .* another result on line 3 of .*0\.csv/);
});

testInFolder("an unknown layout asks for a mapping, and reads with one", async (folder) => {
  const text = "Tag;Heim;Gast;H;G\n03.04.2019;A;B;80;70";
  const columns = { date: "Tag", home: "Heim", away: "Gast", home_points: "H", away_points: "G" };
  await assert.rejects(read(folder, text), /0\.csv: not a known layout.*"Heim".*--columns/);
  await assert.rejects(read(folder, text, { columns }), /--date-order/);
  await assert.rejects(read(folder, text, { columns: { ...columns, away: "X" } }), /named "X"/);
  await assert.rejects(
    read(folder, text, { columns: { day: "Tag" } }),
    /columns: expected FIELD=COLUMN/,
  );
  assert.deepEqual(
    brief(await read(folder, text, { columns, dateOrder: "dmy" })),
    [["2019-04-03", "2018-19", "A", "B", 80, 70]],
  );
});

testInFolder("a bad row is refused by its line", async (folder) => {
  const faults = {
    "2019-01-01,A,B,80,": /line 2: only one side has points/,
    "2019-01-01,A,B,-3,70": /line 2, column "home_points": expected a whole number/,
    "2019-01-01,A,a,80,70": /line 2: a is on both sides/,
    "2019-01-01,,B,80,70": /line 2, column "home": the team is missing/,
    ",A,B,80,70": /line 2, column "date": the date is missing/,
  };
  await assert.rejects(read(folder, "Date,Visitor/Neutral,Home/Neutral,PTS,PTS"), /whose points/);
  for (const [line, message] of Object.entries(faults)) {
    await assert.rejects(read(folder, `${OWN_HEADER}\n${line}`), message);
  }
});

testInFolder(
  "Basketball-Reference's credits are no games, and its .xls is named",
  async (folder) => {
    const credits = [
      'Provided by <a href="/x">Basketball-Reference.com</a>: <a href="/y">View</a><br>Generated 1/2/2024.',
      "Provided by Basketball-Reference.com: View Original Table\r\nGenerated 1/2/2024.",
    ];
    for (const credit of credits) {
      const text = `--- When using SR data, please cite us.\n\n${LAYOUTS.reference}\n\n${credit}`;
      assert.deepEqual(brief(await read(folder, new TextEncoder().encode(text))), GAMES);
    }
    await assert.rejects(read(folder, "<html><table></table></html>"), /a web page, not CSV/);
  },
);

testInFolder("a folder's prose is passed over, but not its broken games", async (folder) => {
  const prose = "Games\nScores, dates\nand more, by day, by team, and so on\nThanks, all\n";
  Deno.writeTextFileSync(join(folder, "README.txt"), prose);
  Deno.writeTextFileSync(join(folder, "games.csv"), LAYOUTS.reference);
  const league = await open(folder, { onNotice() {} });
  assert.deepEqual(brief(league), GAMES);
  assert.match(league.notes[0], /^Passed over .*README\.txt/);
  Deno.writeTextFileSync(join(folder, "more.csv"), `${OWN_HEADER}\n2011-01-20,A,B,1,2,3\n`);
  await assert.rejects(open(folder, { onNotice() {} }), /more\.csv, line 2/);
});

testInFolder("an Elo file with a row for each side has the right host", async (folder) => {
  const text = `date,season,neutral,playoff,team1,team2,score1,score2,is_home
    2011-01-14,2011,0,,CHA,NJN,90,101,0
    2011-01-14,2011,0,,NJN,CHA,101,90,1
    2011-01-15,2011,1,,NOH,NJN,88,99,0
    2011-01-15,2011,1,,NJN,NOH,99,88,0`;
  assert.deepEqual(brief(await read(folder, text)), GAMES);
});

testInFolder("the NBA's own codes are told of in one sentence", async (folder) => {
  const league = await read(folder, LAYOUTS.elo);
  assert.deepEqual(league.notes, [
    "NBA codes, nicknames and former names stand for today's franchises.",
  ]);
  for (const team of ["NOP", "Hornets", 1610612740]) {
    assert.deepEqual(teamGames(league, { team }).array("team"), ["New Orleans Pelicans"]);
  }
});

testInFolder("another league's files are joined by name, or by an alias", async (folder) => {
  const file = (...pairs) =>
    [OWN_HEADER, ...pairs.map((own) => `2019-01-01,${own},80,70`)].join("\n");
  const first = file("Alder Otters,Brill Comets", "Cray Foxes,Dale Owls");
  const short = await read(folder, [first, file("Alder,Brill", "Cray,Dale Owls")]);
  assert.equal(short.games.numRows(), 2);
  assert.match(short.notes.join(), /Took "Alder" for Alder Otters/);
  const later = [first, file("Alder,Brill", "Cray,Dale Owls"), file("Alder,Alder Otters")];
  assert.deepEqual((await read(folder, later)).teams.slice(0, 2), ["Alder", "Alder Otters"]);
  const lone = [first, file("Alder,Brill Comets")];
  assert.match((await read(folder, lone)).notes.join(), /Kept "Alder" apart from Alder Otters/);
  const aliased = await read(folder, lone, { aliases: { Alder: "Alder Otters" } });
  assert.deepEqual(aliased.games.objects(), short.games.objects());
});
