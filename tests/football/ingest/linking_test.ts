// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { ingestInto } from "../../../lib/football/ingest/ingest.ts";
import { seasonOf } from "../../../lib/football/season.ts";
import { storeInMemory } from "../../../lib/football/store/store.ts";
import { ingested, match, tablesOf } from "../../support/football.ts";
import { testInFolder } from "../../support/helpers.ts";
import {
  club,
  f24,
  ma1,
  ma3,
  optaMatch,
  play,
  whoScored,
  widgetJson,
  writeFiles,
} from "../../support/opta.ts";

/** Ingests each set of files in turn into one store. `{ options }` among them holds for the rest. */
async function read(folder, ...drops) {
  const [store, notices] = [storeInMemory(), []];
  let [report, options] = [null, { onNotice: (text) => notices.push(text) }];
  for (const drop of drops) {
    if (drop.options) options = { ...options, ...drop.options };
    else {report = await ingestInto(
        store,
        writeFiles(Deno.makeTempDirSync({ dir: folder }), drop),
        options,
      );}
  }
  const season = seasonOf(store);
  const clubs = store.read((reader) => reader.teams()).map(({ name }) => name);
  const played = season.players.objects().filter(({ matches }) => matches > 0);
  return { store, report, season, clubs, played, notices: notices.join("\n") };
}

/** Every starter makes three passes, at moments that `seed` shifts. */
function game(facts = {}, seed = 0) {
  const { home = club(1, "Harbour Town", "Keel"), away = club(2, "Moor Rovers", "Heath") } = facts;
  const passes = [home, away].flatMap(({ players }) => players.slice(0, 11)).flatMap(({ id }, i) =>
    [0, 15, 30].map((second) => play(1, `${i + 1}:${second + seed}`, id, 1, {}, { x: 4 * i + 5 }))
  );
  return optaMatch([...passes, play(2, "50:00", home.players[9].id, 16)], {
    ...facts,
    home,
    away,
    score: [1, 0],
  });
}

const site = (match) => ({ [`${match.id}.json`]: whoScored(match) });
const feed = (match) => ({ "match.json": widgetJson(match) });
const later = (facts) => game({ id: 1700002, date: "2023-10-07", ...facts }, 7);

testInFolder(
  "one match from several providers counts once, in any order and sent again",
  async (folder) => {
    const sent = [site(game()), feed(game()), { "a.json": ma3(game()), "b.json": ma1(game()) }];
    const alone = await read(folder, sent[0]);
    for (const drops of [sent, sent.toReversed(), [Object.assign({}, ...sent)]]) {
      const { season, report, clubs } = await read(folder, ...drops);
      assert.deepEqual([tablesOf(season), clubs], [tablesOf(alone.season), alone.clubs]);
      assert.match(
        report.warnings[0],
        /1 - 0: match \d+ is the same match, and does not count; WhoScored's/,
      );
    }
    const { store } = await read(folder, ...sent);
    const revision = () => store.read((reader) => reader.state().revision);
    const before = revision();
    await ingestInto(store, writeFiles(`${folder}/again`, Object.assign({}, ...sent)), {
      onNotice() {},
    });
    assert.equal(revision(), before);
  },
);

testInFolder("a shared match links clubs and players whatever they are called", async (folder) => {
  const renamed = { home: club(3, "The Dockers", "Other"), away: club(4, "Uplanders", "Else") };
  const { clubs, played, season, notices } = await read(
    folder,
    { "a.xml": f24(game(renamed)), "b.xml": f24(later(renamed)) },
    site(game()),
  );
  assert.deepEqual(clubs, ["Harbour Town", "Moor Rovers"]);
  assert.deepEqual([played.length, season.matches.numRows()], [22, 2]);
  assert.equal(played.find(({ name }) => name === "Jem Keel").goals, 2);
  assert.match(notices, /2 clubs \("The Dockers" is Harbour Town/);
});

testInFolder("a whole copy is kept before one that is cut off", async (folder) => {
  const cut = { ...game(), events: game().events.filter(({ period }) => period !== 2) };
  for (const drops of [[site(cut), feed(game())], [feed(cut), site(cut), feed(game())]]) {
    const { report, season, played } = await read(folder, ...drops);
    assert.deepEqual([report.incomplete, season.matches.numRows(), played.length], [[], 1, 22]);
  }
});

testInFolder("a match that is saved under two names counts once", async (folder) => {
  const { report } = await read(folder, { ...site(game()), "the derby.json": whoScored(game()) });
  assert.deepEqual([report.matches, report.store.matches], [1, 1]);
});

testInFolder(
  "different matches link by names: short forms at a club, full ones across clubs",
  async (folder) => {
    const [home, away] = [club(3, "Harbour", "Keel"), club(4, "Fell United", "Crag")];
    // A transfer, and a keeper who only has a forward's name.
    Object.assign(away.players[5], { first: "Fen", last: "Heath" });
    Object.assign(away.players[0], { first: "Jem", last: "Heath" });
    home.players[6].first = "Gus Otto";
    const { clubs, played, notices } = await read(
      folder,
      site(game()),
      feed(later({ home, away })),
    );
    assert.deepEqual(clubs, ["Harbour Town", "Moor Rovers", "Fell United"]);
    const matches = (name) => played.filter((it) => it.name === name).map((it) => it.matches);
    assert.deepEqual(["Gus Keel", "Fen Heath", "Jem Heath"].map(matches), [[2], [2], [1, 1]]);
    assert.match(notices, /"Harbour" is Harbour Town.*"Gus Otto Keel" is Gus Keel/);
  },
);

testInFolder(
  "a namesake with other players is kept apart, until an alias says otherwise",
  async (folder) => {
    const others = { home: club(3, "Harbour Town", "Wren"), away: club(4, "Moor", "Lark") };
    const apart = await read(folder, site(game()), feed(later(others)));
    assert.deepEqual([apart.clubs.length, apart.played.length], [4, 44]);
    assert.match(apart.notices, /Kept "Harbour Town" apart .*: they field different players/);
    assert.match(apart.notices, /give --alias "Moor=Moor Rovers"/);
    const options = { aliases: { "Moor Rovers": "Moor" } };
    assert.equal(
      (await read(folder, site(game()), { options }, feed(later(others)))).clubs.length,
      3,
    );
  },
);

Deno.test("a goal that the sheet has and the events lack is reported", async () => {
  const { report } = await ingested(
    match(1, [], { home: { score: 1, players: { 109: { goals: "1" } } } }),
  );
  assert.match(report.warnings.at(-1), /Ashby scored 1, but its events show 0/);
});

testInFolder(
  "one word of a name does not follow a player to another club unasked",
  async (folder) => {
    const [home, away] = [club(1, "Harbour Town", "Keel"), club(4, "Fell United", "Crag")];
    for (const { players } of [home, away]) Object.assign(players[5], { first: "Pico", last: "" });
    const drops = [site(game({ home })), feed(later({ home: club(5, "Vale", "Brook"), away }))];
    const { played, notices } = await read(folder, ...drops);
    assert.equal(played.filter(({ name }) => name === "Pico").length, 2);
    assert.match(notices, /only share a short name; --alias joins them: "Pico=Pico"/);
    const joined = await read(folder, { options: { aliases: { Pico: "Pico" } } }, ...drops);
    assert.equal(joined.played.find(({ name }) => name === "Pico").matches, 2);
  },
);

testInFolder(
  "a match with no date and no names is known by its goals and passes",
  async (folder) => {
    const actions = ({ events }) => {
      const played = events.filter(({ player }) => player).concat(play(2, "92:00", 102, 1));
      const rows = played.map(({ period, min, sec, team, player, x, type }) => {
        const along = 1.05 * (team === 1 ? x : 100 - x);
        const time = 60 * (min - 45 * (period - 1)) + sec;
        return `5,${period},${time},${team},${player},${along},34,${along},34,${
          type === 16 ? "shot" : "pass"
        },success,foot`;
      });
      const header = "game_id,period_id,time_seconds,team_id,player_id,start_x,start_y,end_x,end_y";
      return {
        "actions.csv": [`${header},type_name,result_name,bodypart_name`, ...rows].join("\n"),
      };
    };
    const same = await read(folder, actions(game()), site(game()));
    assert.deepEqual([same.season.matches.numRows(), same.played.length], [1, 22]);
    assert.equal((await read(folder, actions(later()), site(game()))).season.matches.numRows(), 2);
  },
);
