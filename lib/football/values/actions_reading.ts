/**
 * What one event says of itself. Tags that are given with hindsight are never read: key pass,
 * assist, opportunity, counter-attack, dangerous ball lost and the place in the goal mouth.
 */
import { type Events, hasTag, isGoal, isOwnGoal } from "../model/events.ts";
import { Subtype, Tag, Type } from "../model/vocabulary.ts";
import { Body, isShot, Kind, Result, Style } from "./action_kinds.ts";

const KINDS = new Map<number, number>([
  [Subtype.cross, Kind.cross],
  [Subtype.corner, Kind.corner],
  [Subtype.freeKickCross, Kind.freeKickCross],
  [Subtype.freeKickShot, Kind.freeKickShot],
  [Subtype.goalKick, Kind.goalKick],
  [Subtype.penalty, Kind.penalty],
  [Subtype.throwIn, Kind.throwIn],
  [Subtype.attackingDuel, Kind.takeOn],
  [Subtype.acceleration, Kind.carry],
  [Subtype.carry, Kind.carry],
  [Subtype.block, Kind.interception],
  [Subtype.recovery, Kind.recovery],
  [Subtype.claim, Kind.recovery],
  [Subtype.smother, Kind.recovery],
  [Subtype.sweep, Kind.recovery],
  [Subtype.clearance, Kind.clearance],
  [Subtype.punch, Kind.clearance],
  [Subtype.miscontrol, Kind.badTouch],
  [Subtype.foul, Kind.foul],
  [Subtype.handFoul, Kind.foul],
  [Subtype.violentFoul, Kind.foul],
]);

function plainKindOf(events: Events, row: number): number | undefined {
  switch (events.type[row]) {
    case Type.pass:
      return Kind.pass;
    case Type.shot:
      return Kind.shot;
    case Type.freeKick:
      return Kind.freeKick;
    // A beaten keeper's attempt comes after the goal, and touches nothing.
    case Type.saveAttempt:
      return hasTag(events, row, Tag.conceded) ? undefined : Kind.save;
    // A duel is recorded from both sides. The defender's is an action only if it wins the ball.
    case Type.duel:
      return events.subtype[row] === Subtype.defendingDuel && hasTag(events, row, Tag.won)
        ? Kind.tackle
        : undefined;
    case Type.onTheBall:
      if (hasTag(events, row, Tag.interception)) return Kind.interception;
      return hasTag(events, row, Tag.missedBall) ? Kind.badTouch : undefined;
  }
}

/** The kind of action that the event is, if any. An event that scores always is one. */
export function kindOf(events: Events, row: number): number | undefined {
  const kind = KINDS.get(events.subtype[row]) ?? plainKindOf(events, row);
  if (kind !== undefined) return kind;
  if (isOwnGoal(events, row)) return Kind.badTouch;
  return isGoal(events, row) ? Kind.shot : undefined;
}

export function resultOf(events: Events, row: number, kind: number): number {
  if (isOwnGoal(events, row)) return Result.ownGoal;
  if (isGoal(events, row)) return Result.goal;
  if (isShot(kind) || kind === Kind.foul || kind === Kind.badTouch) return Result.fail;
  if (hasTag(events, row, Tag.neutral)) return Result.neutral;
  if (hasTag(events, row, Tag.lost) || hasTag(events, row, Tag.inaccurate)) return Result.fail;
  const succeeded = hasTag(events, row, Tag.won) || hasTag(events, row, Tag.accurate);
  return succeeded ? Result.success : Result.neutral;
}

const BY_HAND = new Set<number>([Subtype.handPass, Subtype.claim, Subtype.punch, Subtype.smother]);

export function bodyOf(events: Events, row: number, kind: number): number {
  const subtype = events.subtype[row];
  if (kind === Kind.throwIn || kind === Kind.save || BY_HAND.has(subtype)) return Body.hands;
  if (hasTag(events, row, Tag.hands)) return Body.hands;
  if (subtype === Subtype.headPass || hasTag(events, row, Tag.headOrBody)) return Body.head;
  if (hasTag(events, row, Tag.leftFoot)) return Body.leftFoot;
  return hasTag(events, row, Tag.rightFoot) ? Body.rightFoot : Body.foot;
}

export function styleOf(events: Events, row: number, kind: number): number {
  if (hasTag(events, row, Tag.blocked)) return Style.blocked;
  if (isShot(kind) && hasTag(events, row, Tag.accurate) && !isGoal(events, row)) return Style.saved;
  const subtype = events.subtype[row];
  if (subtype === Subtype.smartPass || hasTag(events, row, Tag.through)) return Style.through;
  const high = subtype === Subtype.highPass || subtype === Subtype.launch ||
    hasTag(events, row, Tag.high);
  return high ? Style.high : Style.plain;
}
