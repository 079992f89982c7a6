/** Plain dated matches: all that strengths are learnt from. */

/** The home side's, then the away side's. */
export type Pair<T = number> = readonly [T, T];
/** Of a home win, a draw and an away win. */
export type Chances = readonly [number, number, number];

/** A league, over all its seasons. Divisions are told apart by identity. */
export interface Division {
  /** 0 for a country's top division, 1 for the one below. */
  tier: number;
  /** Countries have no summer break, and are neither promoted nor forgotten. */
  international?: boolean;
}

/** A match before it is played. A team is anything that can be the key of a `Map`. */
export interface Fixture<Team> {
  /** Counted from 1970. */
  day: number;
  clubs: Pair<Team>;
  neutral?: boolean;
}

/** Decimal odds, with their margin. */
export interface Odds {
  bookmaker: string;
  /** Of a home win, a draw and an away win. */
  result: Chances;
  /** The same some days earlier, beside odds at the close. */
  opening?: Chances;
  /** Of over and under 2.5 goals. */
  total?: Pair;
  /** The goals given to the home side, and each side's odds with them. */
  handicap?: { line: number; odds: Pair };
}

/** What may have been counted in a match beside its goals. */
export type Counts = Partial<Record<"shots" | "onTarget" | "corners" | "xg" | "redCards", Pair>>;

/** A match that has been played. */
export interface Result<Team> extends Fixture<Team>, Counts {
  goals: Pair;
  /** What the market thought of it. It informs later matches only. */
  market?: Odds;
}

/** 0 for a home win, 1 for a draw and 2 for an away win. */
export function outcomeOf([home, away]: Pair): number {
  return 1 - Math.sign(home - away);
}
