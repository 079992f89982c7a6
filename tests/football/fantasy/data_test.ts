// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { join } from "node:path";
import { namedYear, outcomes } from "../../../lib/football/fantasy/data/seasons.ts";
import { open } from "../../../lib/football/fantasy/open.ts";
import * as made from "../../support/fantasy.ts";
import { testInFolder } from "../../support/helpers.ts";

async function read(folder, files, options = {}) {
  const notes = [];
  const onNotice = (note) => notes.push(note);
  const data = await open(made.writeFiles(folder, files), { onNotice, ...options });
  return { ...data, season: data.seasons.at(-1), notes: notes.join("\n") };
}

const responses = (next) => ({
  "bootstrap-static.json": made.bootstrap(next),
  "fixtures.json": made.fixtures(next - 1),
});

testInFolder("a deadline has its own club and price, not the season's last", async (folder) => {
  const files = made.archive();
  Object.assign(files["gws/gw1.csv"][0], { was_home: false, opponent_team: 1 });
  const { season, notes } = await read(folder, files);
  const listed = season.gameweeks.map(({ listings }) => listings.get(1));
  assert.deepEqual(listed.map(({ club, price }) => [club, price]), [[2, 51], [1, 52], [1, 53]]);
  assert.deepEqual([season.name, season.next, notes], ["2023-24", null, ""]);
  assert.deepEqual(outcomes(season.gameweeks[0]).get(1), { points: 2, minutes: 90, cards: 0 });
});

testInFolder("managers, repeats and postponed lines are left out, and counted", async (folder) => {
  const files = made.archive();
  const [first] = files["gws/gw1.csv"];
  files["players_raw.csv"] = [...made.ELEMENTS, { ...made.ELEMENTS[0], id: 9, element_type: 5 }];
  files["gws/gw1.csv"].push(first, { ...first, element: 9 }, { ...first, fixture: 3 });
  files["gws/merged_gw.csv"] = "shifted,columns\n";
  const { season, notes } = await read(folder, files);
  assert.deepEqual(season.gameweeks.map(({ lines }) => lines.length), [8, 8, 8]);
  assert.equal(season.players.size, 8);
  for (const reason of ["repeated", "of managers", "of postponed matches"]) {
    assert.ok(notes.includes(`1 line ${reason}`), notes);
  }
});

testInFolder("with no list of matches or clubs, the lines give them", async (folder) => {
  const { "fixtures.csv": _, "teams.csv": __, ...files } = made.archive(2017);
  made.writeFiles(join(folder, "later"), made.archive());
  const { seasons: [old] } = await read(join(folder, "old"), files).then(() => read(folder, {}));
  assert.deepEqual(old.gameweeks[1].fixtures.map(({ home, away }) => [home, away]), [[2, 1]]);
  assert.deepEqual([old.name, old.clubs.get(2).name], ["2017-18", "Southam"]);
});

testInFolder("responses are known by content, and flags stay at their deadline", async (folder) => {
  const hurt = { status: "d", chance_of_playing_next_round: 25, news: "Knock", ep_next: "1.5" };
  const elements = made.ELEMENTS.map((one) => one.id === 3 ? { ...one, ...hurt } : one);
  const { season } = await read(folder, {
    "a.json": made.bootstrap(3, 2023, elements),
    "b.json": made.fixtures(2),
    "c.json": made.live(1),
    "d.json": { history: [made.lines(2)[2], { ...made.lines(3)[2], team_h_score: null }] },
    "entry-7/transfers.json": [],
  });
  const listed = season.gameweeks.map(({ listings }) => listings.get(3));
  assert.deepEqual(listed.map(({ flag }) => flag?.chance), [undefined, undefined, 0.25]);
  assert.deepEqual(listed.map(({ price }) => price), [50, 52, 53]);
  assert.deepEqual(season.gameweeks.map(({ lines }) => lines.length), [8, 1, 0]);
  assert.deepEqual(season.gameweeks[0].lines.map(({ club }) => club), [1, 1, 1, 1, 2, 2, 2, 2]);
  assert.deepEqual([season.next, season.entries[0].kind, season.entries[0].entry], [
    3,
    "transfers",
    7,
  ]);
});

testInFolder("a live double gameweek is split into its matches", async (folder) => {
  const explain = [[1, 90, 2], [2, 30, 1]].map(([fixture, value, points]) => {
    return { fixture, stats: [{ identifier: "minutes", value, points }] };
  });
  const { season } = await read(folder, {
    ...responses(3),
    "fixtures.json": made.fixtures(2).map((one) => one.id === 2 ? { ...one, event: 1 } : one),
    "live.json": {
      elements: [{ id: 1, stats: { minutes: 120, total_points: 3, bps: 20 }, explain }],
    },
  });
  const counts = season.gameweeks[0].lines.map(({ counts }) => counts);
  assert.deepEqual(counts.map((own) => [own.minutes, own.total_points, own.bps]), [[90, 2, 15], [
    30,
    1,
    5,
  ]]);
});

testInFolder("a broken file is named, with its fault", async (folder) => {
  const whole = JSON.stringify(made.bootstrap(2));
  const faults = [
    [whole.slice(0, 400), /bootstrap-static.json, line 1, column 401: the JSON ends early/],
    ["<html>Please wait</html>", /a web page was saved/],
    ['"The game is being updated."', /the API answered "The game is being updated."/],
    [{ detail: "Not found." }, /the API answered "Not found."/],
    [{}, /does not hold the response that it is named after/],
    [whole.replace('"now_cost":60', '"now_cost":"x"'), /elements\[0\].now_cost: expected number/],
  ];
  for (const [content, message] of faults) {
    await assert.rejects(
      read(folder, { ...responses(2), "bootstrap-static.json": content }),
      message,
    );
  }
  await assert.rejects(read(join(folder, "a"), { "a.json": made.bootstrap(2) }), /no matches; add/);
  const files = made.archive();
  files["gws/gw2.csv"][1].minutes = "ninety";
  await assert.rejects(read(join(folder, "b"), files), /gw2.csv, line 3, column "minutes"/);
});

testInFolder("seasons too old for a forecast are not read", async (folder) => {
  for (const year of [2019, 2020, 2021, 2022, 2023]) {
    made.writeFiles(join(folder, `${year}-${year - 1999}`), made.archive(year));
  }
  const { seasons, notes } = await read(folder, {}, { season: "latest" });
  assert.deepEqual(seasons.map(({ year }) => year), [2020, 2021, 2022, 2023]);
  assert.match(notes, /too old .*2019-20/);
});

Deno.test("a season's name is told from a date", () => {
  const texts = ["2023/24", "x/2019-2020.zip", "2026-27/known/2011-12-20T0610Z", "2023-25"];
  assert.deepEqual(texts.map(namedYear), [2023, 2019, 2026, undefined]);
});
