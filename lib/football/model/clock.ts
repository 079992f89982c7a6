/** The match clock. */
import type { Sheet } from "./match.ts";

/** The minute at which each period begins, by its number, and at which the one before it ends. */
export const PERIOD_STARTS: readonly number[] = [0, 0, 45, 90, 105, 120, 120];

/** Whole minutes of the match gone by. Stoppage time counts as its period's last moment. */
export function minuteOf(period: number, seconds: number): number {
  return Math.min(PERIOD_STARTS[period + 1], PERIOD_STARTS[period] + Math.floor(seconds / 60));
}

/** How many minutes a match lasts, without its stoppages. */
export function matchLength({ duration, straightToPenalties }: Sheet): number {
  return duration === "Regular" || straightToPenalties ? 90 : 120;
}

/** The minute as a scoreboard has it: `1′` from the kick-off, and `45+2′` in stoppage time. */
export function clockLabel(period: number, seconds: number): string {
  const minute = PERIOD_STARTS[period] + Math.floor(Math.max(0, seconds) / 60) + 1;
  const end = PERIOD_STARTS[period + 1];
  return minute > end ? `${end}+${minute - end}′` : `${minute}′`;
}
