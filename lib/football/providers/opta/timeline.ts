/** Puts Opta's events in the order of play, each in one of the five periods. */
import { PERIOD_STARTS } from "../../model/clock.ts";
import { Period } from "../../model/vocabulary.ts";
import { OptaType } from "./codes.ts";
import type { OptaEvent } from "./records.ts";

/** An event with its place in the match. */
export interface Moment {
  event: OptaEvent;
  period: number;
  /** Since the period began. */
  seconds: number;
}

/** Opta's numbers for the breaks, each with the period before it. 14 follows the whole match. */
const BREAKS: Partial<Record<number, number>> = { 10: 1, 11: 2, 12: 3, 13: 4, 14: Period.shootOut };
const LEFT_OUT: number[] = [OptaType.deleted, OptaType.deletedOnReview, OptaType.lineUp];

const inPlayOrder = (a: Moment, b: Moment) => a.period - b.period || a.seconds - b.seconds;

/**
 * The events that stand. Of those outside play only a player's are kept, such as a card in the
 * tunnel: they go to the last moment before them.
 */
export function timeline(events: readonly OptaEvent[]): Moment[] {
  const standing = events.filter(({ type }) => !LEFT_OUT.includes(type));
  // A shoot-out's clock starts wherever the match's stopped.
  const shootOutStart = standing.reduce(
    (first, { period, clock }) => period === Period.shootOut ? Math.min(first, clock) : first,
    Infinity,
  );
  const moments = standing.filter(({ period }) => period <= Period.shootOut).map((event) => {
    const { period, clock } = event;
    const start = period === Period.shootOut ? shootOutStart : 60 * PERIOD_STARTS[period];
    return { event, period, seconds: Math.max(0, clock - start) };
  }).sort(inPlayOrder);
  const outside = standing.filter(({ period, player }) =>
    period > Period.shootOut && player !== null
  ).flatMap((event) => {
    const before = moments.findLast(({ period }) => period <= (BREAKS[event.period] ?? 0));
    return moments.length > 0 ? [{ ...before ?? moments[0], event }] : [];
  });
  return outside.length > 0 ? [...moments, ...outside].sort(inPlayOrder) : moments;
}
