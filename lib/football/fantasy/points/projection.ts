/** The shape of a forecast. */
import type { FantasySeason, Fixture, Position } from "../data/model.ts";
import type { Parts } from "./scoring.ts";

/** A player's coming gameweek. In a blank one he has a row too, with no points. */
export interface Projection {
  element: number;
  name: string;
  /** His club's short name. */
  team: string;
  /** His club's id. */
  club: number;
  position: Position;
  /** At the deadline, in millions: 5.5. */
  price: number;
  gameweek: number;
  /** How many matches his club has. */
  matches: number;
  /** As `CHE (H), LIV (A)`. */
  opponents: string;
  points: number;
  minutes: number;
  /** The chance that he plays at all. */
  chance: number;
  /** They add up to `points`. */
  parts: Parts;
  /** The standard deviation of his points. */
  deviation: number;
  /** The 10th percentile of his points. */
  low: number;
  /** The 90th. */
  high: number;
  /** The share of managers who have him, from 0 to 1, where it is known. */
  ownership: number | null;
  /** The game's note on his fitness. */
  news: string;
}

/** A coming match, with the goals that each side is expected to score. */
export interface MatchOutlook {
  fixture: Fixture;
  homeGoals: number;
  awayGoals: number;
}

/** What was to be expected at one deadline. */
export interface Outlook {
  season: FantasySeason;
  /** The deadline's own gameweek and those after it, fewer than asked at the season's end. */
  gameweeks: number[];
  /** A row for everyone listed at the deadline and each gameweek: by gameweek, the best first. */
  players: Projection[];
  matches: MatchOutlook[];
}
