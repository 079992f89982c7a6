/** What a player did in one innings, whether it was read from a list or worked out from balls. */
import type { Dismissal, Format } from "./match.ts";
import type { Venue } from "./names/grounds.ts";

/** A player's presence in a match. Null means that the source does not tell. */
export interface Appearance extends Venue {
  date: string;
  format: Format | null;
  gender: string | null;
  teamType: string | null;
  /** The side that he played for. */
  team: string | null;
  opponent: string;
  /** The one name of the ground, once the roster has joined its spellings. */
  ground: string | null;
}

export interface BattingInnings extends Appearance {
  /** Of the match, from 1. */
  innings: number | null;
  position: number | null;
  runs: number;
  out: boolean;
  dismissal: Dismissal | "not out" | null;
  balls: number | null;
  minutes: number | null;
  fours: number | null;
  sixes: number | null;
}

export interface BowlingInnings extends Appearance {
  innings: number | null;
  /** 1 for whoever opened the bowling. */
  position: number | null;
  balls: number;
  ballsPerOver: number;
  maidens: number | null;
  runs: number;
  wickets: number;
}

/** All that one source, or several once joined, holds on one player. */
export interface PlayerFigures {
  /** Registry and Statsguru ids. */
  ids: string[];
  /** The best first. Empty for a list that does not say whose it is. */
  names: string[];
  /** Once for each time that a source names it; on the roster, once each and the most named first. */
  teams: string[];
  /** The name of the file, without its ending, if that file holds this player alone. */
  file: string | null;
  matches: Appearance[];
  batting: BattingInnings[];
  bowling: BowlingInnings[];
}

/** A player of whom nothing is known but `known`. */
export function playerFigures(known: Partial<PlayerFigures>): PlayerFigures {
  return {
    ids: [],
    names: [],
    teams: [],
    file: null,
    matches: [],
    batting: [],
    bowling: [],
    ...known,
  };
}
