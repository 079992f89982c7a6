/**
 * What an event is, whoever recorded it. Formulas read these and the tags, never a type or subtype.
 * The codes are written to users' stores: add to them, but never change or reuse one.
 */

export const EventKind = {
  /** Nothing that a formula reads, such as a whistle or a substitution. */
  other: 0,
  pass: 1,
  cross: 2,
  shot: 3,
  corner: 10,
  freeKick: 11,
  freeKickCross: 12,
  freeKickShot: 13,
  goalKick: 14,
  penalty: 15,
  throwIn: 16,
  /** A duel on the ground, for the player with the ball; `tackle` is the same for the one without. */
  takeOn: 20,
  tackle: 21,
  aerial: 22,
  looseBall: 23,
  /** A duel in the air whose winner has no event for it, only the tag `aerialWon` on their next. */
  aerialLost: 24,
  carry: 30,
  /** A run with the ball that stood out, where not every carry is recorded. */
  acceleration: 31,
  receipt: 32,
  touch: 33,
  badTouch: 34,
  interception: 35,
  block: 36,
  recovery: 37,
  clearance: 38,
  /** With the tag `conceded`, the attempt of a keeper who was beaten. */
  save: 40,
  claim: 41,
  punch: 42,
  sweep: 43,
  foul: 50,
  /** Counts as a foul, but is no play for the ball: a protest, a dive, time-wasting. */
  misconduct: 51,
  /** A card that came with no foul. */
  card: 52,
  offside: 53,
  pressure: 54,
} as const;

/** A shot succeeds if it is on target, and a duel if it is won. Goals are tags on any kind. */
export const EventResult = { none: 0, fail: 1, neutral: 2, success: 3 } as const;

/** `foot` is a foot that the provider does not name. */
export const Body = { foot: 0, leftFoot: 1, rightFoot: 2, head: 3, hands: 4 } as const;

/** How the ball was sent. */
export const Flight = { plain: 0, high: 1, through: 2 } as const;

/** A pass or a cross in open play. */
export function isPass(kind: number): boolean {
  return kind === EventKind.pass || kind === EventKind.cross;
}

/** Any way of putting a dead ball back into play, but a kick-off. */
export function isSetPiece(kind: number): boolean {
  return kind >= EventKind.corner && kind <= EventKind.throwIn;
}

/** One side of a duel that is recorded for both. */
export function isDuel(kind: number): boolean {
  return kind >= EventKind.takeOn && kind <= EventKind.looseBall;
}
