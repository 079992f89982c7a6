// @ts-nocheck: tests need no types.
// Columns that change what a row means: league, zone, stage and status. All games are synthetic.
import assert from "node:assert/strict";
import { restSummary, teamGames } from "../../lib/basketball/mod.ts";
import { isoDate } from "../../lib/io/tables/dates.ts";
import { column, read } from "../support/basketball.ts";
import { testInFolder } from "../support/helpers.ts";

const OWN = "date,home,away,home_points,away_points";
const FIXTURES = `Match Number,Round Number,Date,Location,Home Team,Away Team,Result
  1,1,02/11/2031 03:00,Bay Hall,Sacramento Kings,Phoenix Suns,101 - 99
  2,1,02/11/2031 22:00,Sun Hall,Phoenix Suns,Miami Heat,
  3,1,05/11/2031 19:00,Accor Arena,Sacramento Kings,Miami Heat,
  4,Finals,06/06/2032 01:00,TBA,To be announced,To be announced,`;

testInFolder("a game id's first two digits are its league", async (folder) => {
  const games = [
    ["0022400001", "2024-11-01", "CHI", "DAL"],
    ["1522400001", "2024-07-12", "CHI", "DAL"],
    ["1622400002", "2024-07-13", "DAL", "CHI"],
    ["2022400001", "2024-11-02", "ELK", "FOX"],
    ["1022400001", "2024-06-02", "CHI", "DAL"],
  ];
  const logs = "SEASON_ID,GAME_ID,GAME_DATE,MATCHUP,WL,PTS\n" +
    games.flatMap(([id, date, home, away]) => [
      `22024,${id},${date},${home} vs. ${away},W,90`,
      `22024,${id},${date},${away} @ ${home},L,80`,
    ]).join("\n");
  const nba = await read(folder, logs);
  assert.deepEqual(column(nba, "date"), ["2024-11-01"]);
  assert.match(nba.notes[0], /Kept NBA, and left out 2 games of Summer League, 1 game of /);
  const women = await read(folder, logs, { league: "wnba" });
  assert.deepEqual([women.teams, women.seasons], [["CHI", "DAL"], ["2024"]]);
  const summer = await read(folder, logs, { league: "summer-league" });
  assert.deepEqual(column(summer, "neutral"), [true, true]);
  await assert.rejects(read(folder, logs, { league: "ABA" }), /files name NBA, Summer League/);
});

testInFolder("league, gender, stage and neutral columns are read unasked", async (folder) => {
  const text = `${OWN},gender,playoff,neutral_site
    2020-01-01,A,B,80,70,men,0,0
    2020-01-02,A,B,60,70,women,0,0
    2020-01-03,A,B,80,70,men,1,1`;
  const league = await read(folder, text);
  assert.deepEqual(column(league, "stage"), ["regular", "playoffs"]);
  assert.deepEqual(column(league, "neutral"), [false, true]);
  assert.match(league.notes[0], /Kept men, and left out 1 game of women/);
  assert.equal((await read(folder, text, { league: "all" })).games.numRows(), 3);
});

testInFolder("times of no zone take it from the option or the name, or stop", async (folder) => {
  const dates = ["2031-11-01", "2031-11-02", "2031-11-05"];
  for (const options of [{ timeZone: "UTC" }, { name: "-UTC" }]) {
    const league = await read(folder, FIXTURES, options);
    assert.deepEqual(column(league, "date"), dates);
    assert.deepEqual(column(league, "home_points"), [101, null, null]);
    assert.deepEqual(column(league, "neutral"), [false, false, true]);
    assert.deepEqual(teamGames(league, { team: "Suns" }).array("back_to_back"), [false, true]);
  }
  const sydney = await read(folder, `${OWN}\n2031-11-02 1:30 PM,Kings,Suns,,`, {
    timeZone: "Australia/Sydney",
  });
  assert.deepEqual(column(sydney, "date"), ["2031-11-01"]);
  await assert.rejects(read(folder, FIXTURES), /line 2: 1 of 3 games .* --time-zone UTC/);
  await assert.rejects(read(folder, FIXTURES, { timeZone: "Mars" }), /timeZone: expected a zone/);
});

testInFolder("another league's UTC times give its local dates", async (folder) => {
  const dates = async (stamps, options) =>
    column(
      await read(folder, [OWN, ...stamps.map((at) => `2022-${at},A,B,80,70`)].join("\n"), options),
      "date",
    ).map((date) => date.slice(5));
  assert.deepEqual(await dates(["07-02T01:30Z", "07-03T20:00Z"]), ["07-01", "07-03"]);
  assert.deepEqual(await dates(["07-02T04:00Z", "07-03T10:30Z"]), ["07-02", "07-03"]);
  assert.deepEqual(await dates(["07-02T05:00Z"], { timeZone: "Asia/Tokyo" }), ["07-02"]);
  assert.deepEqual(await dates(["07-02T22:00-07:00"]), ["07-02"]);
});

testInFolder("seasons are cut where the league rests", async (folder) => {
  const seasons = async (...dates) =>
    column(await read(folder, [OWN, ...dates.map((on) => `${on},A,B,80,70`)].join("\n")), "season");
  assert.deepEqual(await seasons("2021-08-30", "2021-09-02", "2022-05-20"), [
    "2021",
    "2021",
    "2022",
  ]);
  assert.deepEqual(
    await seasons("2021-08-30", "2021-09-02", "2022-02-01", "2022-08-29"),
    ["2021-22", "2021-22", "2021-22", "2022-23"],
  );
});

testInFolder("ESPN's schedules and team box scores tell stage and status", async (folder) => {
  const schedule = "game_date,season,season_type,type_abbreviation,status_type_name,neutral_site," +
    `home_display_name,home_score,away_display_name,away_score
    2030-10-10,2031,1,STD,STATUS_FINAL,TRUE,Miami Heat,90,LA Clippers,91
    2030-11-01,2031,2,STD,STATUS_FINAL,FALSE,Miami Heat,100,LA Clippers,95
    2030-12-15,2031,2,CC,STATUS_FINAL,TRUE,Miami Heat,100,LA Clippers,95
    2031-04-15,2031,5,STD,STATUS_FINAL,FALSE,Miami Heat,99,Utah Jazz,98
    2031-04-20,2031,3,RD16,STATUS_HALFTIME,FALSE,Miami Heat,50,Utah Jazz,48
    2031-04-21,2031,3,RD16,STATUS_POSTPONED,FALSE,Miami Heat,0,Utah Jazz,0`;
  const league = await read(folder, schedule);
  assert.deepEqual(league.seasons, ["2030-31"]);
  assert.deepEqual(
    column(league, "stage"),
    ["preseason", "regular", "cup_final", "play_in", "playoffs"],
  );
  assert.deepEqual(column(league, "home_won"), [false, true, true, true, null]);
  assert.match(league.notes[0], /called off .*: 1/);
  const box = "game_date,season_type,team_home_away,team_display_name,team_score," +
    `opponent_team_display_name,opponent_team_score
    2030-11-01,2,away,LA Clippers,95,Miami Heat,100
    2030-11-01,2,home,Miami Heat,100,LA Clippers,95`;
  assert.deepEqual((await read(folder, box)).games.objects(), [league.games.object(1)]);
  assert.equal(restSummary(await read(folder, [box, schedule])).rested.games, 2);
});

testInFolder("two games a day, an overlong season and an empty file are told", async (folder) => {
  const notes = async (...files) => (await read(folder, files)).notes.join();
  const twice = `${OWN}\n2020-01-01,A,B,80,70\n2020-01-01,A,C,80,70`;
  assert.match(
    await notes(twice, OWN),
    /1\.csv: it lists no games.*twice in a day 1 time, first A /,
  );
  const season = (length) =>
    [OWN, ...Array.from({ length }, (_, i) => `${isoDate(17_830 + i)},Heat,Jazz,90,80`)].join("\n");
  assert.match(await notes(season(83)), /Miami Heat have 83 regular-season games in 2018-19/);
  assert.doesNotMatch(await notes(season(82)), /the NBA plays/);
});
