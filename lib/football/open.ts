import { existsSync, statSync } from "node:fs";
import { DugoutError, UsageError } from "../io/errors.ts";
import { holdsFiles } from "../io/workspace.ts";
import { parseOptions } from "../options/parse.ts";
import { openArguments, type ReleasedOpenOptions } from "../released/football_open.ts";
import { type Season, seasonOf } from "./season.ts";
import { type OpenOptions, openOptions } from "./season_options.ts";
import { defaultStoreFolder, type Store, storeIn, storeInMemory } from "./store/store.ts";

export const SAMPLE_NOTICE =
  "No store yet, so this is the synthetic sample league. `dugout ingest` reads real data.";

type Notice = (message: string) => void;

/** Data files in a store in memory, apart from any store of the user's. */
async function readIntoMemory(sources: string[], onNotice?: Notice): Promise<Store> {
  const { ingestInto } = await import("./ingest/ingest.ts");
  const store = storeInMemory();
  await ingestInto(store, sources, { onNotice });
  const { length } = store.read((reader) => reader.problems());
  if (length > 0) onNotice?.(`Faults in the files: ${length}. The \`problems\` table lists them.`);
  return store;
}

/** The sample league in a store in memory. */
export function sampleStore(): Promise<Store> {
  return readIntoMemory(["sample:"]);
}

/** What to say of a folder that should hold a store. */
export function noStore(folder: string): DugoutError {
  return new DugoutError(
    `There is no store in ${folder}. Fill it with \`dugout ingest SOURCE --store ${folder}\`, ` +
      "or leave out --store to use the sample league.",
  );
}

/** The store in `folder`, which must exist: the sample would hide a typo. Or else the default. */
export async function openStore(folder?: string, onNotice?: Notice): Promise<Store> {
  const store = storeIn(folder ?? defaultStoreFolder());
  if (store.exists()) return store;
  if (folder !== undefined) throw noStore(folder);
  onNotice?.(SAMPLE_NOTICE);
  return await sampleStore();
}

function isStore(path: string): boolean {
  return !!statSync(path, { throwIfNoEntry: false })?.isDirectory() && storeIn(path).exists();
}

async function openSources(paths: string[], onNotice: Notice): Promise<Store> {
  const stored = paths.find(isStore);
  if (paths.length === 0 || (stored && paths.length === 1)) return openStore(stored, onNotice);
  if (stored) {
    throw new UsageError(`${stored} is a store, which opens alone. Ingest the rest into it.`);
  }
  const [first] = paths;
  const empty = !existsSync(first) || (statSync(first).isDirectory() && !holdsFiles(first));
  if (paths.length === 1 && empty && !/\.\w+$|:/.test(first)) throw noStore(first);
  return await readIntoMemory(paths, onNotice);
}

/**
 * The season in a store's folder as it stands now, even while an ingest runs, or in data files,
 * which are read into memory. With no source: `data/store`, or else the synthetic sample.
 *
 * ```ts
 * const season = await open([], { sample: true });
 * console.log(season.standings.get("team", 0));
 * ```
 */
export async function open(
  sources: string | readonly string[] | ReleasedOpenOptions = [],
  options: OpenOptions = {},
): Promise<Season> {
  const [paths, given] = openArguments(sources, options);
  const parsed = parseOptions(openOptions, given);
  return seasonOf(
    await (parsed.sample ? sampleStore() : openSources(paths, parsed.onNotice)),
    parsed,
  );
}
