// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { career, open, players, splits, tournament } from "../../lib/cricket/mod.ts";
import { groundNames } from "../../lib/cricket/names/grounds.ts";
import { sideNames } from "../../lib/cricket/names/sides.ts";
import { ball, innings, match, openFiles } from "../support/cricket.ts";
import { byTeam, FIXTURES, GROUP, openCup, rows } from "../support/cricket_tournament.ts";
import { testInFolder } from "../support/helpers.ts";

const quiet = { onNotice() {} };

/** Synthetic matches in which Ann scores `runs` for `team` against `against`. */
function scores(...own) {
  return Object.fromEntries(own.map(({ runs, team = "North", against = "South", ...info }, i) => [
    `${i}.json`,
    match([innings([[ball(runs)]], { team })], {
      dates: [`${2010 + i}-01-15`],
      teams: [team, against],
      outcome: { winner: team },
      players: { [team]: ["A Ann", "C Cy"], [against]: ["B Bo"] },
      ...info,
    }),
  ]));
}

function grounds(written, options = {}) {
  const venues = written.map((own) => own.split("|")).map(([venue, city = null]) => ({
    venue,
    city,
  }));
  return venues.map(groundNames(venues, options));
}

testInFolder("a ground's spellings make one row, which lists them", async (folder) => {
  const files = scores(
    { runs: 1, venue: "T Fir Stadium", city: "Firby" },
    { runs: 2, venue: "T.Fir Cricket Stadium, Quayside", city: "Firby" },
    { runs: 3, venue: "T Fir Stadium, Firby" },
    { runs: 6, venue: "Fir Park", city: "Firby" },
  );
  const table = splits(career(await openFiles(folder, files), "A Ann"), "ground");
  assert.deepEqual(table.select("ground", "runs", "also_spelt").objects(), [
    {
      ground: "T Fir Stadium",
      runs: 6,
      also_spelt: "T.Fir Cricket Stadium, Quayside; T Fir Stadium, Firby",
    },
    { ground: "Fir Park", runs: 6, also_spelt: null },
  ]);
});

Deno.test("grounds with like names stay apart", () => {
  assert.deepEqual(
    grounds([
      "County Ground|Ayr",
      "County Ground, Ayr, Alba",
      "County Ground, Bude, Alba",
      "County Ground",
    ]),
    ["County Ground, Ayr", "County Ground, Ayr", "County Ground, Bude", "County Ground"],
  );
  for (
    const pair of [
      ["Fir Ground|Ayr", "Fir Stadium|Ayr"],
      ["Fir Ground|Ayr", "Fir Ground 2|Ayr"],
      ["Ayr Stadium|Ayr", "Ayr"],
    ]
  ) assert.equal(new Set(grounds(pair)).size, 2, pair.join());
});

Deno.test("a renamed ground or town is one, if known or given as an alias", () => {
  assert.deepEqual(
    grounds(["Feroz Shah Kotla|Delhi", "Arun Jaitley Stadium|Delhi"])[0],
    "Arun Jaitley Stadium",
  );
  assert.deepEqual(grounds(["Fir Park|Bombay", "Fir Park|Mumbai"]), ["Fir Park", "Fir Park"]);
  const aliases = { "Old Field": "Fir Park" };
  assert.deepEqual(grounds(["Old Field, Ayr|Ayr", "Fir Park|Ayr"], { aliases }), [
    "Fir Park",
    "Fir Park",
  ]);
});

testInFolder("a side gets only what was done for it", async (folder) => {
  const data = await openFiles(folder, scores({ runs: 1 }, { runs: 2 }, { runs: 6, team: "West" }));
  const ann = (options) => players(data, options).select("team", "matches", "runs").object(0);
  assert.deepEqual(ann(), { team: "North", matches: 3, runs: 9 });
  assert.deepEqual(ann({ team: "north" }), { team: "North", matches: 2, runs: 3 });
  assert.deepEqual(ann({ team: "West" }), { team: "West", matches: 1, runs: 6 });
  assert.equal(ann({ from: "2012-01-01" }).team, "West");
  assert.equal(career(data, "A Ann", { team: "West" }).batting.runs, 6);
  assert.throws(() => ann({ team: "Wset" }), /No team "Wset"\. Did you mean West/);
  assert.throws(() => ann({ teem: "West" }), /The nearest is "team"/);
});

testInFolder("a renamed side is one in careers, and every inexact name is told", async (folder) => {
  const files = scores(
    { runs: 1, team: "Swaziland", against: "Old South" },
    { runs: 2, team: "Eswatini" },
  );
  const data = await openFiles(folder, files, { aliases: { "Old South": "South" } });
  const told = [];
  const ann = career(data, "Alice Ann", { team: "Swaziland", onNotice: (own) => told.push(own) });
  assert.deepEqual([ann.team, ann.batting.runs], ["Eswatini", 3]);
  assert.deepEqual(splits(ann, "opponent").array("opponent"), ["South"]);
  assert.match(told.join(), /"Swaziland" for Eswatini.*"Alice Ann" for A Ann/);
  assert.deepEqual(ann.notes, told);
});

Deno.test("sides that meet in a match or a year, or only share a word, stay two", () => {
  const played = (...own) => own.map(([year, ...teams]) => ({ date: `${year}-05-01`, teams }));
  const one = (a, b, sources, options = {}) => {
    const side = sideNames(sources, options);
    return side(a) === side(b);
  };
  const [old, now] = ["Kings XI Punjab", "Punjab Kings"];
  assert.ok(one(old, now, [played([2020, old, "A"], [2021, now, "A"])]));
  assert.ok(one(old, now, [played([2020, old, "A"]), played([2020, now, "A"])]));
  assert.ok(!one(old, now, [played([2020, old, "A"], [2020, now, "A"])]));
  assert.ok(
    !one("Guinea", "New Guinea", [played([2020, "Guinea", "A"], [2021, "New Guinea", "A"])]),
  );
  assert.throws(() => sideNames([played([2020, "A", "B"])], { aliases: { A: "B" } }), /they meet/);
});

testInFolder("a list's former name is the side that played its fixtures", async (folder) => {
  const earlier = rows("2018-03-01", "Norland 280/5 50", "South 200 41.2", "won");
  const data = await openCup(folder, [earlier, ...GROUP], FIXTURES.replaceAll("North", "Norland"));
  const cup = (options) => tournament(data, { simulations: 50, ...quiet, ...options });
  const points = { North: 5, East: 3, South: 3, West: 1 };
  assert.deepEqual(byTeam(cup().table, "points"), points);
  assert.match(cup().notes[0], /Took "Norland" for North/);
  const first = cup({ asOf: "2020-06-01", aliases: { Norland: "North" } });
  assert.equal(byTeam(first.table, "points").North, 2);
});

Deno.test("open takes the sample when told to, and refuses an unknown option", async () => {
  assert.ok((await open("no/such/file", { sample: true, format: "T20I" })).synthetic);
  await assert.rejects(open([], { fromat: "odi" }), /The nearest is "format"/);
});
