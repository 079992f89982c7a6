// @ts-nocheck: tests need no types.
// What a provider has to do, shown by an invented one: a match is two files, and its ids are text.
import assert from "node:assert/strict";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { runIngest } from "../../../lib/football/ingest/run.ts";
import { createEvents, setTag } from "../../../lib/football/model/events.ts";
import { neutralId } from "../../../lib/football/model/ids.ts";
import { EventKind, EventResult } from "../../../lib/football/model/kinds.ts";
import { toPitch } from "../../../lib/football/model/pitch.ts";
import { Tag } from "../../../lib/football/model/vocabulary.ts";
import { openFiles } from "../../../lib/football/providers/files.ts";
import { PROVIDERS } from "../../../lib/football/providers/list.ts";
import { seasonOf } from "../../../lib/football/season.ts";
import { storeInMemory } from "../../../lib/football/store/store.ts";
import { actionsOf } from "../../../lib/football/values/actions.ts";
import { match, ndjson } from "../../support/football.ts";
import { testInFolder } from "../../support/helpers.ts";
import { told } from "../values/play.ts";

const id = (text) => neutralId(7, text);
/** y starts at the right touchline. */
const GRID = {
  along: [0, 5.8, 11.5, 17, 83, 88.5, 94.2, 100],
  across: [100, 78.9, 63.2, 54.8, 45.2, 36.8, 21.1, 0],
  margin: 1,
};
const SHEET = { inventedSheet: "m-one", home: "Ashby", away: "Brill" };
// deno-fmt-ignore
const PLAY = [
  { id: "e1", half: 1, at: 5, by: "ann", kind: "pass", result: "success", x: 50, y: 50, to: "bea" },
  { id: "e2", half: 1, at: 30, by: "bea", kind: "takeOn", result: "fail", x: 83, y: 78.9 },
  { id: "e3", half: 2, at: 2800, by: "bea", kind: "shot", result: "success", x: 88.5, y: 50, xg: 0.3 },
];

function side(name, score, players) {
  const listed = players.map((it) => ({ id: id(it), starter: true, goals: 0, redCard: null }));
  return { id: id(name), name, score, players: listed, substitutions: [] };
}

const invented = {
  id: "invented",
  name: "Invented",
  async recognises(files) {
    const heads = await Promise.all(files.map((file) => file.head()));
    return files.filter((_, i) => heads[i].startsWith('{"invented'));
  },
  async read(files) {
    const parts = await Promise.all(files.map(async (it) => new Response(await it.bytes()).json()));
    const { inventedSheet: sourceId, inventedPlay: play, home, away } = Object.assign(...parts);
    const events = createEvents(play.length, {
      sourceId: play.map((it) => it.id),
      receiver: play.map(({ to }) => to ? id(to) : null),
      xg: play.map(({ xg }) => xg ?? null),
    });
    play.forEach(({ half, at, by, kind, result, x, y, xg }, row) => {
      const cells = { id: row, period: half, seconds: at, player: id(by), team: id(home) };
      Object.assign(cells, { kind: EventKind[kind], result: EventResult[result] });
      [cells.x, cells.y, cells.endX, cells.endY] = [...toPitch(GRID, x, y), NaN, NaN];
      for (const [name, value] of Object.entries(cells)) events[name][row] = value;
      if (xg) setTag(events, row, Tag.goal);
    });
    const sheet = {
      ...{ id: id(sourceId), sourceId, provider: "invented", competition: null, season: null },
      ...{ international: false, kickoff: "2024-05-01T15:00:00Z", label: "Ashby - Brill, 1 - 0" },
      ...{ status: "Played", duration: "Regular" },
      ...{ home: side(home, 1, ["ann", "bea"]), away: side(away, 0, ["cat"]) },
    };
    const items = [{ kind: "sheet", sheet }, { kind: "events", match: sheet.id, events }];
    return { roster: [], feeds: [ReadableStream.from([items])] };
  },
};

testInFolder("neutral kinds and results alone give metrics, actions and tables", async (folder) => {
  Deno.writeTextFileSync(join(folder, "a.json"), JSON.stringify(SHEET));
  Deno.writeFileSync(join(folder, "b.gz"), gzipSync(JSON.stringify({ inventedPlay: PLAY })));
  Deno.writeTextFileSync(join(folder, "c.json"), ndjson(match(1)));
  Deno.writeTextFileSync(join(folder, "d.pdf"), "%PDF");
  const notices = [];
  const options = { onNotice: (text) => notices.push(text) };
  const readings = await openFiles([folder], options, [invented, ...PROVIDERS]);
  assert.match(notices.join(), /^Skipped \S+d\.pdf: [^,]+$/);

  const store = storeInMemory();
  for (const feed of readings.flatMap(({ feeds }) => feeds)) {
    await Array.fromAsync(runIngest(feed, store, { signal: new AbortController().signal }));
  }
  const season = seasonOf(store);
  assert.deepEqual([...season.matches.array("provider")], ["wyscout", "invented"]);
  const bea = season.appearances.objects().find(({ player_id }) => player_id === id("bea"));
  assert.deepEqual([bea.goals, bea.shots_on_target, bea.duel_effectiveness], [1, 1, 0]);
  const [pass, takeOn, shot] = season.events.objects().slice(-3);
  assert.deepEqual([pass.source_id, pass.receiver_id, pass.accurate], ["e1", id("bea"), true]);
  assert.deepEqual([takeOn.type, takeOn.subtype], ["duel", "attacking_duel"]);
  assert.deepEqual([takeOn.kind, takeOn.result], ["take_on", "fail"]);
  assert.deepEqual([takeOn.x, takeOn.y, shot.x, shot.provider_xg], [84.286, 20.353, 89.524, 0.3]);
  const events = store.read((reader) => reader.events(id("m-one")));
  assert.deepEqual(told(actionsOf({ events })), [
    `${id("ann")} pass success`,
    `${id("bea")} take_on fail`,
    `${id("bea")} shot goal`,
  ]);
});
