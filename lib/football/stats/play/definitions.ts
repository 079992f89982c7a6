/** What an action is, by its own kind and places. docs/tables.md gives the sources. */
import { goalDistance, LENGTH, WIDTH } from "../../model/pitch.ts";
import { isRestart, isShot, Kind, Result } from "../../values/action_kinds.ts";
import type { Action } from "../../values/actions.ts";

const BOX = { depth: 16.5, width: 40.32 };
/** Ten yards. */
const PROGRESS = 9.14;
/** Nothing that starts in a team's own 40% of the pitch is progressive, or is pressing. */
const DEEP = 0.4 * LENGTH;

/** Whether a place is in the opponents' penalty area. */
export function inBox(x: number, y: number): boolean {
  return x >= LENGTH - BOX.depth && Math.abs(y - WIDTH / 2) <= BOX.width / 2;
}

export function inFinalThird(x: number): boolean {
  return x >= LENGTH * 2 / 3;
}

/** Whether the team kept the ball by it, or scored. */
export function isCompleted({ result }: Action): boolean {
  return result === Result.success || result === Result.goal;
}

/** A pass or a cross in open play. */
export function isOpenPass({ kind }: Action): boolean {
  return kind === Kind.pass || kind === Kind.cross;
}

/** Any ball meant for a team-mate, from open play or a restart. */
export function isAnyPass(action: Action): boolean {
  return isOpenPass(action) || (isRestart(action.kind) && !isShot(action.kind));
}

/** A cross in open play or from a free kick. */
export function isCross({ kind }: Action): boolean {
  return kind === Kind.cross || kind === Kind.freeKickCross;
}

function movesBall(action: Action): boolean {
  return isCompleted(action) && (isOpenPass(action) || action.kind === Kind.carry);
}

/** A completed open-play pass, or a carry, from outside the penalty area into it. */
export function entersBox(action: Action): boolean {
  return movesBall(action) && inBox(action.endX, action.endY) && !inBox(action.x, action.y);
}

/** After FBref: it enters the box, or gains ten yards on the goal from outside the own 40%. */
export function isProgressive(action: Action): boolean {
  if (!movesBall(action) || action.x < DEEP) return false;
  const gain = goalDistance(action.x, action.y) - goalDistance(action.endX, action.endY);
  return gain >= PROGRESS || entersBox(action);
}

/** Whether an action is in the 60% of the pitch where Colin Trainor's PPDA counts pressing. */
export function isHighUp({ x }: Pick<Action, "x">): boolean {
  return x >= DEEP;
}

/** The same 60%, for an action of the team that is pressed. */
export function isInBuildUp({ x }: Action): boolean {
  return x <= LENGTH - DEEP;
}
