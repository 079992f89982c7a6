// @ts-nocheck: tests need no types.
// Builders of small synthetic matches in Wyscout's format. Team 1 (players 101-114) is at home to
// team 2 (201-214); the first eleven of each start.
import { runIngest } from "../../lib/football/ingest/run.ts";
import { readStream } from "../../lib/football/providers/wyscout/stream.ts";
import { seasonOf } from "../../lib/football/season.ts";
import { storeInMemory } from "../../lib/football/store/store.ts";

function side(teamId, where, { score = 0, players = {}, substitutions = "null", ...rest } = {}) {
  const listed = Array.from({ length: 14 }, (_, i) => teamId * 100 + i + 1).map((playerId) => ({
    playerId,
    goals: "null",
    ownGoals: "0",
    yellowCards: "0",
    redCards: "0",
    ...players[playerId],
  }));
  const formation = { lineup: listed.slice(0, 11), bench: listed.slice(11), substitutions };
  return { teamId, side: where, score, scoreET: 0, scoreP: 0, formation, ...rest };
}

/** A match record. `home` and `away` take `score`, `substitutions`, and `players` by id. */
export function record(wyId, { home, away, ...rest } = {}) {
  return {
    wyId,
    status: "Played",
    duration: "Regular",
    dateutc: `2020-01-${String(wyId % 28 + 1).padStart(2, "0")} 15:00:00`,
    label: `Ashby - Brill, ${home?.score ?? 0} - ${away?.score ?? 0}`,
    winner: 0,
    venue: "The Meadow",
    gameweek: 1,
    teamsData: { 1: side(1, "home", home), 2: side(2, "away", away) },
    ...rest,
  };
}

/** An event by `playerId`, of Wyscout's kind `eventId`, with these tag numbers. */
export function event(playerId, eventId, tags = [], rest = {}) {
  return {
    eventId,
    subEventId: "",
    playerId,
    teamId: Math.floor(playerId / 100) || 1,
    tags: tags.map((id) => ({ id })),
    matchPeriod: "1H",
    positions: [{ x: 50, y: 50 }, { x: 60, y: 40 }],
    ...rest,
  };
}

/** The record, then the events, numbered and between a kick-off and a final whistle by nobody. */
export function match(wyId, events = [], sheet = {}) {
  const end = sheet.duration && sheet.duration !== "Regular" ? ["E2", 950] : ["2H", 2800];
  const all = [event(0, 5), ...events, event(0, 5, [], { matchPeriod: end[0], eventSec: end[1] })];
  const numbered = all.map((one, i) => ({
    id: wyId * 1000 + i,
    matchId: wyId,
    eventSec: i,
    ...one,
  }));
  return [record(wyId, sheet), ...numbered];
}

/** Records, or lines given as text, as a stream. */
export function ndjson(records) {
  return records.map((one) => `${typeof one === "string" ? one : JSON.stringify(one)}\n`).join("");
}

/** Ingests each list of records in turn, as a stream of its own, into a new store in memory. */
export async function ingested(...streams) {
  const store = storeInMemory();
  const settings = { signal: new AbortController().signal, live: false, onNotice() {} };
  let report;
  for (const records of streams) {
    const feed = readStream(new Blob([ndjson(records)]).stream(), "stream.ndjson");
    report = (await Array.fromAsync(runIngest(feed, store, settings))).at(-1);
  }
  return { store, report, season: seasonOf(store) };
}

/** All that a season's tables hold, for comparing two seasons. */
export function tablesOf(
  season,
  names = ["players", "appearances", "chemistry", "matches", "events"],
) {
  return Object.fromEntries(names.map((name) => {
    const table = season[name];
    return [
      name,
      Object.fromEntries(table.columnNames().map((column) => [column, table.array(column)])),
    ];
  }));
}
