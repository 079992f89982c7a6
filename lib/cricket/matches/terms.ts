/** The terms on which a recorded match was played: how long its innings were, and its target. */
import { ALL_OUT, FULL_OVERS, inningsScore } from "../laws.ts";
import type { Match } from "../match.ts";

export interface Terms {
  /** The legal balls that each innings could last, as far as was known when it began. */
  balls: [number, number];
  /** What the first side made. */
  total: number;
  target: number;
  /** Whether the first innings ran to its end, and not just to the rain. */
  whole: boolean;
  /** Whether a rain rule set the target, and if so, whether the file tells it. */
  revision: "none" | "known" | "unknown";
}

/** The terms of a limited-overs match in which a ball was bowled. */
export function matchTerms(match: Match): Terms {
  const { format, overs, ballsPerOver, innings: [first, second], outcome } = match;
  const allowed = (overs ?? FULL_OVERS[format]!) * ballsPerOver;
  const { runs, wickets, balls } = inningsScore(match, first);
  const whole = wickets + first.absentHurt.length >= ALL_OUT || balls >= allowed;
  const stated = second?.target;
  const target = stated?.runs ?? runs + 1;
  // Older files have no targets, but an innings that stopped short shows how long the chase was.
  const chase = stated?.balls ?? (whole ? allowed : Math.ceil(balls / ballsPerOver) * ballsPerOver);
  const revised = outcome.method !== null || target !== runs + 1;
  const revision = !revised ? "none" : stated?.runs ? "known" : "unknown";
  return { balls: [allowed, chase], total: runs, target, whole, revision };
}
