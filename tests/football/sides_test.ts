// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { join } from "node:path";
import { open } from "../../lib/football/open.ts";
import { dataOf } from "../../lib/football/season.ts";
import { familiarName } from "../../lib/football/stats/familiar_names.ts";
import { topTeam } from "../../lib/football/stats/leaders.ts";
import { ingest } from "../../lib/football/ingest/ingest.ts";
import { report } from "../../lib/report/mod.ts";
import { answer } from "../../lib/requests/mod.ts";
import { tablesOf } from "../support/football.ts";
import { CUP, eleven, FIRST, inFiles, opened, SECOND } from "../support/sides.ts";
import { PERMITTED, permittedTest } from "../support/helpers.ts";

const mixed = PERMITTED && await opened([...FIRST, ...CUP, ...SECOND]);
const rows = (table, ...columns) => table.select(columns).objects().map(Object.values);

permittedTest(
  "a transfer splits a player's figures, and a country does not replace his club",
  () => {
    const own = (table) => table.filter("d => d.player_id === 111");
    const season = mixed.narrow({ season: "2019/20" });
    assert.deepEqual(rows(own(season.squads), "team", "international", "minutes", "goals"), [
      ["Ashby FC", false, 180, 2],
      ["Brill AFC", false, 90, 1],
    ]);
    const brill = mixed.players.filter("d => d.player_id === 201");
    assert.deepEqual(dataOf(mixed).sides(201).map(({ team }) => team), [2, 9]);
    assert.deepEqual(rows(brill, "team", "team_id", "matches"), [["Brill AFC", 2, 4]]);
    assert.deepEqual(rows(own(mixed.narrow({ competition: 7 }).players), "team"), [["Wales"]]);
  },
);

permittedTest("tables name each competition and season, and the main one comes first", () => {
  assert.deepEqual(rows(mixed.competitions, "competition", "season", "international", "matches"), [
    ["Competition 50", "2019/20", false, 4],
    ["Competition 50", "2020", false, 1],
    ["Competition 7", "2020", true, 1],
  ]);
  assert.deepEqual(rows(mixed.standings, "season", "position", "short_name", "points"), [
    ["2019/20", 1, "Ashby", 6],
    ["2019/20", 2, "Brill", 3],
    ["2019/20", 3, "Manchester City", 3],
    ["2020", 1, "Manchester City", 3],
    ["2020", 2, "Ashby", 0],
    ["2020", 1, "Wales", 3],
    ["2020", 2, "Norway", 0],
  ]);
  assert.equal(topTeam(dataOf(mixed)), 1);
});

permittedTest("a narrowed season is what a store of those matches alone gives", async () => {
  const names = ["players", "squads", "appearances", "chemistry", "matches", "standings", "events"];
  const alone = tablesOf(await opened(FIRST), names);
  for (const season of ["2019/20", "2019-20", "2019/2020", "19/20", 1]) {
    assert.deepEqual(tablesOf(mixed.narrow({ competition: 50, season }), names), alone);
  }
  assert.equal(mixed.narrow({ season: 1 }), mixed.narrow({ season: "2019-20" }));
  assert.deepEqual(mixed.narrow({ season: "2020/21" }).matches.array("match_id"), [5]);
  assert.deepEqual(mixed.narrow({ competition: "competition 7" }).matches.array("match_id"), [6]);
});

permittedTest("an unknown competition, season or option is refused with what there is", () => {
  assert.throws(() => mixed.narrow({ competition: "Serie A" }), /"Serie A".*Competition 7 2020/);
  assert.throws(() => mixed.narrow({ competition: 7, season: "1999/00" }), /are of Competition 7/);
  assert.throws(() => mixed.narrow({ seasons: 1 }), /nearest is "season"/);
});

permittedTest(
  "requests take competition and season, and then club answers do not change",
  async () => {
    const team = (club) => Object.fromEntries(eleven(club).map((id, i) => [`player${i + 1}`, id]));
    const request = { req_type: 1, date: "2020-10-01", team1: team(1), team2: team(3), explain: 1 };
    const before = await answer(request, { season: await opened([...FIRST, ...SECOND]) });
    assert.equal(before.error, undefined);
    assert.deepEqual(await answer({ ...request, Competition: 50 }, { season: mixed }), before);
    const goals = async (keys) =>
      (await answer({ req_type: 2, name: 111, ...keys }, { season: mixed })).goals;
    assert.deepEqual([await goals({ season: "2019-20" }), await goals({ competition: 7 })], [3, 1]);
    const refused = await answer({ req_type: 2, name: 111, season: "1999" }, { season: mixed });
    assert.match(refused.reason, /No season "1999"/);
  },
);

permittedTest(
  "a name means the one who has played, and each inexact match is told once",
  async () => {
    const notices = [];
    const season = await opened(FIRST, {
      aliases: { Quill: "Piers Quillfeather" },
      onNotice: (notice) => notices.push(notice),
    });
    for (const name of ["Quillfeather", "Quillfeather", "Quill", "piers quillfeather"]) {
      assert.equal(season.playerId(name), 111);
    }
    assert.equal((await answer({ req_type: 2, name: "Bart Ashgrove" }, { season })).role, "FW");
    const played = await answer({ date: "2019-11-01", label: "Man City - Brill, 1-0" }, { season });
    assert.equal(played.winner, "Manchester City");
    assert.deepEqual(notices, [
      'Took "Quillfeather" for Piers Quillfeather.',
      'Took "Quill" for Piers Quillfeather.',
      'Took "Bart Ashgrove" for Bartholomew Ashgrove.',
      'Took "Man City" for Manchester City.',
    ]);
  },
);

Deno.test("a short name is the one that fans use, and no guess", () => {
  const short = (name, shortName = null) => familiarName({ name, shortName });
  assert.equal(short("Ann Marie van Oort", "A. van Oort"), "Ann van Oort");
  assert.equal(short("Luis Evaristo Araña Pozo", "E. Araña"), "Evaristo Araña");
  assert.equal(short("Papa Alioune Sarr", "B. Sarr"), "B. Sarr");
  assert.equal(short("Wanderleison de Arruda", "Wando"), "Wando");
  assert.equal(short("Luis Evaristo Araña Pozo"), "Luis Evaristo Araña Pozo");
  assert.equal(short("Bamidele Alli", "D. Alli"), "Dele Alli");
});

permittedTest(
  "open takes a store or files, and its released arguments",
  () =>
    inFiles([...FIRST, ...CUP], async (folder) => {
      const files = ["players.csv", "stream.ndjson"].map((name) => join(folder, name));
      const store = join(folder, "store");
      const count = async (...args) => (await open(...args)).matches.numRows();
      await assert.rejects(open(store), /There is no store in/);
      await ingest(files, { store });
      assert.deepEqual([await count(store), await count({ store }), await count(files)], [5, 5, 5]);
      assert.equal(await count([store], { competition: 7 }), 1);
      await assert.rejects(open([store, files[1]]), /opens alone/);
      await assert.rejects(open(store, { samples: true }), /nearest is "sample"/);
    }),
);

permittedTest("the report gives each side its share of a player's goals", async () => {
  const { html, title } = await report(mixed.narrow({ season: "2019/20" }));
  assert.equal(title, "Competition 50 2019/20");
  assert.match(html, /Piers Quillfeather<small>Ashby \(2 goals\), Brill \(1 goal\)/);
});
