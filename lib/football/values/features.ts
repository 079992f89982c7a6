/** The state of the game after an action, from that action and earlier ones alone. */
import { Body, endsInGoal, isDefensive, isRestart, isShot, Kind, Result } from "./action_kinds.ts";
import { type Action, opensStretch } from "./actions.ts";
import { distance, goalAngle, goalDistance, LENGTH, WIDTH } from "../model/pitch.ts";
import { keyed } from "./records.ts";

// Saved models depend on this order: add new ones at the end.
// deno-fmt-ignore
const NAMES = [
  "kind", "result", "head", "style", "contested", "restart", "defensive",
  "x", "side", "range", "endX", "endSide", "endRange", "endAngle", "ownRange", "forward", "length",
  "out", "danger", "foulInBox", "seconds", "lead", "control",
  "pause", "lastKind", "lastResult", "lastStyle", "lastOurs", "samePlayer", "lastX", "jump",
  "earlierKind", "earlierOurs", "earlierX", "earlierPause",
  "run", "changes", "gained", "ceded", "sinceRestart", "sinceShot",
  "ourTidiness", "theirTidiness",
] as const;

/** Each feature's place in a row. */
export const F = keyed(NAMES, (_, place) => place);

/** How many features a state has. */
export const STATE_WIDTH = NAMES.length;

/** What stands for an action before the stretch began. */
const NONE = -1;
const RECENT = { actions: 8, seconds: 12 };
/** Times are capped here: a longer wait says no more. */
const LONG_AGO = 60;
/** A ball this near to the edge of the pitch has most likely left it. */
const EDGE = 0.5;
/** Control of the match starts level, as if after this many even actions. */
const SETTLING = 150;
/** A side's share of completed passes starts here, as if after this many. */
const TIDINESS = { usual: 0.8, passes: 60 };
/** The penalty area, and a little more since places are rounded. */
const BOX = { depth: 17, halfWidth: 21.2 };

function fillOwn(row: Float32Array, action: Action): void {
  const { kind, result, x, y, endX, endY } = action;
  row[F.kind] = kind;
  row[F.result] = result;
  row[F.head] = +(action.body === Body.head);
  row[F.style] = action.style;
  row[F.contested] = +action.contested;
  row[F.restart] = +isRestart(kind);
  row[F.defensive] = +isDefensive(kind);
  row[F.x] = x;
  row[F.side] = Math.abs(y - WIDTH / 2);
  row[F.range] = goalDistance(x, y);
  row[F.endX] = endX;
  row[F.endSide] = Math.abs(endY - WIDTH / 2);
  row[F.endRange] = goalDistance(endX, endY);
  row[F.endAngle] = goalAngle(endX, endY);
  row[F.ownRange] = goalDistance(LENGTH - endX, endY);
  row[F.forward] = endX - x;
  row[F.length] = distance(endX - x, endY - y);
  row[F.out] = +(Math.min(endX, LENGTH - endX, endY, WIDTH - endY) < EDGE);
  // Nearness to the goal that whoever has the ball is attacking: one split where trees need two.
  row[F.danger] = result === Result.fail ? -1 / (row[F.ownRange] + 1) : 1 / (row[F.endRange] + 1);
  row[F.foulInBox] = +(kind === Kind.foul && x <= BOX.depth && row[F.side] <= BOX.halfWidth);
  row[F.seconds] = action.seconds;
}

/** Where another action began, as `team` sees the pitch. */
function startX(other: Action, team: number): number {
  return other.team === team ? other.x : LENGTH - other.x;
}

function since(action: Action, earlier: Action | undefined): number {
  return earlier ? Math.min(Math.max(action.seconds - earlier.seconds, 0), LONG_AGO) : LONG_AGO;
}

function fillPrevious(row: Float32Array, action: Action, last?: Action, earlier?: Action): void {
  const { team, x } = action;
  row[F.pause] = since(action, last);
  row[F.lastKind] = last?.kind ?? NONE;
  row[F.lastResult] = last?.result ?? NONE;
  row[F.lastStyle] = last?.style ?? NONE;
  row[F.lastOurs] = +(last?.team === team);
  row[F.samePlayer] = +(last?.team === team && last.player === action.player);
  row[F.lastX] = last ? startX(last, team) : x;
  row[F.jump] = action.endX - row[F.lastX];
  row[F.earlierKind] = earlier?.kind ?? NONE;
  row[F.earlierOurs] = +(earlier?.team === team);
  row[F.earlierX] = earlier ? startX(earlier, team) : x;
  row[F.earlierPause] = since(action, earlier);
}

/** How settled the play is, and how quickly the ball has come up or down the pitch. */
function fillRecent(
  row: Float32Array,
  actions: readonly Action[],
  first: number,
  at: number,
): void {
  const action = actions[at];
  let changes = 0, run = 0, most = 0, least = 0;
  for (let i = at - 1; i >= first && i >= at - RECENT.actions; i--) {
    changes += +(actions[i].team !== actions[i + 1].team);
    run += +(changes === 0);
    if (since(action, actions[i]) > RECENT.seconds) continue;
    const gained = action.endX - startX(actions[i], action.team);
    most = Math.max(most, gained);
    least = Math.max(least, -gained);
  }
  row[F.changes] = changes;
  row[F.run] = run;
  row[F.gained] = most;
  row[F.ceded] = least;
}

/**
 * A row for each of a match's actions, one after another. Only the score, how well each side has
 * passed, and which has had more of the ball and further up the pitch reach beyond the stretch of play.
 */
export function stateFeatures(actions: readonly Action[]): Float32Array {
  const all = new Float32Array(actions.length * STATE_WIDTH);
  const row = new Float32Array(STATE_WIDTH);
  let [first, firstTeamsLead, firstTeamsEdge] = [0, 0, 0];
  const passing = [0, 1].map(() => ({
    made: TIDINESS.usual * TIDINESS.passes,
    tried: TIDINESS.passes,
  }));
  let restart: Action | undefined, shot: Action | undefined;
  actions.forEach((action, at) => {
    if (opensStretch(actions[at - 1], action)) [first, restart, shot] = [at, action, undefined];
    if (isRestart(action.kind) || action.kind === Kind.foul) restart = action;
    if (isShot(action.kind)) shot = action;
    fillOwn(row, action);
    const last = at > first ? actions[at - 1] : undefined;
    fillPrevious(row, action, last, at > first + 1 ? actions[at - 2] : undefined);
    fillRecent(row, actions, first, at);
    row[F.sinceRestart] = since(action, restart);
    row[F.sinceShot] = since(action, shot);
    const sign = action.team === actions[0].team ? 1 : -1;
    row[F.lead] = sign * firstTeamsLead + 0;
    row[F.control] = sign * firstTeamsEdge / (at + SETTLING) + 0;
    const ours = passing[+(sign < 0)], theirs = passing[+(sign > 0)];
    row[F.ourTidiness] = ours.made / ours.tried;
    row[F.theirTidiness] = theirs.made / theirs.tried;
    if (action.kind === Kind.pass) {
      ours.tried++;
      ours.made += +(action.result === Result.success);
    }
    firstTeamsEdge += sign * action.x / LENGTH;
    if (endsInGoal(action.result)) firstTeamsLead += action.result === Result.goal ? sign : -sign;
    all.set(row, at * STATE_WIDTH);
  });
  return all;
}

/** One row of `stateFeatures`, as a copy: a view would keep the whole match's features alive. */
export function stateAt(states: Float32Array, at: number): Float32Array {
  return states.slice(at * STATE_WIDTH, (at + 1) * STATE_WIDTH);
}
