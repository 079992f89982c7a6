// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { join } from "node:path";
import { ingestInto } from "../../../lib/football/ingest/ingest.ts";
import { dataOf, seasonOf } from "../../../lib/football/season.ts";
import { storeInMemory } from "../../../lib/football/store/store.ts";
import { tablesOf } from "../../support/football.ts";
import { assertClose, testInFolder } from "../../support/helpers.ts";
import * as opta from "../../support/opta.ts";

const { optaMatch, play, whoScored } = opta;

/** Ingests each set of files in turn into one store. */
async function read(folder, ...drops) {
  const [store, problems] = [storeInMemory(), []];
  const options = { onNotice() {}, onProblem: ({ reason }) => problems.push(reason) };
  let report;
  for (const files of drops) {
    const own = opta.writeFiles(Deno.makeTempDirSync({ dir: folder }), files);
    report = await ingestInto(store, own, options);
  }
  const season = seasonOf(store);
  const data = dataOf(season);
  const events = season.events.objects().filter(({ type }) => type !== "marker");
  return { store, report, problems, season, data, events, sheet: data.matches[0]?.sheet };
}

const PLAYS = [
  play(1, "10:00", 106, 1, { 140: 83, 141: 78.9, 4: true }, { n: 7 }),
  play(1, "10:02", 110, 16, { 29: true, 55: 7, 15: true, 214: true, 102: 54.8 }, { x: 88.5 }),
  play(1, "20:00", 210, 15, { 82: true }),
  play(1, "20:00", 102, 10, { 94: true }),
  play(1, "21:00", 210, 15, { 82: true, 101: true }),
  play(1, "22:00", 210, 16, {}, { type: 43 }),
  play(1, "45:40", 207, 3, {}, { outcome: 0 }),
  play(1, "45:40", 103, 7, {}, { outcome: 0 }),
  play(2, "45:10", 104, 1, { 107: true }),
  play(2, "50:00", 104, 4, {}, { outcome: 0 }),
  play(2, "50:00", 208, 4),
  play(2, "50:10", 104, 17, { 33: true }, { x: 0, y: 0 }),
  play(2, "60:30", 101, 18, {}, { n: 8 }),
  play(2, "60:30", 112, 19, { 55: 8, 44: "Goalkeeper" }),
  play(2, "70:00", 211, 16, { 9: true }),
  play(2, "80:00", 202, 16, { 28: true }, { x: 4 }),
];
const MATCH = optaMatch(PLAYS, { score: [2, 1] });

const WRAPPERS = {
  "WhoScored's JSON": (match) => ({ "1700001.json": whoScored(match) }),
  "a saved page": (match) => ({ "saved.html": opta.whoScoredPage(match) }),
  "F24 with F7": (match) => ({ "a.xml": opta.f24(match), "b.xml": opta.f7(match) }),
  "the widgets' JSON": (match) => ({ "match.json": opta.widgetJson(match) }),
  "MA3 with MA1": (match) => ({ "a.json": opta.ma3(match), "b.json": opta.ma1(match) }),
};

testInFolder("every wrapper gives the same match", async (folder) => {
  for (const [name, wrap] of Object.entries(WRAPPERS)) {
    const { problems, data, events, sheet } = await read(folder, wrap(MATCH));
    assert.deepEqual(problems, [], name);
    assert.deepEqual(
      [sheet.label, sheet.kickoff, sheet.venue],
      ["Harbour Town - Moor Rovers, 2 - 1", "2023-08-12T14:00:00Z", "The Quay"],
    );
    const told = events.map((it) => `${data.player(it.player_id).name}: ${it.kind} ${it.result}`);
    assert.deepEqual(told, [
      "Fen Keel: pass success",
      "Jem Keel: shot success",
      "Ash Heath: save fail",
      "Jem Heath: shot fail",
      "Bo Keel: block null",
      "Jem Heath: shot success",
      "Gus Heath: take_on fail",
      "Cal Keel: tackle neutral",
      "Dev Keel: throw_in success",
      "Dev Keel: foul null",
      "Hal Heath: other null",
      "Dev Keel: card null",
      "Kit Heath: penalty success",
      "Lev Keel: save fail",
      "Bo Heath: touch null",
    ], name);
    const [pass, goal] = events;
    assert.deepEqual([pass.tags, goal.tags], [
      "accurate assist key_pass through",
      "goal accurate opportunity head_or_body head",
    ]);
    // The corner of the penalty area on the attackers' left, and the penalty spot.
    assertClose(pass.end_x * 1.05, 88.5, 0.01);
    assertClose(pass.end_y * 0.68, 13.84, 0.01);
    assertClose(goal.x * 1.05, 94, 0.01);
    assert.deepEqual([events[11].x, events[8].seconds], [null, 10]);
    const played = new Map(
      data.rated[0].appearances.map((it) => [data.player(it.player).name, it]),
    );
    assert.deepEqual(["Ash", "Lev", "Dev", "Bo"].map((it) => played.get(`${it} Keel`).minutes), [
      60,
      30,
      50,
      90,
    ]);
    assert.deepEqual(
      ["Lev", "Bo", "Jem"].map((it) => data.player(played.get(`${it} Keel`).player).role),
      ["GK", "DF", "FW"],
    );
  }
});

testInFolder("extra time counts in the score, and a shoot-out only decides", async (folder) => {
  const kicks = (start) => [
    play(5, `${start}:10`, 110, 16, { 9: true }),
    play(5, `${start}:50`, 210, 13, { 9: true }),
    play(5, `${start + 1}:30`, 111, 16, { 9: true }),
  ];
  const late = [play(3, "95:00", 110, 16), play(4, "120:30", 210, 16)];
  const long = optaMatch([...late, ...kicks(121)], {
    periods: [1, 2, 3, 4],
    score: [1, 1],
    shootOut: [2, 0],
  });
  for (const wrap of Object.values(WRAPPERS)) {
    const { sheet, data, events, problems } = await read(folder, wrap(long));
    assert.deepEqual([sheet.label, problems], ["Harbour Town - Moor Rovers, 1 - 1 (P)", []]);
    assert.deepEqual([sheet.winner, sheet.home.shootOutScore, sheet.away.shootOutScore], [
      sheet.home.id,
      2,
      0,
    ]);
    assert.deepEqual(events.filter(({ goal }) => goal).map((it) => [it.period, it.seconds]), [[
      3,
      300,
    ], [4, 930]]);
    assert.equal(data.rated[0].appearances[0].minutes, 120);
  }
  const straight = await read(folder, { "a.xml": opta.f24(optaMatch(kicks(90))) });
  assert.deepEqual([
    straight.sheet.home.shootOutScore,
    straight.data.rated[0].appearances[0].minutes,
  ], [2, 90]);
});

testInFolder(
  "WhoScored's ids, competition and marks come from wherever they are",
  async (folder) => {
    const cached = await read(folder, { "ENG-Premier League_2324/1700001.json": whoScored(MATCH) });
    const page = await read(folder, { "saved.html": opta.whoScoredPage(MATCH) });
    assert.deepEqual(cached.sheet, page.sheet);
    const { id, competitionName, seasonName, home } = page.sheet;
    assert.deepEqual([id, competitionName, seasonName], [
      2_000_001_700_001,
      "Premier League",
      "2023/24",
    ]);
    assert.deepEqual([home.players[0].providerRating, home.players[13].providerRating], [
      7.25,
      undefined,
    ]);

    const next = { ...MATCH, date: "2023-08-19" };
    const unnumbered = await read(folder, {
      "a/1.json": whoScored(MATCH),
      "b/1.json": whoScored(next),
    });
    assert.equal(unnumbered.report.rated, 2);
  },
);

testInFolder("--competition and --season choose, and name what is there", async (folder) => {
  opta.writeFiles(folder, {
    "ENG-Premier League_2324/1700001.json": whoScored(MATCH),
    "ENG-Premier League_2425/1800001.json": whoScored({ ...MATCH, date: "2024-08-17" }),
  });
  const ingest = (options) => ingestInto(storeInMemory(), folder, { ...options, onNotice() {} });
  assert.equal(
    (await ingest({ competitions: ["premier league"], seasons: ["2024/2025"] })).matches,
    1,
  );
  await assert.rejects(
    ingest({ competitions: ["Serie A"] }),
    /hold: Premier League 2023\/24, Premier/,
  );
});

testInFolder("names come with a later file, and no later file takes them away", async (folder) => {
  const names = ({ season }) => season.players.array("name");
  const alone = await read(folder, { "a.xml": opta.f24(MATCH) });
  assert.match(alone.problems[0], /no name for 28 players/);
  const [events, lineUps] = [{ "a.xml": opta.f24(MATCH) }, { "b.xml": opta.f7(MATCH) }];
  assert.ok(names(await read(folder, events, lineUps, events)).includes("Jem Keel"));
  const [ma3, ma1] = [{ "a.json": opta.ma3(MATCH) }, { "b.json": opta.ma1(MATCH) }];
  assert.ok(names(await read(folder, ma3)).includes("J. Keel"));
  assert.ok(names(await read(folder, ma3, ma1, ma3)).includes("Jem Keel"));

  const bare = opta.f24(MATCH).replace(/<Game [^>]*>/, "<Game>");
  assert.equal((await read(folder, { "a.xml": bare, ...lineUps })).report.rated, 1);
  assert.match((await read(folder, { "a.xml": bare })).problems[0], /give it with its own F7/);
});

testInFolder(
  "a file that stops early is reported, and never replaces a later one",
  async (folder) => {
    const until = (minute) => ({
      "1700001.json": whoScored({
        ...MATCH,
        events: [...MATCH.events, play(2, "89:00", 106, 1)].filter((it) =>
          it.period === 16 || it.min < minute
        ),
      }),
    });
    assert.match(
      (await read(folder, until(75))).report.incomplete[0].reason,
      /cut off in minute 71/,
    );
    assert.deepEqual((await read(folder, until(90))).problems, [
      "its events stop before the end of the second half",
    ]);
    const whole = await read(folder, until(99));
    const both = await read(folder, until(75), until(99), until(90));
    assert.deepEqual([both.report.changed, tablesOf(both.season)], [0, tablesOf(whole.season)]);
  },
);

testInFolder(
  "a bad event or file is set aside with its cause, and the rest is read",
  async (folder) => {
    const odd = optaMatch([play(1, "5:00", 106, 1, {}, { min: "soon" }), play(1, "6:00", 906, 1)]);
    const files = {
      "1700001.json": whoScored(odd),
      "1700002.json": whoScored(MATCH).slice(0, 3000),
    };
    const { report, problems } = await read(folder, files);
    assert.deepEqual([report.rated, report.rejected], [1, 3]);
    assert.match(
      problems.join("\n"),
      /event 3 is not valid: its minute.*\n.*team 9, which.*\n.*ends early/,
    );
    const cut = join(opta.writeFiles(folder, files), "1700002.json");
    await assert.rejects(ingestInto(storeInMemory(), cut), /1700002.json, line 1.*ends early/);
    const entities = `<!DOCTYPE Games [<!ENTITY a "b">]>${opta.f24(MATCH)}`;
    assert.match(
      (await read(folder, { "a.xml": entities, "b.xml": opta.f7(MATCH) })).problems[0],
      /entities are not allowed/,
    );
  },
);

testInFolder(
  "a season is the same in one ingest, on two threads, as week by week",
  async (folder) => {
    const weeks = Array.from({ length: 14 }, (_, week) => {
      const home = opta.club(1, "Harbour Town", "Keel");
      // He ends the season up front, having spent most of it in midfield.
      if (week > 10) home.players[5].position = 4;
      const match = optaMatch(PLAYS, { home, score: [2, 1], date: `2023-09-${10 + week}` });
      return { [`${1700001 + week}.json`]: whoScored(match) };
    });
    const [once, weekly] = [
      await read(folder, Object.assign({}, ...weeks)),
      await read(folder, ...weeks),
    ];
    assert.deepEqual(tablesOf(weekly.season), tablesOf(once.season));
    assert.equal(weekly.data.player(2_000_000_000_106).role, "MD");
  },
);
