/** Fantasy Premier League's data, whatever files it came from. Prices are in tenths: 55 is 5.5. */

/** The positions, in the order of the API's `element_type`. */
export const POSITIONS = ["GK", "DEF", "MID", "FWD"] as const;
/** A player's position, which holds for a whole season. */
export type Position = "GK" | "DEF" | "MID" | "FWD";

/** A club. Its `id` starts again each season, and its `code` lasts. */
export interface Club {
  /** Its number in this season. */
  id: number;
  /** Its number in every season. */
  code: number;
  /** As `Man City`. */
  name: string;
  /** As `MCI`. */
  shortName: string;
}

/** What does not change about a player within a season. */
export interface Player {
  /** His number in this season. */
  element: number;
  /** His number in every season. */
  code: number;
  /** The name on his shirt in the game, which others may share. */
  name: string;
  /** First and second names. */
  fullName: string;
  /** Where the game lists him. */
  position: Position;
  /** What he cost when he came into the game, in tenths. */
  startPrice: number;
}

/** A match. */
export interface Fixture {
  /** Its number in this season. */
  id: number;
  /** Null for a postponed match with no new date. */
  gameweek: number | null;
  /** Milliseconds since 1970. */
  kickOff: number | null;
  /** The home club's id. */
  home: number;
  /** The away club's id. */
  away: number;
  /** Home and away goals, once it is over. */
  score: [number, number] | null;
}

/** The counts that every season has, under the API's names. */
export const COUNTS = [
  "minutes",
  "goals_scored",
  "assists",
  "clean_sheets",
  "goals_conceded",
  "own_goals",
  "penalties_saved",
  "penalties_missed",
  "yellow_cards",
  "red_cards",
  "saves",
  "bonus",
  "bps",
  "total_points",
] as const;

/** The counts that some seasons or responses lack. */
export const OPTIONAL_COUNTS = [
  "influence",
  "creativity",
  "threat",
  "expected_goals",
  "expected_assists",
  "clearances_blocks_interceptions",
  "tackles",
  "recoveries",
] as const;

/** What a player did, under the API's names. Null is not known. */
export type Counts =
  & Record<
    | "minutes"
    | "goals_scored"
    | "assists"
    | "clean_sheets"
    | "goals_conceded"
    | "own_goals"
    | "penalties_saved"
    | "penalties_missed"
    | "yellow_cards"
    | "red_cards"
    | "saves"
    | "bonus"
    | "bps"
    | "total_points",
    number
  >
  & Record<
    | "influence"
    | "creativity"
    | "threat"
    | "expected_goals"
    | "expected_assists"
    | "clearances_blocks_interceptions"
    | "tackles"
    | "recoveries",
    number | null
  >;

/** A player in one of his club's matches, whether or not he played. */
export interface Line {
  /** The player. */
  element: number;
  /** The match's id. */
  fixture: number;
  /** His club's id on that day. */
  club: number;
  /** What he did. */
  counts: Counts;
}

/** What the game showed of a player's fitness. */
export interface Flag {
  /** `a` available, `d` doubtful, `i` injured, `s` suspended, `u` gone, `n` not in the squad. */
  status: string;
  /** The game's chance that he can play the next gameweek, from 0 to 1. */
  chance: number;
  /** As `Knee injury - Expected back 01 Jun`. */
  news: string;
}

/** A player as the game listed him at a deadline. Null is not known. */
export interface Listing {
  /** The player. */
  element: number;
  /** His club's id. */
  club: number;
  /** In tenths. */
  price: number;
  /** How many managers had him. */
  selected: number | null;
  /** How many had bought him for this gameweek. */
  transfersIn: number | null;
  /** How many had sold him. */
  transfersOut: number | null;
  /** Only a `bootstrap-static` saved before this deadline has this and what follows. */
  flag?: Flag;
  /** The game's own forecast, `ep_next`. It is a baseline, and never an input. */
  officialForecast?: number | null;
  /** His season so far, or before gameweek 1 his last season. */
  totals?: Counts;
}

/** A gameweek that has matches. */
export interface Gameweek {
  /** The game's number for it. 2019-20 jumps from 29 to 39, and 2022-23 has no 7. */
  id: number;
  /** Milliseconds since 1970. Where no response tells, 90 minutes before its first match. */
  deadline: number;
  /** A club may have none, one or several. */
  fixtures: Fixture[];
  /** The lines of the matches that are over. */
  lines: Line[];
  /** Everyone in the game at the deadline, by element. For a week to come, as last known. */
  listings: Map<number, Listing>;
}

/** A saved response about a manager's team, as it was saved. */
export interface EntryResponse {
  /** The file, for messages. */
  source: string;
  /** `picks` is one gameweek's: a file that lists many gives a response for each. */
  kind: "picks" | "history" | "transfers" | "summary" | "my-team";
  /** The team's id, where the file's path or content tells. */
  entry: number | null;
  /** The parsed JSON, not yet checked. */
  value: unknown;
}

/** The keys of `bootstrap-static` that hold rules, not yet checked. */
export interface Settings {
  /** The file, for messages. */
  source: string;
  /** Squad size, budget and transfers. */
  game_settings?: unknown;
  /** Rules and scoring, from 2024-25. */
  game_config?: unknown;
  /** Each chip and its gameweeks, from 2024-25. */
  chips?: unknown;
  /** How many of each position. */
  element_types?: unknown;
}

/** One season of the game. */
export interface FantasySeason {
  /** As `2023-24`. */
  name: string;
  /** The year in which it began. */
  year: number;
  /** By id. */
  clubs: Map<number, Club>;
  /** By element, without 2024-25's managers. */
  players: Map<number, Player>;
  /** In order. */
  gameweeks: Gameweek[];
  /** The first gameweek whose deadline is still to come, or null once the last has begun. */
  next: number | null;
  /** From the latest `bootstrap-static`, if there is one. */
  settings: Settings | null;
  /** The saved responses about managers' teams. */
  entries: EntryResponse[];
}

/** A line of the user's own projections. */
export interface OwnProjection {
  /** The file and line, for messages. */
  place: string;
  /** An element, or a name. */
  player: string;
  /** Null for the first gameweek that is forecast. */
  gameweek: number | null;
  /** Expected points. */
  points: number;
  /** Expected minutes, if given. */
  minutes: number | null;
}

/** What `open` gives. */
export interface FantasyData {
  /** The oldest first. */
  seasons: FantasySeason[];
  /** The user's own projections, which take the place of ours. */
  projections?: OwnProjection[];
  /** Whether this is the sample. */
  synthetic: boolean;
  /** Whose data it is. */
  credit: string;
}
