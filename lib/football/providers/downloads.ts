import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { listInputs } from "../../io/bytes/inputs.ts";

/** One competition of real football in `data/wyscout`. */
interface Download {
  name: string;
  /** Everything to ingest. */
  sources: string[];
  options: { competitions?: string[] };
  /** The stream file among the sources, unless they are Wyscout's own archives. */
  stream?: string;
}

/** What to tell one who has no real data. */
export const DOWNLOAD_HINT = "`dugout download wyscout` fetches real seasons.";

const PREFERRED = "England";
const STREAM = /\.(ndjson|jsonl)(\.gz)?$/i;
const ARCHIVES = ["players.json", "teams.json", "matches.zip", "events.zip"];

/** The files in a folder and in those directly below it, nearest first. */
function filesIn(folder: string, depth = 1): string[] {
  const paths = Array.from(Deno.readDirSync(folder), ({ name }) => join(folder, name))
    .filter((path) => existsSync(path)).sort();
  const folders = paths.filter((path) => Deno.statSync(path).isDirectory);
  return [
    ...paths.filter((path) => !folders.includes(path)),
    ...depth > 0 ? folders.flatMap((path) => filesIn(path, depth - 1)) : [],
  ];
}

function streamAmong(files: string[]): Download | null {
  const streams = files.filter((path) => STREAM.test(path));
  const stream = streams.find((path) => basename(path).startsWith(PREFERRED)) ?? streams[0];
  if (!stream) return null;
  const named = (name: string) => files.find((path) => basename(path) === name);
  // The CSV files hold one league, and the JSON files all of them.
  const endings = basename(stream).startsWith(PREFERRED) ? ["csv", "json"] : ["json", "csv"];
  const roster = ["players", "teams"].flatMap((kind) =>
    named(`${kind}.${endings[0]}`) ?? named(`${kind}.${endings[1]}`) ?? []
  );
  return {
    name: `${basename(stream)} in data/wyscout`,
    sources: [...roster, stream],
    options: {},
    stream,
  };
}

async function archivesIn(folder: string): Promise<Download | null> {
  const sources = ARCHIVES.map((name) => join(folder, name));
  if (!sources.every((path) => existsSync(path))) return null;
  const held = (await listInputs([join(folder, "events.zip")]))
    .flatMap(({ base }) => /^events_(.+)\.json$/.exec(base)?.[1] ?? []);
  const competition = held.find((name) => name === PREFERRED.toLowerCase()) ?? held[0];
  if (!competition) return null;
  return {
    name: `events.zip (${competition}) in data/wyscout`,
    sources,
    options: { competitions: [competition] },
  };
}

/** In a `data` folder, a stream with its roster, or else Wyscout's archives; England's, if there. */
export async function findDownload(data: string): Promise<Download | null> {
  const folder = join(data, "wyscout");
  if (!existsSync(folder)) return null;
  return streamAmong(filesIn(folder)) ?? await archivesIn(folder);
}
