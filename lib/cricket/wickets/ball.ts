/** One delivery as the warning sees it, whether it came from a file or from a live feed. */
import { isOut } from "../laws.ts";
import type { Dismissal, Format, Match } from "../match.ts";

/** The types of dismissal that get a probability. */
export const WICKET_TYPES = ["caught", "bowled", "lbw", "run_out", "stumped", "other"] as const;
export type WicketType = typeof WICKET_TYPES[number];

/** Where a delivery stands in its match. */
export interface Place {
  /** From 1. */
  innings: number;
  /** From 0. */
  over: number;
  /** From 1 in each over, wides and no-balls included. */
  ball: number;
}

/** The keys are those of the service's ball format. */
export interface Ball extends Place {
  batter: string;
  non_striker: string;
  bowler: string;
  /** The side that bats. */
  team?: string;
  venue?: string;
  /** Off the bat. */
  runs: number;
  wides: number;
  no_balls: number;
  byes: number;
  leg_byes: number;
  penalty: number;
  wickets: readonly { kind: Dismissal; player: string }[];
  /** When it was bowled, in ISO 8601. */
  time?: string;
}

/** A match to learn from or to test on. */
export interface Play {
  id: string;
  format: Format;
  /** Its first and last day, as YYYY-MM-DD. */
  first: string;
  last: string;
  people: readonly { id: string; name: string }[];
  /** In order. They are made on demand, as a million of them would fill the memory. */
  balls(): Ball[];
}

const TYPES: Partial<Record<Dismissal, WicketType>> = {
  "caught": "caught",
  "caught and bowled": "caught",
  "bowled": "bowled",
  "lbw": "lbw",
  "run out": "run_out",
  "stumped": "stumped",
};
const NO_WICKETS: Ball["wickets"] = [];

export function wicketType(kind: Dismissal): WicketType {
  return TYPES[kind] ?? "other";
}

/** The type of the ball's first dismissal. Retiring hurt is none. */
export function dismissalOn({ wickets }: Ball): WicketType | null {
  for (const { kind } of wickets) if (isOut(kind)) return wicketType(kind);
  return null;
}

/** A number that orders the places of a match. Overs and balls stay below 1,000. */
export function ballOrder({ innings, over, ball }: Place): number {
  return (innings * 1000 + over) * 1000 + ball;
}

function unpackBalls({ innings, people, venue }: Match): Ball[] {
  const all: Ball[] = [];
  for (const [n, { balls, wickets, team, superOver }] of innings.entries()) {
    if (superOver) continue;
    const start = all.length;
    for (let i = 0, ball = 0; i < balls.length; i++) {
      ball = i > 0 && balls.over[i] === balls.over[i - 1] ? ball + 1 : 1;
      all.push({
        innings: n + 1,
        over: balls.over[i],
        ball,
        batter: people[balls.batter[i]].id,
        non_striker: people[balls.nonStriker[i]].id,
        bowler: people[balls.bowler[i]].id,
        team,
        venue: venue ?? undefined,
        runs: balls.runs[i],
        wides: balls.wides[i],
        no_balls: balls.noBalls[i],
        byes: balls.byes[i],
        leg_byes: balls.legByes[i],
        penalty: balls.penalty[i],
        wickets: NO_WICKETS,
      });
    }
    for (const { ball, kind, player } of wickets) {
      const own = all[start + ball];
      own.wickets = [...own.wickets, { kind, player: people[player].id }];
    }
  }
  return all;
}

/** A match from a file, less its super overs. */
export function toPlay(match: Match): Play {
  const { id, format, date, dates, people } = match;
  const last = dates.toSorted().at(-1) ?? date;
  return { id, format, first: date, last, people, balls: () => unpackBalls(match) };
}
