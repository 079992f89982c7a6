/** What one file holds, before a season's files are put together. */
import {
  type Club,
  COUNTS,
  type Counts,
  type EntryResponse,
  type Fixture,
  type Listing,
  OPTIONAL_COUNTS,
  type Player,
  type Settings,
} from "./model.ts";

/** A player as a list of them has him. Its club and price are those of the day it was saved. */
export interface PlayerRecord extends Omit<Player, "position"> {
  /** Null for a manager. */
  position: Player["position"] | null;
  club: number;
  clubCode: number;
  startPrice: number;
}

export interface FixtureRecord extends Fixture {
  /** It has begun and is not over, so its lines are not final. */
  inPlay: boolean;
  /** Whether each player who earned anything in it was of the home side. */
  atHome?: Map<number, boolean>;
}

export interface LineRecord {
  element: number;
  fixture: number;
  counts: Counts;
  /** The gameweek's live response has none of this. */
  match?: {
    gameweek: number;
    kickOff: number;
    atHome: boolean;
    opponent: number;
    score: Fixture["score"];
  };
  market?: Omit<Listing, "element" | "club">;
  /** The archive's later seasons name the player on each line. */
  player?: Pick<PlayerRecord, "name" | "position">;
}

/** One `bootstrap-static`. */
export interface Snapshot {
  /** The gameweek whose deadline was next, or null after the last. */
  before: number | null;
  /** It only grows, so it tells the later of two copies. */
  managers: number;
  deadlines: Map<number, number>;
  listings: Listing[];
  settings: Settings;
}

export interface FileRecords {
  source: string;
  /** A moment in its season, where it has one. */
  time?: number;
  clubs?: Club[];
  players?: PlayerRecord[];
  fixtures?: FixtureRecord[];
  lines?: LineRecord[];
  snapshot?: Snapshot;
  entries?: EntryResponse[];
}

const BLANK = Object.fromEntries([...COUNTS, ...OPTIONAL_COUNTS].map((name) => [name, null]));

/** Counts from whatever holds them. One that every season has is 0 where it is absent. */
export function readCounts(read: (name: keyof Counts) => number | null | undefined): Counts {
  // Copying one blank gives all counts the same compact layout in memory.
  const counts = { ...BLANK } as unknown as Counts;
  for (const name of COUNTS) counts[name] = read(name) ?? 0;
  for (const name of OPTIONAL_COUNTS) counts[name] = read(name) ?? null;
  return counts;
}
