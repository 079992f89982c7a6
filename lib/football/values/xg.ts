/** Expected goals: the chance of a shot, from what is known as it is struck. */
import { fitLogistic, type Logistic, predictLogistic } from "../../stats/logistic.ts";
import { Body, isDefensive, isRestart, isShot, Kind, Result, Style } from "./action_kinds.ts";
import { type Action, opensStretch } from "./actions.ts";
import { goalAngle, goalDistance, WIDTH } from "./geometry.ts";

export interface Shot {
  /** Its place among the match's actions. */
  action: number;
  team: number;
  player: number;
  penalty: boolean;
  goal: boolean;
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
const RIDGE = 3;
const BUILD_UP_SECONDS = 10;

/** The actions of the last few seconds, the latest first. */
function buildUp(actions: readonly Action[], at: number): Action[] {
  const recent: Action[] = [];
  for (let i = at; !opensStretch(actions[i - 1], actions[i]); i--) {
    if (actions[at].seconds - actions[i - 1].seconds > BUILD_UP_SECONDS) break;
    recent.push(actions[i - 1]);
  }
  return recent;
}

function placeFeatures({ x, y, kind, body }: Action): number[] {
  const [range, angle] = [goalDistance(x, y), goalAngle(x, y)];
  const [head, freeKick] = [Number(body === Body.head), Number(kind === Kind.freeKickShot)];
  const side = (y - WIDTH / 2) / (range + 1);
  const foot = Number(body === Body.leftFoot) - Number(body === Body.rightFoot);
  // deno-fmt-ignore
  return [
    range, Math.log(range + 1), Math.max(range - 30, 0), angle, Math.abs(side), side * foot,
    head, head * range, freeKick,
  ];
}

function buildUpFeatures(shot: Action, recent: readonly Action[]): number[] {
  const own = recent.filter(({ team }) => team === shot.team);
  const last: Action | undefined = recent[0];
  const supply = recent.find(({ player, team }) => player !== shot.player || team !== shot.team);
  const given = supply?.team === shot.team ? supply : undefined;
  const gained = Math.max(0, ...own.map(({ x }) => shot.x - x));
  return [
    shot.contested,
    shot.contested && shot.body === Body.head,
    given?.kind === Kind.cross,
    given?.style === Style.through,
    given?.style === Style.high,
    given?.result === Result.fail,
    given !== undefined && given.x > shot.x,
    given !== undefined && Math.abs(given.y - shot.y) / WIDTH,
    supply !== undefined && !given && isDefensive(supply.kind),
    supply !== undefined && !given && !isDefensive(supply.kind),
    last?.kind === Kind.carry,
    last?.kind === Kind.takeOn,
    last?.kind === Kind.save,
    own.some(({ kind }) => isShot(kind)),
    own.some(({ kind }) => kind === Kind.corner),
    own.some(({ kind }) => isRestart(kind)),
    last ? Math.log1p(Math.max(shot.seconds - last.seconds, 0)) : 0,
    !last,
    gained,
    recent.length,
  ].map(Number);
}

/** The shots among a match's actions. An attempt that is tagged as an own goal is none. */
export function shotsOf(actions: readonly Action[]): Shot[] {
  const shots: Shot[] = [];
  actions.forEach((shot, action) => {
    if (!isShot(shot.kind) || shot.result === Result.ownGoal) return;
    const recent = isRestart(shot.kind) ? [] : buildUp(actions, action);
    shots.push({
      action,
      team: shot.team,
      player: shot.player,
      penalty: shot.kind === Kind.penalty,
      goal: shot.result === Result.goal,
      features: [...placeFeatures(shot), ...buildUpFeatures(shot, recent)],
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
