/**
 * What one event says of itself. Tags that are given with hindsight are never read: key pass,
 * assist, opportunity, counter-attack and dangerous ball lost. The place in the goal mouth serves
 * only to judge the keeper.
 */
import { type Events, hasTag, isGoal, isOwnGoal } from "../model/events.ts";
import { EventKind, EventResult, Flight } from "../model/kinds.ts";
import { WIDTH } from "../model/pitch.ts";
import { Tag } from "../model/vocabulary.ts";
import { AIMS, Body, isShot, Kind, Result, Style } from "./action_kinds.ts";

/** An event of a kind that actions also have is that action. These are the others that are one. */
const ACTION_KINDS: Partial<Record<string, number>> = {
  ...Kind,
  acceleration: Kind.carry,
  block: Kind.interception,
  claim: Kind.recovery,
  sweep: Kind.recovery,
  punch: Kind.clearance,
};
const KINDS = new Map<number, number | undefined>(
  Object.entries(EventKind).map(([name, code]) => [code, ACTION_KINDS[name]]),
);

/** The kind of action that the event is, if any. An event that scores always is one. */
export function actionKind(events: Events, row: number): number | undefined {
  const kind = KINDS.get(events.kind[row]);
  // Neither a beaten keeper nor a beaten defender touches the ball.
  const beaten = kind === Kind.save
    ? hasTag(events, row, Tag.conceded)
    : kind === Kind.tackle && events.result[row] !== EventResult.success;
  if (kind !== undefined && !beaten) return kind;
  if (isOwnGoal(events, row)) return Kind.badTouch;
  return isGoal(events, row) ? Kind.shot : undefined;
}

/** How the action of this `kind` ended. */
export function actionResult(events: Events, row: number, kind: number): number {
  if (isOwnGoal(events, row)) return Result.ownGoal;
  if (isGoal(events, row)) return Result.goal;
  if (isShot(kind) || kind === Kind.foul || kind === Kind.badTouch) return Result.fail;
  if (events.result[row] === EventResult.fail) return Result.fail;
  return events.result[row] === EventResult.success ? Result.success : Result.neutral;
}

const BY_HAND: number[] = [EventKind.throwIn, EventKind.claim, EventKind.punch];

/** The part of the body that played the ball. */
export function actionBody(events: Events, row: number, kind: number): number {
  return kind === Kind.save || BY_HAND.includes(events.kind[row]) ? Body.hands : events.body[row];
}

/** How the ball travelled. */
export function actionStyle(events: Events, row: number, kind: number): number {
  if (hasTag(events, row, Tag.blocked)) return Style.blocked;
  const onTarget = isShot(kind) && events.result[row] === EventResult.success;
  if (onTarget && !isGoal(events, row)) return Style.saved;
  if (events.flight[row] === Flight.through) return Style.through;
  return events.flight[row] === Flight.high ? Style.high : Style.plain;
}

/** Metres either side of the middle of the goal. */
const MIDDLE_OF_GOAL = 1.5;

/** The part of the goal mouth that a shot was bound for, from 1; 0 if none is known. */
export function shotAim(events: Events, row: number): number {
  for (let aim = 0; aim < AIMS; aim++) {
    if (hasTag(events, row, Tag.goalLowCentre + aim as Tag)) return aim + 1;
  }
  // Other providers give the place where the shot ended, without its height.
  const side = (events.endY[row] - 50) * WIDTH / 100;
  if (Number.isNaN(side)) return 0;
  const sideways = side < 0 ? Tag.goalCentreLeft : Tag.goalCentreRight;
  return (Math.abs(side) < MIDDLE_OF_GOAL ? Tag.goalCentre : sideways) - Tag.goalLowCentre + 1;
}
