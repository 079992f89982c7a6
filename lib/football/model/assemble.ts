import { Buffer } from "node:buffer";
import { concatEvents, type Events, takeEvents } from "./events.ts";
import type { Sheet } from "./match.ts";
import { Period } from "./vocabulary.ts";

// The stream marks no match's end, so the clock has to tell. A whole second half's last event can
// come as early as 2,650 s; the margin for the second half of extra time is the same.
const END_OF_SECOND_HALF = 2600;
const END_OF_EXTRA_TIME = 800;
/** How much later than the stored first event a corrected match may begin. */
const SAME_START_SECONDS = 15;
/** How much earlier than the stored last event a corrected match may end. */
const SAME_END_SECONDS = 30;

function compareRows(events: Events, a: number, b: number): number {
  return events.period[a] - events.period[b] || events.seconds[a] - events.seconds[b] ||
    events.id[a] - events.id[b];
}

/** The events of all `parts` in the order of play, each id once: the version that came last. */
export function inPlayOrder(parts: readonly Events[]): Events {
  const events = concatEvents(parts);
  const rowOfId = new Map<number, number>();
  let ordered = true;
  for (let row = 0; row < events.length; row++) {
    rowOfId.set(events.id[row], row);
    ordered &&= row === 0 || compareRows(events, row - 1, row) < 0;
  }
  if (ordered && rowOfId.size === events.length) return events;
  return takeEvents(events, [...rowOfId.values()].sort((a, b) => compareRows(events, a, b)));
}

/** Whether the last of these events falls in the closing moments of a match of this duration. */
export function reachesEnd(events: Events, duration: Sheet["duration"]): boolean {
  const period = events.period[events.length - 1];
  const seconds = events.seconds[events.length - 1];
  if (period === Period.shootOut) return true;
  if (duration !== "Regular") return period === Period.secondExtra && seconds >= END_OF_EXTRA_TIME;
  return period > Period.secondHalf ||
    (period === Period.secondHalf && seconds >= END_OF_SECOND_HALF);
}

/** Whether events in the order of play run from the first half to the final whistle. */
export function isWhole(events: Events, duration: Sheet["duration"]): boolean {
  return events.period[0] === Period.firstHalf && reachesEnd(events, duration);
}

/** Whether `events` stop more than a moment before `others` of the same match do. */
export function isEarlierCut(events: Events, others: Events): boolean {
  const [last, otherLast] = [events.length - 1, others.length - 1];
  const periods = others.period[otherLast] - events.period[last];
  return periods > 0 ||
    (periods === 0 && others.seconds[otherLast] - events.seconds[last] > SAME_END_SECONDS);
}

export function sameEvents(a: Events, b: Events): boolean {
  return Buffer.compare(a.bytes, b.bytes) === 0 && a.detailsText === b.detailsText;
}

/**
 * What a match's events are once `sent` has arrived on top of `stored`. A whole match, sent from
 * its record on, is a correction and replaces what was there. Anything less is merged by event id,
 * so that a repeat which breaks off early takes nothing away.
 */
export function reconcile(stored: Events, sent: Events, sentWith: Sheet | null): Events {
  if (stored.length === 0 || sameEvents(stored, sent)) return sent;
  const merged = inPlayOrder([stored, sent]);
  if (!sentWith || !isWhole(sent, sentWith.duration)) return merged;
  const joinedLate = stored.period[0] === Period.firstHalf &&
    sent.seconds[0] > stored.seconds[0] + SAME_START_SECONDS;
  const brokeOff = sameEvents(merged, stored) && sent.id.every((id, row) => id === stored.id[row]);
  return joinedLate || brokeOff ? merged : sent;
}
