import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { z } from "zod";
import { creditOf } from "../charts/football/credit.ts";
import { ingestInto } from "../football/ingest/ingest.ts";
import { sampleStore } from "../football/open.ts";
import { replay } from "../football/ingest/replay.ts";
import { sampleLeague } from "../football/sample/mod.ts";
import { dataOf, type Season, seasonOf } from "../football/season.ts";
import { openOptions } from "../football/season_options.ts";
import { defaultStoreFolder, type Store, storeIn, storeInMemory } from "../football/store/store.ts";
import { workspacePath } from "../io/workspace.ts";
import { number } from "../options/fields.ts";
import { parseOptions } from "../options/parse.ts";
import { DOWNLOAD_HINT, findDownload } from "../football/providers/downloads.ts";

/** A season on its way, for `football.follow(stream.sources, stream.options)`. */
export interface FootballStream {
  sources: string[];
  options: { competitions?: string[] };
  /** Stops the producer. It stops by itself once it has sent everything. */
  close(): void;
}

const SAMPLE =
  `Using the synthetic sample league, which is no evidence about real football. ${DOWNLOAD_HINT}`;

const seasonOptions = openOptions.omit({ sample: true });
const streamOptions = z.object({
  pauseSeconds: number(0).default(0).describe("the pause between matches"),
});

/** The path of a file or folder under the workspace's `data/`, or null when it is not there. */
export function dataPath(...parts: string[]): string | null {
  const path = workspacePath("data", ...parts);
  return existsSync(path) ? path : null;
}

async function findStore(): Promise<[store: Store, origin: string]> {
  const store = storeIn(defaultStoreFolder());
  if (store.exists()) return [store, relative(workspacePath(), defaultStoreFolder())];
  const download = await findDownload(workspacePath("data"));
  if (!download) return [await sampleStore(), "the sample"];
  const memory = storeInMemory();
  await ingestInto(memory, download.sources, download.options);
  return [memory, download.name];
}

/** The workspace's store, or else a download under `data/`, or else the sample. Says which. */
export async function footballSeason(options: z.input<typeof seasonOptions> = {}): Promise<Season> {
  const parsed = parseOptions(seasonOptions, options);
  const [store, origin] = await findStore();
  const season = seasonOf(store, parsed);
  const data = dataOf(season);
  const real = `Using ${origin}: ${data.matches.length} matches. ${creditOf(data)}`;
  console.log("%s", season.synthetic ? SAMPLE : real.trim());
  return season;
}

/** The roster never travels on the socket, so the sample's is written out as a user's would be. */
function sampleRosterFolder(): string {
  const folder = Deno.makeTempDirSync({ prefix: "dugout-" });
  const { playersCsv, teamsCsv } = sampleLeague();
  Deno.writeTextFileSync(join(folder, "players.csv"), playersCsv);
  Deno.writeTextFileSync(join(folder, "teams.csv"), teamsCsv);
  return folder;
}

/**
 * Starts `football.replay` on a free port, with a stream file under `data/` or else the sample,
 * and says which. A provider's own archives are no stream, so they are read directly.
 */
export async function footballStream(
  options: z.input<typeof streamOptions> = {},
): Promise<FootballStream> {
  const { pauseSeconds } = parseOptions(streamOptions, options);
  const download = await findDownload(workspacePath("data"));
  console.log("%s", download ? `Using ${download.name}.` : SAMPLE);
  if (download && !download.stream) {
    return { sources: download.sources, options: download.options, close(): void {} };
  }
  const { url, close, done } = await replay({ file: download?.stream, port: 0, pauseSeconds });
  const roster = download?.sources.filter((path) => path !== download.stream) ??
    [sampleRosterFolder()];
  done.catch(console.error).finally(() => download ?? Deno.remove(roster[0], { recursive: true }));
  return { sources: [...roster, url], options: {}, close };
}
