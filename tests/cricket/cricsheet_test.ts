// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { matchFromJson } from "../../lib/cricket/feeds/cricsheet/json.ts";
import { career, deliveries, players, scores } from "../../lib/cricket/mod.ts";
import { sampleFiles, sampleMatches } from "../../lib/cricket/sample/mod.ts";
import { asCsv, asYaml, ball, innings, match, openFiles, out } from "../support/cricket.ts";
import { testInFolder } from "../support/helpers.ts";

const TWO = [{ kind: "lbw", player_out: "A Ann" }, { kind: "retired hurt", player_out: "C Cy" }];
const SOUTH = { batter: "B Bo", non_striker: "E Ed", bowler: "A Ann" };
const MATCH = match([
  // The tenth delivery is numbered 0.10, which as a number is the first.
  innings([[...Array(9).fill(ball(0, { wides: 1 })), ball(4)], [
    ball(0, undefined, { wickets: TWO }),
  ]]),
  innings([[ball(2, { noballs: 1 }, SOUTH), out("run out", "E Ed", SOUTH)]], { team: "South" }),
  innings([[ball(6)]], { super_over: true }),
]);
const single = (runs, info) => match([innings([[ball(runs)]])], info);

testInFolder("JSON, YAML and csv2 give the same tables and ids", async (folder) => {
  const json = await openFiles(folder, { "7.json": MATCH });
  assert.equal(deliveries(json).numRows(), 14);
  for (const files of [{ "7.yaml": asYaml(MATCH) }, asCsv(MATCH)]) {
    const data = await openFiles(folder, files);
    assert.deepEqual(deliveries(data).objects(), deliveries(json).objects());
    assert.deepEqual(scores(data).objects(), scores(json).objects());
    for (const id of ["12e45678", "00123456"]) assert.deepEqual(career(data, id), career(json, id));
  }
});

testInFolder("a match given twice counts once, and a double-header twice", async (folder) => {
  const copies = { "7.json": MATCH, "copy of 7.yaml": asYaml(MATCH), ...asCsv(MATCH) };
  assert.equal(career(await openFiles(folder, copies), "Ann").batting.runs, 4);
  const { matches, batting } = career(
    await openFiles(folder, { ...copies, "8.json": single(1) }),
    "Ann",
  );
  assert.deepEqual([matches, batting.runs], [2, 5]);
});

testInFolder("a file without a registry joins the player who has one", async (folder) => {
  const old = asYaml(single(2, { dates: ["2019-01-01"], registry: undefined }));
  const ann = career(await openFiles(folder, { "1.yaml": old, "2.json": single(1) }), "A Ann");
  assert.deepEqual([ann.id, ann.batting.runs], ["12e45678", 3]);
});

testInFolder("full names find initials, and namesakes are listed", async (folder) => {
  const one = await openFiles(folder, { "1.json": single(1) });
  assert.equal(career(one, "alice ann").name, "A Ann");
  assert.throws(() => career(one, "Zoe Ann"), /No player "Zoe Ann"/);
  const other = single(2, { dates: ["2021-01-01"], registry: { people: { "A Ann": "ffff0000" } } });
  const two = await openFiles(folder, { "1.json": single(1), "2.json": other });
  assert.throws(() => career(two, "Alice Ann"), /fits several players.*12e45678.*ffff0000/s);
  assert.equal(career(two, "ffff0000").batting.runs, 2);
});

testInFolder("formats are never added up", async (folder) => {
  const test = single(2, { dates: ["2021-01-01"], match_type: "Test" });
  const data = await openFiles(folder, { "1.json": single(1), "2.json": test });
  assert.throws(() => career(data, "Ann"), /several formats \(odi: 1, test: 1\)/);
  assert.throws(() => career(data, "Ann", { format: "t20" }), /no t20 matches/);
  assert.equal(career(data, "Ann", { format: "test" }).batting.runs, 2);
  assert.deepEqual(players(data).slice(0, 2).array("format"), ["test", "odi"]);
});

testInFolder("each bad file is reported with its place and cause", async (folder) => {
  const data = await openFiles(folder, {
    "1.json": single(1),
    "2.json": '{\n"info": oops}',
    "3.json": single(-1),
    "4.json": match([innings([[{ ...ball(1), runs: { batter: 1, extras: 0, total: 3 } }]])]),
    "5.yaml": "info:\n  a: [\ninnings: 1",
    ...asCsv(match([innings([[out("eaten")]])])),
    "9_info.csv": "version,2.1.0\ninfo,team,North\n",
    "README.txt": "Synthetic.",
  });
  const expected = [
    /2\.json, line 2, column 9: not valid JSON/,
    /3\.json: .*innings\[0\]\.overs\[0\]\.deliveries\[0\]\.runs\.batter/,
    /4\.json, innings 1, ball 0\.1: the total is 3/,
    /5\.yaml: not valid YAML: .*line 3/,
    /7\.csv, line 2, column "wicket_type": "eaten"/,
    /9_info\.csv: an info file without its balls/,
  ];
  assert.deepEqual([data.matches.length, data.problems.length], [1, expected.length]);
  expected.forEach((pattern, i) => assert.match(data.problems[i], pattern));
  await assert.rejects(openFiles(folder, { "2.json": "{}" }), /2\.json: not a Cricsheet match/);
});

Deno.test("the sample is valid Cricsheet JSON, the same each time, and its results add up", () => {
  const read = Array.from(sampleFiles("t20"), ({ id, json }) => matchFromJson(json, id, id));
  assert.deepEqual(read, sampleMatches("t20"));
  for (const own of read.filter(({ outcome }) => outcome.result === "win")) {
    const chase = scores({ matches: [own] }).object(1);
    assert.equal(own.outcome.winner === chase.team, chase.runs >= chase.target_runs);
    assert.ok(chase.balls <= chase.target_balls);
  }
});
