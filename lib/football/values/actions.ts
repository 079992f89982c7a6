import { clamp } from "../../stats/arithmetic.ts";
import { type Events, hasTag } from "../model/events.ts";
import type { Match } from "../model/match.ts";
import { EventKind, isDuel } from "../model/kinds.ts";
import { Period, Tag } from "../model/vocabulary.ts";
import {
  Body,
  endsInGoal,
  isDefensive,
  isMove,
  isRestart,
  isShot,
  Kind,
  Result,
  Style,
} from "./action_kinds.ts";
import { actionBody, actionKind, actionResult, actionStyle, shotAim } from "./actions_reading.ts";
import { distance, LENGTH, WIDTH } from "../model/pitch.ts";

/**
 * One touch of the ball, in the manner of SPADL. Places are metres on a 105 × 68 pitch as the acting
 * team sees it: x from its own goal line, y from its left touchline. None is ever unknown.
 */
export interface Action {
  /** The row of the event that it came from. An implied carry has that of the event it leads to. */
  event: number;
  period: number;
  /** Seconds since the period began. */
  seconds: number;
  team: number;
  /** 0 when the provider does not say who. */
  player: number;
  kind: number;
  result: number;
  body: number;
  style: number;
  /** Where a shot was bound: one of the nine parts of the goal mouth from 1, or else 0. */
  aim: number;
  /** Whether the ball was fought for in the air, or loose, since the action before. */
  contested: boolean;
  x: number;
  y: number;
  endX: number;
  endY: number;
}

const CARRY = { shortest: 3, longest: 60, seconds: 10 };
const CONTESTS: number[] = [EventKind.aerial, EventKind.looseBall];
const GOAL_AREA_DEPTH = 5.5;
const PENALTY_SPOT = LENGTH - 11;

/** Whether `action` begins a stretch of play: it is the first of a period or the first after a goal. */
export function opensStretch(previous: Action | undefined, action: Action): boolean {
  return !previous || previous.period !== action.period || endsInGoal(previous.result);
}

function metres(percent: number, size: number): number {
  return clamp(percent, 0, 100) * size / 100;
}

function startOf(
  events: Events,
  row: number,
  kind: number,
  previous: Action | undefined,
): [number, number] {
  if (kind === Kind.penalty) return [PENALTY_SPOT, WIDTH / 2];
  const x = events.x[row], y = events.y[row];
  if (!Number.isNaN(x + y)) return [metres(x, LENGTH), metres(y, WIDTH)];
  if (kind === Kind.goalKick || kind === Kind.save) return [GOAL_AREA_DEPTH, WIDTH / 2];
  if (!previous) return [LENGTH / 2, WIDTH / 2];
  const { team, endX, endY } = previous;
  return team === events.team[row] ? [endX, endY] : [LENGTH - endX, WIDTH - endY];
}

/**
 * Only an action that sends the ball somewhere has an end of its own. A provider may end any other
 * where the next event begins, which is the future.
 */
function hasEnd(events: Events, row: number, kind: number): boolean {
  if (isShot(kind) || !(isMove(kind) || isRestart(kind) || kind === Kind.clearance)) return false;
  return !Number.isNaN(events.endX[row] + events.endY[row]) && !events.falseEnd[row];
}

function actionAt(events: Events, row: number, kind: number, previous: Action | undefined): Action {
  const [x, y] = startOf(events, row, kind, previous);
  const moves = hasEnd(events, row, kind);
  return {
    event: row,
    period: events.period[row],
    seconds: events.seconds[row],
    team: events.team[row],
    player: events.player[row],
    kind,
    result: actionResult(events, row, kind),
    body: actionBody(events, row, kind),
    style: actionStyle(events, row, kind),
    aim: isShot(kind) ? shotAim(events, row) : 0,
    contested: false,
    x,
    y,
    endX: moves ? metres(events.endX[row], LENGTH) : x,
    endY: moves ? metres(events.endY[row], WIDTH) : y,
  };
}

/** What the player must have done, successfully, on the way to `action`. */
function leadUp(action: Action, kind: number, x: number, y: number, seconds: number): Action {
  return {
    event: action.event,
    period: action.period,
    seconds,
    team: action.team,
    player: action.player,
    kind,
    result: Result.success,
    body: Body.foot,
    style: Style.plain,
    aim: 0,
    contested: action.contested,
    x,
    y,
    endX: action.x,
    endY: action.y,
  };
}

/** The run between two actions of a team, where the second starts away from the end of the first. */
function impliedCarry(previous: Action, action: Action): Action | undefined {
  const gap = distance(action.x - previous.endX, action.y - previous.endY);
  const carried = gap >= CARRY.shortest && gap <= CARRY.longest &&
    previous.team === action.team && previous.result !== Result.fail &&
    action.seconds - previous.seconds <= CARRY.seconds && !opensStretch(previous, action) &&
    previous.kind !== Kind.save && !action.contested && action.body !== Body.head &&
    action.kind !== Kind.carry && !isRestart(action.kind) && !isDefensive(action.kind);
  if (!carried) return undefined;
  const seconds = (previous.seconds + action.seconds) / 2;
  return leadUp(action, Kind.carry, previous.endX, previous.endY, seconds);
}

/** Where all carries are recorded, many are only a touch to control the ball. */
function isStandingCarry({ kind, result, x, y, endX, endY }: Action): boolean {
  return kind === Kind.carry && result === Result.success &&
    distance(endX - x, endY - y) < CARRY.shortest;
}

/** The events in order, but a take-on before the tackle that ends it: they come either way round. */
function rowsInOrder(events: Events): number[] {
  const rows: number[] = [];
  const { kind, team, period } = events;
  for (let row = 0; row < events.length; row++) {
    if (period[row] === Period.shootOut) continue;
    const next = row + 1;
    const paired = isDuel(kind[row]) && isDuel(kind[next]) &&
      team[row] !== team[next] && period[row] === period[next];
    if (!paired) rows.push(row);
    else if (kind[next] === EventKind.takeOn) rows.push(next, row++);
    else rows.push(row, ++row);
  }
  return rows;
}

/** A match's actions, in the order of play. Shoot-outs are left out. */
export function actionsOf({ events }: Pick<Match, "events">): Action[] {
  const actions: Action[] = [];
  let contested = false;
  for (const row of rowsInOrder(events)) {
    const kind = actionKind(events, row);
    if (kind === undefined) {
      contested ||= CONTESTS.includes(events.kind[row]);
      continue;
    }
    const previous = actions.at(-1);
    const action = actionAt(events, row, kind, previous);
    if (isStandingCarry(action)) continue;
    action.contested = (contested || hasTag(events, row, Tag.aerialWon)) && !isRestart(kind);
    contested = false;
    // One event may both win the ball and use it.
    const before = !isDefensive(kind) && !isShot(kind) && hasTag(events, row, Tag.interception)
      ? leadUp(action, Kind.interception, action.x, action.y, action.seconds)
      : previous && impliedCarry(previous, action);
    if (before) actions.push(before);
    actions.push(action);
  }
  return actions;
}
