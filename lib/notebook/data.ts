import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { creditOf } from "../charts/football/credit.ts";
import { ingestInto } from "../football/ingest/ingest.ts";
import { sampleStore } from "../football/open.ts";
import { replay } from "../football/ingest/replay.ts";
import { sampleLeague } from "../football/sample/mod.ts";
import { dataOf, type Season, seasonOf } from "../football/season.ts";
import { defaultStoreFolder, storeIn, storeInMemory } from "../football/store/store.ts";
import { workspacePath } from "../io/workspace.ts";
import { findDownload } from "./football/data.ts";

/** A season on its way, for `football.follow(stream.sources, stream.options)`. */
export interface FootballStream {
  sources: string[];
  options: { competitions?: string[] };
  /** Stops the producer. It stops by itself once it has sent everything. */
  close(): void;
}

const SAMPLE = "Using the synthetic sample league, which is no evidence about real football. " +
  "`dugout download wyscout` fetches real seasons.";

/** The path of a file or folder under the workspace's `data/`, or null when it is not there. */
export function dataPath(...parts: string[]): string | null {
  const path = workspacePath("data", ...parts);
  return existsSync(path) ? path : null;
}

function announced(season: Season, origin: string): Season {
  const data = dataOf(season);
  const real = `Using ${origin}: ${data.matches.length} matches. ${creditOf(data)}`;
  console.log("%s", season.synthetic ? SAMPLE : real.trim());
  return season;
}

/** The workspace's store, or else the download in `data/wyscout`, or else the sample. Says which. */
export async function footballSeason(): Promise<Season> {
  const folder = defaultStoreFolder();
  if (storeIn(folder).exists()) {
    return announced(seasonOf(storeIn(folder)), relative(workspacePath(), folder));
  }
  const download = await findDownload(workspacePath("data", "wyscout"));
  if (!download) return announced(seasonOf(await sampleStore()), "the sample");
  const store = storeInMemory();
  await ingestInto(store, download.sources, download.options);
  return announced(seasonOf(store), `${download.name} in data/wyscout`);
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
 * Starts `football.replay` on a free port, with the stream file in `data/wyscout` or else the
 * sample, and says which. Wyscout's own archives are no stream, so they are read directly.
 */
export async function footballStream({ pauseSeconds = 0 } = {}): Promise<FootballStream> {
  const download = await findDownload(workspacePath("data", "wyscout"));
  console.log("%s", download ? `Using ${download.name} in data/wyscout.` : SAMPLE);
  if (download && !download.stream) {
    return { sources: download.sources, options: download.options, close(): void {} };
  }
  const { url, close, done } = await replay({ file: download?.stream, port: 0, pauseSeconds });
  const roster = download?.sources.filter((path) => path !== download.stream) ??
    [sampleRosterFolder()];
  done.catch(console.error).finally(() => download ?? Deno.remove(roster[0], { recursive: true }));
  return { sources: [...roster, url], options: {}, close };
}
