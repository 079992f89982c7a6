/** What each side made of a stored match, counted from its events. */
import { type Events, isAttempt } from "../model/events.ts";
import { EventKind, EventResult } from "../model/kinds.ts";
import { Period } from "../model/vocabulary.ts";
import type { Counts } from "./result.ts";

/** The shots, those on target and the corners, given the id of the `away` team. */
export function countEvents(events: Events, away: number): Counts {
  const [shots, onTarget, corners] = [0, 1, 2].map((): [number, number] => [0, 0]);
  for (let row = 0; row < events.length; row++) {
    const side = Number(events.team[row] === away);
    if (events.kind[row] === EventKind.corner) corners[side]++;
    if (!isAttempt(events, row) || events.period[row] === Period.shootOut) continue;
    shots[side]++;
    if (events.result[row] === EventResult.success) onTarget[side]++;
  }
  return { shots, onTarget, corners };
}
