import { resolve } from "node:path";
import type { Input } from "../../../io/bytes/inputs.ts";
import { decodeText } from "../../../io/bytes/text.ts";

/** The files of StatsBomb's open data. Events and line-ups are keyed by StatsBomb's match id. */
export interface Layout {
  competitions: Input[];
  seasons: { competition: number; season: number; input: Input }[];
  events: Map<number, Input>;
  lineups: Map<number, Input>;
}

const MATCH_FILE = /^(.*)\/(events|lineups|three-sixty)\/(\d{1,10})\.json$/;
const SEASON_FILE = /^(.*)\/matches\/(\d{1,10})\/(\d{1,10})\.json$/;
/** What else the repository holds. */
const PAPERS = /^(.*)\/(readme\.md|license\.pdf|doc\/[^/]+\.pdf|img\/[^/]+)$/;
const HEAD_BYTES = 4096;

function pathOf(input: Input): string {
  return resolve(input.name).replaceAll("\\", "/").toLowerCase().replace(/\.gz$/, "");
}

/** Anyone may keep Wyscout's streams as `events/1.json`, so such a name alone settles nothing. */
async function holdsEvents(input: Input): Promise<boolean> {
  for await (const chunk of input.chunks()) {
    return /"(timestamp|play_pattern)"/.test(decodeText(chunk.subarray(0, HEAD_BYTES)));
  }
  return false;
}

/** The folders that stand for the repository's `data` folder. */
async function dataFolders(inputs: readonly Input[]): Promise<Set<string>> {
  const folders = new Set<string>();
  for (const input of inputs) {
    const path = pathOf(input);
    const [, folder, kind] = MATCH_FILE.exec(path) ?? SEASON_FILE.exec(path) ?? [];
    if (folder === undefined || folders.has(folder)) continue;
    if (kind !== "events" || await holdsEvents(input)) folders.add(folder);
  }
  return folders;
}

/** Picks out, by their paths, the inputs that belong to StatsBomb's repository or a part of it. */
export async function splitLayout(inputs: Input[]): Promise<{ layout?: Layout; others: Input[] }> {
  const folders = await dataFolders(inputs);
  if (folders.size === 0) return { others: inputs };
  const layout: Layout = { competitions: [], seasons: [], events: new Map(), lineups: new Map() };
  const others: Input[] = [];
  for (const input of inputs) {
    const path = pathOf(input);
    const [, folder, kind, match] = MATCH_FILE.exec(path) ?? [];
    const [, , competition, season] = SEASON_FILE.exec(path) ?? [];
    if (season) layout.seasons.push({ competition: +competition, season: +season, input });
    else if (folders.has(folder)) {
      if (kind === "events" || kind === "lineups") layout[kind].set(+match, input);
    } else if (folders.has(path.replace(/\/competitions\.json$/, ""))) {
      layout.competitions.push(input);
    } else if (!folders.has(`${PAPERS.exec(path)?.[1]}/data`)) others.push(input);
  }
  return { layout, others };
}
