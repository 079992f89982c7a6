import type { Events } from "../events.ts";
import type { Sheet } from "../match.ts";
import type { Player, Team } from "../roster.ts";
import type { Problem } from "../storage/reader.ts";

/** What a feed hands on, with its provider's quirks already dealt with. */
export type FeedItem =
  | { kind: "players"; players: Player[] }
  | { kind: "teams"; teams: Team[] }
  | { kind: "sheet"; sheet: Sheet }
  /** Some more of one match's events, in the order in which they came. */
  | { kind: "events"; match: number; events: Events }
  | { kind: "problem"; problem: Problem };

/** Items a few at a time, since waiting for each one would cost more than reading it. */
export type Feed = AsyncIterable<FeedItem[]>;
