import assert from "node:assert/strict";
import { join } from "node:path";
import { open } from "../../lib/football/open.ts";
import { dataOf } from "../../lib/football/season.ts";
import { familiarName } from "../../lib/football/stats/familiar_names.ts";
import { topTeam } from "../../lib/football/stats/leaders.ts";
import { ingest } from "../../lib/football/ingest/ingest.ts";
import { report } from "../../lib/report/mod.ts";
import { answer } from "../../lib/requests/mod.ts";
import { event, match, ndjson, tablesOf } from "../support/football.ts";

// Synthetic: three clubs over two seasons, and one international between Ashby's and Brill's elevens.
const TEAMS = { 1: "Ashby", 2: "Brill", 3: "Manchester City", 8: "Wales", 9: "Norway" };
const ROLES = ["GK", "DF", "DF", "DF", "DF", "MD", "MD", "MD", "MD", "FW", "FW"];
const eleven = (club) => ROLES.map((_, i) => 100 * club + i + 1);

function side(teamId, where, ids, scorer) {
  const lineup = ids.map((playerId) => ({
    playerId,
    goals: playerId === scorer ? "1" : "0",
    ownGoals: "0",
    yellowCards: "0",
    redCards: "0",
  }));
  const formation = { lineup, bench: [], substitutions: "null" };
  const score = Number(ids.includes(scorer));
  return { teamId, side: where, score, scoreET: 0, scoreP: 0, formation };
}

/** A home win by the goal of the home side's last player. */
function game(id, date, [home, away], { competitionId = 50, seasonId = 1, elevens } = {}) {
  const [first, second] = elevens ?? [eleven(home), eleven(away)];
  const passes = [[first, home], [second, away]].flatMap(([ids, teamId]) =>
    ids.map((player) => event(player, 8, [(player + id) % 3 ? 1801 : 1802], { teamId }))
  );
  const goal = event(first[10], 10, [101, 1801], { teamId: home, subEventId: 100 });
  return match(id, [...passes, goal], {
    competitionId,
    seasonId,
    dateutc: `${date} 15:00:00`,
    label: `${TEAMS[home]} - ${TEAMS[away]}, 1 - 0`,
    winner: home,
    teamsData: { [home]: side(home, "home", first, first[10]), [away]: side(away, "away", second) },
  });
}

// Player 111 moves from Ashby to Brill.
const moved = [[...eleven(2).slice(0, 10), 111], eleven(3)];
const FIRST = [
  game(1, "2019-09-01", [1, 2]),
  game(2, "2019-10-01", [1, 3]),
  game(3, "2019-11-01", [3, 2]),
  game(4, "2020-02-01", [2, 3], { elevens: moved }),
].flat();
const SECOND = game(5, "2020-09-01", [3, 1], { seasonId: 2 });
const CUP = game(6, "2020-06-20", [8, 9], {
  competitionId: 7,
  seasonId: 3,
  elevens: [eleven(1), eleven(2)],
});
const NAMES = { 111: "Piers Quillfeather", 999: "Otto Quillfeather", 110: "Bartholomew Ashgrove" };
const PLAYERS = "name,birthArea,birthDate,foot,role,height,passportArea,weight,Id\n" +
  [...[1, 2, 3].flatMap(eleven), 999].map((id) =>
    `${NAMES[id] ?? `Number${id} Smith`},Wales,1995-01-01,right,${ROLES[id % 100 - 1] ?? "FW"},` +
    `180,Wales,75,${id}\n`
  ).join("");

/** Calls `use` with a folder of the roster and these records. */
async function inFiles(records, use) {
  const folder = await Deno.makeTempDir({ prefix: "dugout-" });
  try {
    await Deno.writeTextFile(join(folder, "players.csv"), PLAYERS);
    await Deno.writeTextFile(join(folder, "teams.csv"), "name,Id\nAshby FC,1\nBrill AFC,2\n");
    await Deno.writeTextFile(join(folder, "stream.ndjson"), ndjson(records));
    return await use(folder);
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}

const opened = (records, options) =>
  inFiles(records, (folder) => open(folder, { onNotice() {}, ...options }));
const mixed = await opened([...FIRST, ...CUP, ...SECOND]);
const rows = (table, ...columns) => table.select(columns).objects().map(Object.values);

Deno.test("a transfer splits a player's figures, and a country does not replace his club", () => {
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
});

Deno.test("tables name each competition and season, and the main one comes first", () => {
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

Deno.test("a narrowed season is what a store of those matches alone gives", async () => {
  const names = ["players", "squads", "appearances", "chemistry", "matches", "standings", "events"];
  const alone = tablesOf(await opened(FIRST), names);
  for (const season of ["2019/20", "2019-20", "2019/2020", "19/20", 1]) {
    assert.deepEqual(tablesOf(mixed.narrow({ competition: 50, season }), names), alone);
  }
  assert.equal(mixed.narrow({ season: 1 }), mixed.narrow({ season: "2019-20" }));
  assert.deepEqual(mixed.narrow({ season: "2020/21" }).matches.array("match_id"), [5]);
  assert.deepEqual(mixed.narrow({ competition: "competition 7" }).matches.array("match_id"), [6]);
});

Deno.test("an unknown competition, season or option is refused with what there is", () => {
  assert.throws(() => mixed.narrow({ competition: "Serie A" }), /"Serie A".*Competition 7 2020/);
  assert.throws(() => mixed.narrow({ competition: 7, season: "1999/00" }), /are of Competition 7/);
  assert.throws(() => mixed.narrow({ seasons: 1 }), /nearest is "season"/);
});

Deno.test("requests take competition and season, and then club answers do not change", async () => {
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
});

Deno.test("a name means the one who has played, and each inexact match is told once", async () => {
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
});

Deno.test("a short name is the one that fans use, and no guess", () => {
  const short = (name, shortName = null) => familiarName({ name, shortName });
  assert.equal(short("Ann Marie van Oort", "A. van Oort"), "Ann van Oort");
  assert.equal(short("Luis Evaristo Araña Pozo", "E. Araña"), "Evaristo Araña");
  assert.equal(short("Papa Alioune Sarr", "B. Sarr"), "B. Sarr");
  assert.equal(short("Wanderleison de Arruda", "Wando"), "Wando");
  assert.equal(short("Luis Evaristo Araña Pozo"), "Luis Evaristo Araña Pozo");
  assert.equal(short("Bamidele Alli", "D. Alli"), "Dele Alli");
});

Deno.test("open takes a store or files, and its released arguments", () =>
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
  }));

Deno.test("the report gives each side its share of a player's goals", async () => {
  const { html, title } = await report(mixed.narrow({ season: "2019/20" }));
  assert.equal(title, "Competition 50 2019/20");
  assert.match(html, /Piers Quillfeather<small>Ashby \(2 goals\), Brill \(1 goal\)/);
});
