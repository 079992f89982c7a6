import { type Events, hasTag, isGoal, isOwnGoal } from "../model/events.ts";
import { EventKind, EventResult, isDuel, isPass, isSetPiece } from "../model/kinds.ts";
import { Period, Tag } from "../model/vocabulary.ts";

/** What is above and below the line of each metric, for one player. Tallies can be added up. */
export interface Tally {
  passWeight: number;
  passPoints: number;
  duels: number;
  duelPoints: number;
  freeKicks: number;
  freeKickPoints: number;
  shots: number;
  shotPoints: number;
  fouls: number;
  ownGoals: number;
}

/** The four ratios, each from 0 to 1, and the two counts. */
export interface Metrics {
  pass_accuracy: number;
  duel_effectiveness: number;
  free_kick_effectiveness: number;
  shots_on_target: number;
  fouls: number;
  own_goals: number;
}

const KEY_PASS_WEIGHT = 2;

export function emptyTally(): Tally {
  return {
    passWeight: 0,
    passPoints: 0,
    duels: 0,
    duelPoints: 0,
    freeKicks: 0,
    freeKickPoints: 0,
    shots: 0,
    shotPoints: 0,
    fouls: 0,
    ownGoals: 0,
  };
}

export function addTally(total: Tally, part: Tally): void {
  total.passWeight += part.passWeight;
  total.passPoints += part.passPoints;
  total.duels += part.duels;
  total.duelPoints += part.duelPoints;
  total.freeKicks += part.freeKicks;
  total.freeKickPoints += part.freeKickPoints;
  total.shots += part.shots;
  total.shotPoints += part.shotPoints;
  total.fouls += part.fouls;
  total.ownGoals += part.ownGoals;
}

/** Adds one event to its player's tally. Shoot-outs count in no metric. */
export function countEvent(tally: Tally, events: Events, row: number): void {
  if (events.period[row] === Period.shootOut) return;
  if (isOwnGoal(events, row)) tally.ownGoals++;
  if (hasTag(events, row, Tag.aerialWon)) {
    tally.duels++;
    tally.duelPoints++;
  }
  const kind = events.kind[row];
  const success = events.result[row] === EventResult.success;
  if (isPass(kind)) {
    const weight = hasTag(events, row, Tag.keyPass) ? KEY_PASS_WEIGHT : 1;
    tally.passWeight += weight;
    if (success) tally.passPoints += weight;
  } else if (isDuel(kind) || kind === EventKind.aerialLost) {
    tally.duels++;
    if (success) tally.duelPoints += 1;
    else if (events.result[row] === EventResult.neutral) tally.duelPoints += 0.5;
  } else if (isSetPiece(kind)) {
    tally.freeKicks++;
    if (success) tally.freeKickPoints++;
    if (kind === EventKind.penalty && isGoal(events, row)) tally.freeKickPoints++;
  } else if (kind === EventKind.shot) {
    tally.shots++;
    if (success) tally.shotPoints += isGoal(events, row) ? 1 : 0.5;
  } else if (kind === EventKind.foul || kind === EventKind.misconduct) tally.fouls++;
}

function ratio(points: number, outOf: number): number {
  return outOf === 0 ? 0 : Math.min(1, points / outOf);
}

export function metricsOf(tally: Tally): Metrics {
  return {
    pass_accuracy: ratio(tally.passPoints, tally.passWeight),
    duel_effectiveness: ratio(tally.duelPoints, tally.duels),
    free_kick_effectiveness: ratio(tally.freeKickPoints, tally.freeKicks),
    shots_on_target: ratio(tally.shotPoints, tally.shots),
    fouls: tally.fouls,
    own_goals: tally.ownGoals,
  };
}

/** A share as a whole percentage, halves up. The nudge keeps 0.285 × 100 from falling short of 28.5. */
export function percent(share: number): number {
  return Math.floor(share * 100 + 0.5 + 1e-9);
}
