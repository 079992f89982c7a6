/** What each side has made of a match, counted from its events. */
import { type Events, hasTag, isAttempt, isGoal, isOwnGoal } from "../model/events.ts";
import { EventKind, EventResult } from "../model/kinds.ts";
import { Period, Tag } from "../model/vocabulary.ts";
import type { Pair } from "./result.ts";

export type Tallies = Readonly<
  Record<"goals" | "shots" | "onTarget" | "corners" | "redCards", Pair>
>;

export const KICK_OFF: Tallies = {
  goals: [0, 0],
  shots: [0, 0],
  onTarget: [0, 0],
  corners: [0, 0],
  redCards: [0, 0],
};

function plus(tallies: Tallies, name: keyof Tallies, side: number): Tallies {
  const [home, away] = tallies[name];
  return { ...tallies, [name]: [home + 1 - side, away + side] };
}

/**
 * The tallies after one more event of normal time, given the id of the `away` team. They are the same
 * object if it counts for nothing.
 */
export function tally(before: Tallies, events: Events, row: number, away: number): Tallies {
  if (events.period[row] > Period.secondHalf) return before;
  const side = Number(events.team[row] === away);
  let after = before;
  if (isOwnGoal(events, row)) after = plus(after, "goals", 1 - side);
  else if (isGoal(events, row)) after = plus(after, "goals", side);
  if (isAttempt(events, row)) {
    after = plus(after, "shots", side);
    if (events.result[row] === EventResult.success) after = plus(after, "onTarget", side);
  }
  if (events.kind[row] === EventKind.corner) after = plus(after, "corners", side);
  const isOff = hasTag(events, row, Tag.redCard) || hasTag(events, row, Tag.secondYellowCard);
  return isOff ? plus(after, "redCards", side) : after;
}

/** The tallies of a whole match. */
export function tallyAll(events: Events, away: number): Tallies {
  let tallies = KICK_OFF;
  for (let row = 0; row < events.length; row++) tallies = tally(tallies, events, row, away);
  return tallies;
}
