/** What counts towards net run rate under the ICC's playing conditions. */
import { ALL_OUT, BALLS_PER_OVER, inningsScore } from "../laws.ts";
import type { Innings, Match } from "../match.ts";
import type { Line, Rates } from "./result.ts";

/** An innings as a score line gives it. */
export interface Total extends Line {
  allOut: boolean;
}

/** The winner's place in the batting order; null for a tie. */
type Winner = 0 | 1 | null;

/** A chase ends at most a six off a no-ball beyond the other side's score. */
const LAST_HIT = 7;

/** Runs an over; 0 before any ball. */
export function runRate({ runs, balls }: Line, perOver = BALLS_PER_OVER): number {
  return balls > 0 ? perOver * runs / balls : 0;
}

/** Whether the scores alone explain the result. */
function addsUp([first, second]: [Total, Total], winner: Winner, quota: number): boolean {
  const lead = second.runs - first.runs;
  if (winner === 1) return lead > 0 && lead <= LAST_HIT;
  return (winner === 0 ? lead < 0 : lead === 0) && (second.allOut || second.balls >= quota);
}

/**
 * From the two scores alone. A side that is all out is charged its whole quota, which is taken to
 * be `allotted` balls unless the first innings shows otherwise.
 */
export function ratesFromScores(totals: [Total, Total], winner: Winner, allotted: number): Rates {
  const [first, second] = totals;
  const quota = Math.max(first.allOut ? allotted : 0, first.balls, second.balls);
  const [set, chased] = totals.map(({ runs, balls, allOut }) => ({
    runs,
    balls: allOut ? quota : balls,
  }));
  if (addsUp(totals, winner, quota)) return { lines: [set, chased], basis: "scores" };
  // The revised target is unknown, but the loser must not come out ahead.
  const ahead = runRate(set) > runRate(chased) ? 0 : 1;
  return { lines: [ahead === winner ? set : chased, chased], basis: "revised" };
}

/**
 * With the chase's target, revised or not: the first side is credited with one run less than it,
 * off the balls that the chase was given. If play was abandoned during the chase, the first side
 * has the par score off the balls bowled; `lead` is then its margin in runs, where that is known.
 */
export function ratesFromTarget(
  second: Total,
  target: Line,
  winner: Winner,
  lead: number | null = null,
): Rates {
  const { runs, balls, allOut } = second;
  if (allOut || runs >= target.runs || balls >= target.balls) {
    const chased = { runs, balls: runs >= target.runs ? balls : target.balls };
    return { lines: [{ runs: target.runs - 1, balls: target.balls }, chased], basis: "target" };
  }
  const margin = winner === null ? 0 : lead;
  const par = runs + (margin ?? (winner === 0 ? 1 : -1));
  return {
    lines: [{ runs: par, balls }, { runs, balls }],
    basis: margin === null ? "revised" : "target",
  };
}

function inningsTotal(match: Match, innings: Innings): Total {
  const { runs, wickets, balls } = inningsScore(match, innings);
  return { runs, balls, allOut: wickets + innings.absentHurt.length >= ALL_OUT };
}

/** From a ball-by-ball match. No-results and awarded matches count for nothing; nor do super overs. */
export function ratesOfMatch(match: Match): Rates | null {
  const { result, method, byRuns } = match.outcome;
  const innings = match.innings.filter(({ superOver }) => !superOver);
  if (innings.length !== 2 || result === "no result" || method === "Awarded") return null;
  const [first, second] = innings.map((own) => inningsTotal(match, own));
  if (first.balls === 0 || second.balls === 0) return null;
  const winner = result === "tie" ? null : match.outcome.winner === innings[0].team ? 0 : 1;
  const { runs, balls } = innings[1].target ?? {};
  // With no rain rule, a chase that fell short had nobody left to bat, or no balls.
  if (!method && winner !== 1) second.allOut = true;
  if (!runs || !balls) {
    return ratesFromScores([first, second], winner, (match.overs ?? 0) * match.ballsPerOver);
  }
  const lead = byRuns === null ? null : winner === 0 ? byRuns : -byRuns;
  return ratesFromTarget(second, { runs, balls }, winner, lead);
}
