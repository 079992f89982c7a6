import type { Events } from "../model/events.ts";
import type { Sheet } from "../model/match.ts";
import type { Summary } from "../ratings/summary.ts";
import type { Player, Team } from "../model/roster.ts";
import type { Problem } from "../store/reader.ts";

/** What is known of a match that was put together elsewhere, as on a Spark executor. */
export interface Assembled {
  /** Of these events and the sheet just before them; null if no match record came. */
  summary: Summary | null;
  /** Whether the match came whole at least once, and so replaces a stored one. */
  sentWhole: boolean;
}

/** What a feed hands on, with its provider's quirks already dealt with. */
export type FeedItem =
  /** A `partial` list, such as one match's, only fills the gaps in what is known of its players. */
  | { kind: "players"; players: Player[]; partial?: boolean }
  | { kind: "teams"; teams: Team[] }
  | { kind: "sheet"; sheet: Sheet }
  /**
   * Some more of one match's events, in the order in which they came; or all, `assembled`. A
   * `snapshot` is all that a file has of the sheet just before it, and is never merged with another.
   */
  | { kind: "events"; match: number; events: Events; assembled?: Assembled; snapshot?: boolean }
  /** In a flood of bad lines, one problem stands for several `records`. */
  | { kind: "problem"; problem: Problem; records?: number };

/** Items a few at a time, since waiting for each one would cost more than reading it. */
export type Feed = AsyncIterable<FeedItem[]>;
