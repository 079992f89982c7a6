// Saved models depend on these codes: a change needs a new `FORMAT` in saved.ts.

export const Kind = {
  pass: 0,
  cross: 1,
  carry: 2,
  takeOn: 3,
  shot: 4,
  freeKickShot: 5,
  penalty: 6,
  corner: 7,
  freeKickCross: 8,
  freeKick: 9,
  throwIn: 10,
  goalKick: 11,
  tackle: 12,
  interception: 13,
  recovery: 14,
  clearance: 15,
  save: 16,
  foul: 17,
  badTouch: 18,
} as const;

/** `neutral` leaves the ball to neither side: a drawn duel, a block, a deflection. */
export const Result = { fail: 0, neutral: 1, success: 2, goal: 3, ownGoal: 4 } as const;

export { Body } from "../model/kinds.ts";

/** How the ball travelled. A failed shot that was neither blocked nor saved has gone wide. */
export const Style = { plain: 0, high: 1, through: 2, blocked: 3, saved: 4 } as const;

/** The goal mouth has this many parts. */
export const AIMS = 9;

export function isShot(kind: number): boolean {
  return kind >= Kind.shot && kind <= Kind.penalty;
}

/** Whether the action puts a dead ball back into play. */
export function isRestart(kind: number): boolean {
  return kind >= Kind.freeKickShot && kind <= Kind.goalKick;
}

/** Whether the action is made against a team that has the ball. */
export function isDefensive(kind: number): boolean {
  return kind >= Kind.tackle && kind <= Kind.foul;
}

/** Whether the action takes the ball elsewhere in open play. */
export function isMove(kind: number): boolean {
  return kind <= Kind.carry;
}

/** Passes, crosses, carries, take-ons and shots, in open play. */
export function isOffensive(kind: number): boolean {
  return kind <= Kind.shot;
}

/** Whether the ball ended in either goal. */
export function endsInGoal(result: number): boolean {
  return result >= Result.goal;
}
