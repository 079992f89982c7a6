import { DugoutError } from "../io/errors.ts";
import { type Season, seasonOf } from "./season.ts";
import { defaultStoreFolder, type Store, storeIn, storeInMemory } from "./store/store.ts";

export interface OpenOptions {
  /** The store's folder. By default `data/store`, or the sample league when that holds nothing. */
  store?: string;
  /** Opens the synthetic sample league, whatever is stored. */
  sample?: boolean;
  /** Told when the sample stands in for a store; by default that goes to standard error. */
  onNotice?(message: string): void;
}

export const SAMPLE_NOTICE =
  "No store yet, so this is the synthetic sample league. `dugout ingest` reads real data.";

/** The sample league in a store in memory, apart from any data of the user's. */
export async function sampleStore(): Promise<Store> {
  const { ingestInto } = await import("./ingest/ingest.ts");
  const store = storeInMemory();
  await ingestInto(store, "sample:");
  return store;
}

/** The store that `options` ask for. One that was named must exist: the sample would hide a typo. */
export async function openStore(options: OpenOptions = {}): Promise<Store> {
  if (options.sample) return await sampleStore();
  const store = storeIn(options.store ?? defaultStoreFolder());
  if (store.exists()) return store;
  if (options.store !== undefined) {
    throw new DugoutError(
      `There is no store in ${options.store}. Fill it with \`dugout ingest SOURCE --store ${options.store}\`, ` +
        "or leave out --store to use the sample league.",
    );
  }
  (options.onNotice ?? console.error)(SAMPLE_NOTICE);
  return await sampleStore();
}

/**
 * The season in a store, as it stands now. It works while an ingest runs.
 *
 * ```ts
 * const season = await open({ sample: true });
 * console.log(season.standings.get("team", 0));
 * ```
 */
export async function open(options: OpenOptions | string = {}): Promise<Season> {
  return seasonOf(await openStore(typeof options === "string" ? { store: options } : options));
}
