// @ts-nocheck: tests need no types.
// The start of the sample league as a stream, the ways in which a producer may garble it, and the
// state of a store, for tests with real processes.
import { join } from "node:path";
import { ingest } from "../../lib/football/ingest/ingest.ts";
import { open } from "../../lib/football/open.ts";
import { sampleLeague } from "../../lib/football/sample/mod.ts";
import { storeIn } from "../../lib/football/store/store.ts";
import { ndjson, tablesOf } from "./football.ts";

/** The matches of the first `rounds` gameweeks, each as its record and then its events. */
export function sampleMatches(rounds) {
  return Array.from(sampleLeague({ rounds }).matches(), (one) => [one.record, ...one.events]);
}

/** A match as it might first be sent: at the wrong ground, with a wrong tag and an event too many. */
export function misreported([record, ...events]) {
  const extra = { ...events[40], id: events.at(-1).id + 500_000, eventId: 2 };
  const wrong = events.with(10, { ...events[10], tags: [{ id: 102 }] }).toSpliced(40, 0, extra);
  return [{ ...record, venue: "Elsewhere" }, ...wrong];
}

/** The lines of several matches, taken in turn. */
export function interleaved(matches) {
  const longest = Math.max(...matches.map((lines) => lines.length));
  return Array.from({ length: longest }, (_, i) => matches.flatMap((lines) => lines[i] ?? []))
    .flat();
}

/** All that the store in `folder` holds, once its checksums have been verified. */
export async function stateOf(folder) {
  const season = await open(folder);
  const names = ["players", "appearances", "chemistry", "matches", "clusters", "problems"];
  const tables = tablesOf(season, names);
  // Values go by the fit that was made at their first use, so they may differ with the store's past.
  delete tables.appearances.match_rating;
  return storeIn(folder).read((reader) => {
    reader.verifyAll();
    return {
      ...tables,
      ageCurve: season.ageCurve,
      fitted: reader.state().fitted,
      events: reader.database.all("SELECT match_id, count, checksum FROM events ORDER BY match_id"),
    };
  });
}

/** The state after one undisturbed ingest of `records`. */
export async function cleanState(records) {
  const folder = await Deno.makeTempDir({ prefix: "dugout-" });
  try {
    await Deno.writeTextFile(join(folder, "stream"), ndjson(records));
    await ingest(join(folder, "stream"), { store: folder });
    return await stateOf(folder);
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}

/** How many matches a reader finds in the store now. */
export function storedMatches(folder) {
  const store = storeIn(folder);
  return store.exists() ? store.read((reader) => reader.summaries().length) : 0;
}
