/** One cricket match, whichever file it came from. The laws that read it are in `laws.ts`. */

/** `odm` and `mdm` are one-day and multi-day matches without ODI or Test status. */
export const FORMATS = ["odi", "test", "t20", "odm", "mdm"] as const;
export type Format = typeof FORMATS[number];

export const DISMISSALS = [
  "caught",
  "bowled",
  "lbw",
  "run out",
  "stumped",
  "caught and bowled",
  "hit wicket",
  "obstructing the field",
  "handled the ball",
  "hit the ball twice",
  "timed out",
  "retired out",
  "retired hurt",
  "retired not out",
] as const;
/** How a batter came to leave the crease. The last two do not make him out. */
export type Dismissal = typeof DISMISSALS[number];

/** Names collide, so the id is the key: Cricsheet's registry id, or `Name (Team)` without one. */
export interface Person {
  id: string;
  name: string;
}

/** An innings' deliveries in columns, one place a delivery, wides and no-balls included. */
export interface Balls {
  length: number;
  /** Counted from 0. */
  over: Uint16Array;
  /** This and the next two are places in `Match.people`. */
  batter: Uint8Array;
  nonStriker: Uint8Array;
  bowler: Uint8Array;
  /** Off the bat. */
  runs: Uint8Array;
  wides: Uint8Array;
  noBalls: Uint8Array;
  byes: Uint8Array;
  legByes: Uint8Array;
  penalty: Uint8Array;
  /** 1 for a four or six that was run, or came from overthrows. */
  nonBoundary: Uint8Array;
}

/** A batter's departure. One delivery may have two. */
export interface Wicket {
  /** The delivery's place in `Balls`. */
  ball: number;
  /** A place in `Match.people`. */
  player: number;
  kind: Dismissal;
  fielders: string[];
}

export interface Innings {
  /** The side that bats. */
  team: string;
  superOver: boolean;
  declared: boolean;
  forfeited: boolean;
  /** Runs awarded before the first delivery and after the last. */
  penaltyRuns: { pre: number; post: number };
  /** Places in `Match.people`. */
  absentHurt: number[];
  /** What the chase needs and the legal balls it has, after any revision. Old files lack it. */
  target: { runs: number | null; balls: number | null } | null;
  /** The overs, from 0, that the file marks as having a ball too many or too few. */
  miscountedOvers: number[];
  balls: Balls;
  /** In order, retirements included. */
  wickets: Wicket[];
}

export interface Outcome {
  /** `unknown` is for ball-by-ball rows that came without their info file. */
  result: "win" | "tie" | "draw" | "no result" | "unknown";
  /** Null for a tie, even one that `eliminator` settled. */
  winner: string | null;
  /** Who went through after a tie, by super over or bowl-out. */
  eliminator: string | null;
  /** Such as `D/L` or `Awarded`. */
  method: string | null;
  byRuns: number | null;
  byWickets: number | null;
  byInnings: boolean;
}

export interface Match {
  /** The file's name without its ending, which at Cricsheet is ESPNcricinfo's match id. */
  id: string;
  /** The first day, as YYYY-MM-DD. */
  date: string;
  dates: string[];
  format: Format;
  gender: string | null;
  /** `international` or `club`. */
  teamType: string | null;
  teams: [string, string];
  /** Everyone whom the elevens and the deliveries name. */
  people: Person[];
  /** Places in `people`, in the order of `teams`. From a file without them: all who took part. */
  elevens: [number[], number[]];
  venue: string | null;
  city: string | null;
  event: string | null;
  /** Such as `Semi Final`. */
  stage: string | null;
  group: string | null;
  toss: { winner: string; decision: "bat" | "field" } | null;
  outcome: Outcome;
  /** Allotted to each side at the start; null in Tests. See `Innings.target` for revisions. */
  overs: number | null;
  ballsPerOver: number;
  /** In order, super overs last. */
  innings: Innings[];
}
