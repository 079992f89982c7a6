// @ts-nocheck: tests need no types.
import { join } from "node:path";
import { football } from "../../../lib/mod.ts";
import { ndjson } from "../../support/football.ts";
import { sampleMatches } from "../../support/league.ts";

const MATCHES = sampleMatches(1);

/** A store of these sample matches. With ids of their own, they pass for real ones. */
export async function storeOf(folder, name, places, change = (one) => one) {
  const records = places.flatMap((place) => {
    const [record, ...events] = MATCHES[place];
    const own = events.map((one) => change({ ...one, matchId: place + 1 }, place));
    return [{ ...record, wyId: place + 1 }, ...own];
  });
  const store = join(folder, name);
  await Deno.writeTextFile(`${store}.ndjson`, ndjson(records));
  await football.ingest(`${store}.ndjson`, { store });
  return store;
}
