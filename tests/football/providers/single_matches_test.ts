// @ts-nocheck: tests need no types.
// Synthetic single matches, as people hold them.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { join } from "node:path";
import { football } from "../../../lib/mod.ts";
import { ingestFeeds, rowFor, rows } from "../../support/feeds.ts";
import { event, ingested, match, ndjson, record } from "../../support/football.ts";
import { testInFolder } from "../../support/helpers.ts";
import * as sb from "../../support/statsbomb.ts";

const ELEVENS = [100, 200].flatMap((base) => Array.from({ length: 11 }, (_, i) => base + i + 1));
const at = (matchPeriod, minute) => ({ matchPeriod, eventSec: 60 * minute });

/** 111 is last seen in minute 58, and 112 first in minute 62. Team 2 is listed first. */
function wrapped(change = (one) => one) {
  const play = [
    ...ELEVENS.map((id) => event(id, 8, [1801], at("1H", 1))),
    event(111, 8, [1801], at("2H", 13)),
    event(112, 10, [101, 1801], at("2H", 17)),
    ...ELEVENS.filter((id) => id !== 111).map((id) => event(id, 8, [1801], at("2H", 44))),
  ].map((one, i) =>
    change({ ...one, id: i + 1, matchId: 7, teamId: Math.floor(one.playerId / 100) })
  );
  const player = { wyId: 112, firstName: "Ann", lastName: "Reed", birthDate: "1995-01-01" };
  return `{"events": ${JSON.stringify(play)},
    "teams": {"2": {"team": {"wyId": 2, "name": "Brill"}}, "1": {"wyId": 1, "name": "Ashby"}},
    "players": {"1": [null, {"player": ${JSON.stringify(player)}}]}}`;
}

testInFolder("Wyscout's events alone give a sheet, and say what it assumes", async (folder) => {
  const { season, report } = await ingestFeeds(folder, { "a.json": wrapped() }, ["a.json"]);
  assert.deepEqual([report.rated, report.rejected], [1, 0]);
  assert.deepEqual(season.matches.array("label"), ["Brill - Ashby, 0 - 1"]);
  const { minutes, goals, age } = rowFor(season.appearances, "Ann Reed");
  assert.deepEqual([minutes, goals, age], [30, 1, null]);
  assert.equal(rowFor(season.appearances, "Player 111").minutes, 60);
  assert.match(report.warnings.at(-1), /date is unknown.*at home.*score is counted.*estimated/);
});

testInFolder("the API's codes and places as text read as the public data", async (folder) => {
  const api = ({ eventId, subEventId, ...rest }) => ({
    ...rest,
    eventName: eventId,
    subEventName: subEventId,
    positions: [{ x: "80", y: "40" }],
  });
  const { season, report } = await ingestFeeds(folder, { "a.json": wrapped(api) });
  assert.deepEqual([report.rated, report.rejected], [1, 0]);
  assert.deepEqual(rows(season.events, "kind", "x")[23], ["shot", 80]);
});

testInFolder("a match's record outranks an estimate, whichever comes first", async (folder) => {
  await ingestFeeds(folder, { "a.json": wrapped() });
  for (const files of [{ "matches.json": [record(7)] }, { "a.json": wrapped() }]) {
    const { season, report } = await ingestFeeds(folder, files);
    assert.deepEqual(season.matches.array("label"), [record(7).label]);
    assert.doesNotMatch(report.warnings.join(), /unknown/);
  }
});

const statsBomb = sb.oneMatch([sb.goal(210, sb.at(1, 5))], [0, 1]);
const [events, lineups] = [statsBomb["events/1.json"], statsBomb["lineups/1.json"]];

testInFolder("StatsBomb's events alone are rated, under the id in their name", async (folder) => {
  const named = events.map((one) => ({ ...one, team: { ...one.team, name: `T${one.team.id}` } }));
  const { season, report } = await ingestFeeds(folder, { "2020_events_7298.json": named });
  assert.deepEqual(rows(season.matches, "match_id", "label"), [[sb.own(7298), "T1 - T2, 0 - 1"]]);
  assert.equal(rowFor(season.players, "José Número210").goals, 1);
  assert.match(report.warnings.at(-1), /date is unknown.*score is counted from the events$/);
});

testInFolder("StatsBomb's files find each other under any names", async (folder) => {
  const other = sb.record(2, [3, 3], { away_team: { away_team_id: 3, away_team_name: "Cley" } });
  const files = { "a.json": events, "b.json": lineups, "c.json": [sb.record(1, [0, 1]), other] };
  const { season, notices, problems } = await ingestFeeds(folder, files);
  assert.deepEqual(rows(season.matches, "match_id", "date"), [[sb.own(1), "2020-03-01"]]);
  assert.equal(rowFor(season.players, "José Número110").short_name, "Pepito");
  assert.match(notices[0], /a.json has no match id.*taken for match 1/);
  assert.deepEqual(problems, []);
});

testInFolder("a match with no id is known again by its content", async (folder) => {
  await ingestFeeds(folder, { "final.json": events });
  const { report } = await ingestFeeds(folder, { "copy.json": events });
  assert.deepEqual([report.store.matches, report.changed], [1, 0]);
});

Deno.test("a scorer whom the sheet does not bring on keeps his goal", async () => {
  const home = { score: 1, substitutions: [{ playerIn: 0, playerOut: 111, minute: 90 }] };
  const { season } = await ingested(match(1, [event(112, 10, [101, 1801])], { home }));
  const { goals, matches } = rowFor(season.players, "Player 112");
  assert.deepEqual([goals, matches], [1, 0]);
});

testInFolder("a stray byte spoils no other accent, and is reported", async (folder) => {
  const label = "Sîl - Ve#çnî, 0 - 0";
  const bytes = Buffer.from(ndjson([...match(1, [], { label }), ...match(2, [], { label })]));
  const [path, store, problems] = [join(folder, "a.jsonl"), join(folder, "store"), []];
  await Deno.writeFile(path, bytes.map((byte) => byte === 0x23 ? 0xeb : byte));
  await football.ingest(path, { store, onProblem: (problem) => problems.push(problem) });
  const labels = (await football.open(store)).matches.array("label");
  assert.deepEqual(labels, Array(2).fill("Sîl - Veëçnî, 0 - 0"));
  assert.deepEqual(problems.map(({ kind, line }) => [kind, line]), [["warning", 1], [
    "warning",
    4,
  ]]);
});

testInFolder("a known format that is not read is named", async (folder) => {
  for (
    const [text, name] of [
      ["<file><ALL_INSTANCES><instance/></ALL_INSTANCES></file>", /Sportscode XML/],
      ['[{"index": 0, "gameTime": {"gameTimeInSec": 0}}]', /Impect data/],
      ["<PutDataRequest><Positions><FrameSet/>", /Sportec tracking/],
      ["100:0,1,9,6,-913,0.00;1,2,4,7,20,0.00;:", /TRACAB tracking/],
      ["game_id,period_id,time_seconds,x,y,dx,dy\n", /Atomic-SPADL/],
    ]
  ) {
    await assert.rejects(ingestFeeds(folder, { a: text }, ["a"]), name);
    const { notices } = await ingestFeeds(folder, { a: text, "b.ndjson": ndjson(match(1)) });
    assert.match(notices[0], name);
  }
});
