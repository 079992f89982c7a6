/** When balls were bowled, which minutes count as play, and what followed each. */
import { ALL_OUT, isOut } from "../laws.ts";
import { type Ball, dismissalOn, type WicketType } from "./ball.ts";

/** The gap that is assumed before a ball without a time stamp. */
export const SECONDS_PER_BALL = 40;
/** How far ahead the warning looks. */
export const HORIZON_SECONDS = 300;
export const ASSUMED_CLOCK =
  `Balls without time stamps are taken to be ${SECONDS_PER_BALL} s apart.`;

const MINUTE = 60;

/** A ball's time in seconds, given that of the one before it in the innings. It never runs back. */
export function ballTime({ time }: Ball, previous: number | undefined): number {
  if (time !== undefined) return Math.max(Date.parse(time) / 1000, previous ?? -Infinity);
  return previous === undefined ? 0 : previous + SECONDS_PER_BALL;
}

/** The end of a minute of play. */
export interface Minute {
  /** The latest ball by then, as a place in the match's balls. */
  index: number;
  /** The type of the first dismissal in the next five minutes. */
  outcome: WicketType | null;
  /** Whether those five minutes reach past the match's latest ball. It is never a feature. */
  open: boolean;
}

function addInnings(minutes: Minute[], balls: readonly Ball[], from: number, to: number): void {
  const times: number[] = [];
  for (let i = from; i < to; i++) times.push(ballTime(balls[i], times.at(-1)));
  for (let i = 0, down = 0; i < times.length; i++) {
    for (const { kind } of balls[from + i].wickets) if (isOut(kind)) down++;
    if (down >= ALL_OUT) return;
    const now = times[0] + MINUTE * Math.ceil((times[i] - times[0]) / MINUTE);
    if (times[i + 1] <= now) continue;
    const end = now + HORIZON_SECONDS;
    let outcome: WicketType | null = null;
    for (let j = i + 1; !outcome && times[j] <= end; j++) outcome = dismissalOn(balls[from + j]);
    minutes.push({ index: from + i, outcome, open: to === balls.length && times.at(-1)! < end });
  }
}

/**
 * Every minute in which a ball was bowled and after which the side was not all out. Both are known
 * when the minute ends, so what follows decides its outcome but never whether it counts.
 */
export function minutesOfPlay(balls: readonly Ball[]): Minute[] {
  const minutes: Minute[] = [];
  for (let from = 0, to = 0; from < balls.length; from = to) {
    while (to < balls.length && balls[to].innings === balls[from].innings) to++;
    addInnings(minutes, balls, from, to);
  }
  return minutes;
}
