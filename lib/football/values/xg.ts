/** Expected goals: the chance of a shot, from what is known as it is struck. */
import { clamp } from "../../stats/arithmetic.ts";
import { fitLogistic, type Logistic, predictLogistic } from "../../stats/logistic.ts";
import {
  AIMS,
  Body,
  endsInGoal,
  isDefensive,
  isRestart,
  isShot,
  Kind,
  Result,
  Style,
} from "./action_kinds.ts";
import { type Action, opensStretch } from "./actions.ts";
import { goalAngle, goalDistance, LENGTH, WIDTH } from "../model/pitch.ts";

export interface Shot {
  /** Its place among the match's actions. */
  action: number;
  team: number;
  player: number;
  penalty: boolean;
  goal: boolean;
  /** These two are known only after the ball is struck, so xG may not use them. */
  onTarget: boolean;
  aim: number;
  features: number[];
}

/** It survives `JSON.stringify`. */
export interface XgModel {
  /** For every shot but a penalty. */
  shots: Logistic;
  penalty: number;
}

/** About three penalties in four are scored, and a season has too few to say much more. */
const PENALTY_PRIOR = { rate: 0.76, weight: 50 };
const BOX = { depth: 16.5, halfWidth: 20.16 };
const RIDGE = 10;
const BUILD_UP_SECONDS = 10;
const PAUSE = { short: 6, usual: 2 };

/**
 * Providers who count whole seconds time a goal as the ball crosses the line, and any other shot as it
 * is struck. That would give the outcome away, so there all short pauses count the same.
 */
function pauseBefore(shot: Action, last: Action): number {
  const pause = Math.max(shot.seconds - last.seconds, 0);
  return Number.isInteger(shot.seconds) && pause <= PAUSE.short ? PAUSE.usual : pause;
}

/** The actions of the last few seconds, the latest first. */
function buildUp(actions: readonly Action[], at: number): Action[] {
  const recent: Action[] = [];
  for (let i = at; !opensStretch(actions[i - 1], actions[i]); i--) {
    if (actions[at].seconds - actions[i - 1].seconds > BUILD_UP_SECONDS) break;
    recent.push(actions[i - 1]);
  }
  return recent;
}

/** Saved models depend on the features' order: add new ones at the end. */
function shotFeatures(
  shot: Action,
  recent: readonly Action[],
  lead: number,
): Record<string, number | boolean> {
  const { x, y, body } = shot;
  const [distance, header] = [goalDistance(x, y), body === Body.head];
  const side = (y - WIDTH / 2) / (distance + 1);
  const own = recent.filter(({ team }) => team === shot.team);
  const last: Action | undefined = recent[0];
  const supply = recent.find(({ player, team }) => player !== shot.player || team !== shot.team);
  const assist = supply?.team === shot.team ? supply : undefined;
  return {
    distance,
    logDistance: Math.log(distance + 1),
    beyond30Metres: Math.max(distance - 30, 0),
    angle: goalAngle(x, y),
    offCentre: Math.abs(side),
    invertedFoot: side * (Number(body === Body.leftFoot) - Number(body === Body.rightFoot)),
    header,
    headerDistance: header && distance,
    freeKick: shot.kind === Kind.freeKickShot,
    contested: shot.contested,
    contestedHeader: shot.contested && header,
    fromCross: assist?.kind === Kind.cross,
    fromThroughBall: assist?.style === Style.through,
    fromHighBall: assist?.style === Style.high,
    fromFailedPass: assist?.result === Result.fail,
    fromCutBack: assist !== undefined && assist.x > x,
    assistWidth: assist !== undefined && Math.abs(assist.y - y) / WIDTH,
    fromOpponentDefending: supply !== undefined && !assist && isDefensive(supply.kind),
    fromOpponentOnBall: supply !== undefined && !assist && !isDefensive(supply.kind),
    afterCarry: last?.kind === Kind.carry,
    afterTakeOn: last?.kind === Kind.takeOn,
    afterSave: last?.kind === Kind.save,
    rebound: own.some(({ kind }) => isShot(kind)),
    afterCorner: own.some(({ kind }) => kind === Kind.corner),
    afterSetPiece: own.some(({ kind }) => isRestart(kind)),
    logPause: last ? Math.log1p(pauseBefore(shot, last)) : 0,
    noBuildUp: !last,
    metresGained: Math.max(0, ...own.map((action) => x - action.x)),
    buildUpActions: recent.length,
    depth: LENGTH - x,
    inBox: LENGTH - x < BOX.depth && Math.abs(y - WIDTH / 2) < BOX.halfWidth,
    headerAngle: header && goalAngle(x, y),
    afterClearance: last?.kind === Kind.clearance,
    afterBadTouch: last?.kind === Kind.badTouch,
    fromHeader: assist?.body === Body.head,
    assistForward: assist !== undefined && clamp(x - assist.x, -10, 30),
    carriedForward: last?.kind === Kind.carry && clamp(x - last.x, -5, 20),
    throughBallEarlier: own.some(({ style }) => style === Style.through),
    opponentsTouches: recent.length - own.length,
    lead: clamp(lead, -2, 2),
  };
}

/** Whether the action is a shot that went in or was saved. */
export function isOnTarget({ kind, result, style }: Action): boolean {
  return isShot(kind) && (result === Result.goal || style === Style.saved);
}

/** The shots among a match's actions. An attempt that is tagged as an own goal is none. */
export function shotsOf(actions: readonly Action[]): Shot[] {
  const shots: Shot[] = [];
  let firstTeamsLead = 0;
  actions.forEach((shot, action) => {
    const side = shot.team === actions[0].team ? 1 : -1, lead = side * firstTeamsLead + 0;
    if (endsInGoal(shot.result)) firstTeamsLead += shot.result === Result.goal ? side : -side;
    if (!isShot(shot.kind) || shot.result === Result.ownGoal) return;
    const recent = isRestart(shot.kind) ? [] : buildUp(actions, action);
    shots.push({
      action,
      team: shot.team,
      player: shot.player,
      penalty: shot.kind === Kind.penalty,
      goal: shot.result === Result.goal,
      onTarget: isOnTarget(shot),
      aim: shot.aim,
      features: Object.values(shotFeatures(shot, recent, lead)).map(Number),
    });
  });
  return shots;
}

/** Fits on the shots of any number of matches: `fitXg(matches.map(actionsOf).flatMap(shotsOf))`. */
export function fitXg(shots: readonly Shot[]): XgModel {
  const penalties = shots.filter(({ penalty }) => penalty);
  const others = shots.filter(({ penalty }) => !penalty);
  const { rate, weight } = PENALTY_PRIOR;
  return {
    shots: fitLogistic(others.map((s) => s.features), others.map((s) => Number(s.goal)), {
      ridge: RIDGE,
    }),
    penalty: (penalties.filter(({ goal }) => goal).length + rate * weight) /
      (penalties.length + weight),
  };
}

export function predictXg(model: XgModel, shot: Shot): number {
  return shot.penalty ? model.penalty : predictLogistic(model.shots, shot.features);
}

function onTargetRow({ aim, penalty, features }: Shot): number[] {
  return [...Array.from({ length: AIMS }, (_, i) => +(aim === i + 1)), +penalty, ...features];
}

/** Expected goals on target: the chance that a shot beats the keeper, given where it was bound. */
export function fitXgot(shots: readonly Shot[]): Logistic {
  const faced = shots.filter(({ onTarget }) => onTarget);
  return fitLogistic(faced.map(onTargetRow), faced.map(({ goal }) => +goal), {
    ridge: RIDGE,
  });
}

export function predictXgot(model: Logistic, shot: Shot): number {
  return shot.onTarget ? predictLogistic(model, onTargetRow(shot)) : 0;
}
