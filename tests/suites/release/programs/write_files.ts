// Run with the release alone: its stores and models, and the synthetic inputs of the other programs.
import { basketball, football, writeTable } from "dugout";
import { dugout, json, serve } from "./cli.ts";
import { commandLines } from "./command_tree.ts";
import { released } from "./findings.ts";

const load = (path) => import(released(path).href);
const { ndjson } = await load("tests/support/football.ts");
const write = Deno.writeTextFileSync;

async function wyscout() {
  const { sampleLeague } = await load("lib/football/sample/mod.ts");
  const league = sampleLeague({ clubs: 4 });
  const matches = Array.from(league.matches(), ({ record, events }) => [record, ...events]);
  const cutShort = matches.at(-2).slice(0, 500);
  const records = [...matches.slice(0, -2).flat(), "{ not JSON", { eventId: 8 }, ...cutShort];
  write("stream.ndjson", ndjson(records));
  write("later.ndjson", ndjson(matches.at(-1)));
  write("players.csv", league.playersCsv);
  write("teams.csv", league.teamsCsv);
  await json("ingest stream.ndjson --players players.csv --teams teams.csv --store wyscout");
  // A window of its own tells these values from any refit.
  await json("values --store wyscout --k 3");
}

async function statsbomb() {
  const { at, event, goal, lineups, oneMatch, record, threeSeasons, writeFiles } = await load(
    "tests/support/statsbomb.ts",
  );
  const play = [
    event("Pass", 106, { end_location: [100, 20], height: "High Pass", cross: true }),
    event("Pass", 206, { end_location: [30, 70], outcome: "Incomplete" }),
    event("Pass", 107, { end_location: [114, 40], type: "Corner" }, { location: [120, 0] }),
    event("Carry", 110, { end_location: [102, 36] }),
    event("Duel", 203, { type: "Tackle", outcome: "Won" }),
    event("Foul Committed", 204, { card: "Yellow Card" }),
    event("Shot", 111, { outcome: "Saved", body_part: "Head" }, { location: [112, 44] }),
    goal(110, { location: [108, 40] }),
    event("Substitution", 111, { replacement: { id: 114, name: "José Número114" } }, at(2, 20)),
    event("Pass", 114, { end_location: [70, 40] }, { ...at(2, 25), timestamp: "soon" }),
  ];
  const events = (play) => oneMatch(play)["events/1.json"];
  writeFiles("open-data", {
    ...threeSeasons(),
    "events/1.json": events(play),
    "events/2.json": events([goal(110), event("Pass", 106, {}, { team: "nobody" })]),
  });
  writeFiles("open-data-later", {
    "matches/7/70.json": [record(4, [0, 1])],
    "lineups/4.json": lineups(),
    "events/4.json": events([goal(210)]),
  });
  await football.ingest("open-data", { store: "statsbomb" });
  await json("values --store statsbomb --k 3");
}

/** The executors' two steps, with a sort standing in for Spark's shuffle. */
async function spark() {
  const { decodeStep } = await load("lib/football/spark/decode.ts");
  const { assembleStep } = await load("lib/football/spark/assemble.ts");
  const { beginOutput, finishOutput } = await load("lib/football/spark/output.ts");
  const { namedRoster } = await load("lib/football/feeds/sources.ts");
  const through = (makeStep, lines) => {
    const output = [];
    const step = makeStep((line) => output.push(line));
    lines.forEach((line) => step.take(line));
    step.end();
    return output;
  };
  const lines = Deno.readTextFileSync("stream.ndjson").trimEnd().split("\n");
  const rows = through(decodeStep, lines.map((line) => `0.txt\t0\t=${line}`))
    .map((row) => row.split("\t")).sort((a, b) => a[1] - b[1] || a[3] - b[3] || a[4] - b[4]);
  await beginOutput("spark");
  Deno.mkdirSync("spark/parts");
  write("spark/parts/part-0", ndjson(through(assembleStep, rows.map((row) => row.join("\t")))));
  const roster = await namedRoster({ players: "players.csv", teams: "teams.csv" });
  await finishOutput("spark", { sources: ["stream.ndjson"], roster });
}

async function cricket() {
  const { sampleFiles } = await load("lib/cricket/sample/mod.ts");
  for (const [format, count] of [["test", 12], ["odi", 120]]) {
    Deno.mkdirSync(format);
    for (const { id, json } of sampleFiles(format).take(count)) {
      write(`${format}/${id}.json`, JSON.stringify(json));
    }
  }
  const { FIXTURES, GROUP, resultsList } = await load("tests/support/cricket_tournament.ts");
  write("fixtures.csv", FIXTURES);
  write("cup.csv", resultsList(...GROUP));

  const { nthBall } = await load("tests/support/wickets.ts");
  const wickets = [{ kind: "bowled", player: "Ann" }];
  const balls = Array.from({ length: 150 }, (_, n) => nthBall(n, n === 70 ? { wickets } : {}));
  write("balls.json", JSON.stringify(balls));
  await dugout(..."cricket wickets train test --store wickets".split(" "));
  await using service = await serve("cricket wickets serve --port 0 --threshold 0 --store wickets");
  for (const ball of balls.slice(0, -1)) await service.ask("/balls", JSON.stringify(ball), 201);
}

async function results() {
  const { CLUBS, seasonRows, writeRows } = await load("tests/support/results.ts");
  const odds = { B365H: 2.2, B365D: 3.3, B365A: 3.4, PSCH: 2.1, PSCD: 3.4, PSCA: 3.6 };
  for (const year of [2019, 2020]) {
    writeRows(".", `${year}.csv`, seasonRows(CLUBS, { year }).map((row) => ({ ...row, ...odds })));
  }
  await writeTable((await basketball.open()).games, "games.csv");
}

for (const step of [wyscout, statsbomb, spark, cricket, results]) await step();
write("schemas.json", await dugout("schemas"));
write("command_lines.json", JSON.stringify(await commandLines()));
