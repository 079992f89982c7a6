import { resolve } from "node:path";
import type { Input } from "../../../io/bytes/inputs.ts";
import type { SourceFile } from "../provider.ts";

/** The files of StatsBomb's open data. Events and line-ups are keyed by StatsBomb's match id. */
export interface Layout {
  /** All of them, with those that are not read. */
  files: SourceFile[];
  competitions: Input[];
  seasons: { competition: number; season: number; input: Input }[];
  events: Map<number, Input>;
  lineups: Map<number, Input>;
  /** Files that lie elsewhere, and are known by their content. */
  loose: Record<"events" | "lineups" | "matches" | "competitions", Input[]>;
}

const MATCH_FILE = /^(.*)\/(events|lineups|three-sixty)\/(\d{1,10})\.json$/;
const SEASON_FILE = /^(.*)\/matches\/(\d{1,10})\/(\d{1,10})\.json$/;
/** What else the repository holds. */
const PAPERS = /^(.*)\/(readme\.md|license\.pdf|doc\/[^/]+\.pdf|img\/[^/]+)$/;
const EVENT_KEYS = /"(timestamp|play_pattern)"/;

/** Keys that the first few thousand characters of each kind of file have. The first to fit tells. */
const SIGNS = [
  ["events", "index", "period", "timestamp", "team"],
  ["events", "index", "period", "play_pattern"],
  ["lineups", "lineup", "player_id", "player_name"],
  ["matches", "match_id", "match_date", "home_team_id"],
  ["competitions", "competition_id", "season_id", "competition_name", "match_available"],
] as const;

async function looseKind(input: SourceFile): Promise<keyof Layout["loose"] | undefined> {
  const head = await input.head();
  if (!/^\s*\[/.test(head)) return undefined;
  return SIGNS.find(([, ...keys]) => keys.every((key) => head.includes(`"${key}"`)))?.[0];
}

function pathOf(input: Input): string {
  return resolve(input.name).replaceAll("\\", "/").toLowerCase().replace(/\.gz$/, "");
}

/** The folders that stand for the repository's `data` folder. */
async function dataFolders(inputs: readonly SourceFile[]): Promise<Set<string>> {
  const folders = new Set<string>();
  for (const input of inputs) {
    const path = pathOf(input);
    const [, folder, kind] = MATCH_FILE.exec(path) ?? SEASON_FILE.exec(path) ?? [];
    if (folder === undefined || folders.has(folder)) continue;
    // Anyone may keep other events as `events/1.json`, so such a name alone settles nothing.
    if (kind !== "events" || EVENT_KEYS.test(await input.head())) folders.add(folder);
  }
  return folders;
}

/** Picks out the files of StatsBomb's repository by their paths, and any others by their content. */
export async function findLayout(inputs: readonly SourceFile[]): Promise<Layout> {
  const folders = await dataFolders(inputs);
  const layout: Layout = {
    files: [],
    competitions: [],
    seasons: [],
    events: new Map(),
    lineups: new Map(),
    loose: { events: [], lineups: [], matches: [], competitions: [] },
  };
  for (const input of inputs) {
    const path = pathOf(input);
    const [, folder, kind, match] = MATCH_FILE.exec(path) ?? [];
    const [, , competition, season] = SEASON_FILE.exec(path) ?? [];
    if (season) layout.seasons.push({ competition: +competition, season: +season, input });
    else if (folders.has(folder)) {
      if (kind === "events" || kind === "lineups") layout[kind].set(+match, input);
    } else if (folders.has(path.replace(/\/competitions\.json$/, ""))) {
      layout.competitions.push(input);
    } else if (!folders.has(`${PAPERS.exec(path)?.[1]}/data`)) {
      const kind = await looseKind(input);
      if (!kind) continue;
      layout.loose[kind].push(input);
    }
    layout.files.push(input);
  }
  return layout;
}
