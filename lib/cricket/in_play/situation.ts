/** Where a limited-overs match stands after each ball, from a file or from a live feed alike. */
import { ALL_OUT, BALLS_PER_OVER, FULL_OVERS, isOut } from "../laws.ts";
import type { Format } from "../match.ts";
import type { Ball } from "../wickets/ball.ts";

/** A ball, with the terms on which its innings is played where those are not the usual ones. */
export interface LimitedBall extends Ball {
  /** The legal balls that the innings may last. */
  innings_balls?: number;
  /** The runs that win the chase. */
  target?: number;
  balls_per_over?: number;
}

export interface Situation {
  runs: number;
  wickets: number;
  /** Legal balls so far, and still to come. */
  balls: number;
  ballsLeft: number;
  /** The legal balls of the whole innings, which wickets may cut short. */
  allowed: number;
  /** Null in the first innings. */
  target: number | null;
}

/** Before the first ball of an innings. */
export function opening(allowed: number, target: number | null): Situation {
  return { runs: 0, wickets: 0, balls: 0, ballsLeft: allowed, allowed, target };
}

/** The situation after each of these balls, which are in order. A term holds until it is revised. */
export function situations(balls: readonly LimitedBall[], format: Format): Situation[] {
  let [runs, wickets, legal, perOver] = [0, 0, 0, BALLS_PER_OVER];
  let [limit, target]: (number | undefined)[] = [];
  return balls.map((ball, i) => {
    const before = balls[i - 1];
    if (ball.innings !== (before?.innings ?? 1)) [target, runs, wickets] = [runs + 1, 0, 0];
    if (ball.innings !== before?.innings || ball.over !== before.over) legal = 0;
    perOver = ball.balls_per_over ?? perOver;
    limit = ball.innings_balls ?? limit;
    target = ball.target ?? target;
    runs += ball.runs + ball.wides + ball.no_balls + ball.byes + ball.leg_byes + ball.penalty;
    for (const { kind } of ball.wickets) if (isOut(kind)) wickets++;
    if (ball.wides + ball.no_balls === 0) legal++;
    // Counting by overs keeps a miscounted one from shifting all that follow.
    const bowled = ball.over * perOver + Math.min(legal, perOver);
    const allowed = limit ?? FULL_OVERS[format]! * perOver;
    const ballsLeft = wickets >= ALL_OUT ? 0 : Math.max(0, allowed - bowled);
    return {
      runs,
      wickets,
      balls: bowled,
      ballsLeft,
      allowed,
      target: ball.innings > 1 ? target! : null,
    };
  });
}

/** The chasing side's share of a match that is over: 1, 0, or ½ for a tie. Else undefined. */
export function settled({ runs, ballsLeft, target }: Situation): number | undefined {
  if (target === null) return undefined;
  if (runs >= target) return 1;
  if (ballsLeft > 0) return undefined;
  return runs === target - 1 ? 0.5 : 0;
}
