import type { DateOrder } from "../../../io/tables/dates.ts";
import { counted } from "../../../io/words.ts";
import type { Counts, Odds, Pair } from "../result.ts";

/** A match's odds, each for its own use. */
export interface Prices {
  /** The sharpest there are, to learn from once the match is over. */
  market?: Odds;
  /** The chosen bookmaker's, as a yardstick. */
  quote?: Odds;
  /** Pinnacle's at the close, as a second. */
  closing?: Odds;
}

/** Where a match stands in its competition, so far as its source says. */
export interface Stage {
  group?: string;
  knockout?: boolean;
  /** In a list of internationals. */
  tournament?: string;
  /** The side that won a drawn match after extra time or a shoot-out: 0 for the home side. */
  through?: number;
}

/** What a file says of a match beside when it was, who played and the score. */
export type Particulars = Counts & Prices & Stage & { neutral?: boolean };

/** A match as a file of results or fixtures has it. */
export interface ResultRow {
  source: string;
  /** Such as `line 7`. */
  place: string;
  /** Such as `E0`, or empty. */
  division: string;
  /** 0 for a top division, where the file says. */
  tier?: number;
  season?: string;
  date: string | null;
  names: Pair<string>;
  /** Null for a match that is yet to be played. */
  goals: Pair | null;
  particulars: Particulars;
}

export interface ReadOptions {
  dateOrder?: DateOrder;
  bookmaker?: string;
  /** False to leave out the odds that would be learnt from. */
  market?: boolean;
  onNotice?(message: string): void;
}

export const MOST_GOALS = 40;
const PLACES_SHOWN = 5;

/** The stage that a round's name and a group's tell. */
export function stageFrom(round: string, group: string): Stage {
  const named = /^gr(oup|p)\.? ?[a-z]\d?\b/i;
  return {
    group: group || named.exec(round)?.[0],
    knockout: /final|play-?off|round of|knock-?out|third place/i.test(round),
  };
}

/** A notice that names rows: `a.csv: 2 rows with no date, left out (line 4, line 9).` */
export function rowsNotice(
  rows: readonly Pick<ResultRow, "source" | "place">[],
  what: string,
): string {
  const places = rows.slice(0, PLACES_SHOWN).map(({ place }) => place);
  const more = rows.length > PLACES_SHOWN ? ", …" : "";
  return `${rows[0].source}: ${counted(rows.length, "row")} ${what} (${places.join(", ")}${more}).`;
}
