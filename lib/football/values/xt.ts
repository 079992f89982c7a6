/** Expected threat (Karun Singh): the chance that having the ball in a zone ends in a goal. */
import { isMove, Kind, Result } from "./action_kinds.ts";
import type { Action } from "./actions.ts";
import { LENGTH, WIDTH } from "../model/pitch.ts";

const COLUMNS = 16;
const ROWS = 12;
/** The two sides of the pitch share their zones, which halves the noise. */
const ZONES = COLUMNS * ROWS / 2;
const MOST_ROUNDS = 200;
const TOLERANCE = 1e-7;

/** The threat of each zone. It survives `JSON.stringify`. */
export type XtModel = number[];

function zoneAt(x: number, y: number): number {
  const column = Math.min(Math.floor(x / LENGTH * COLUMNS), COLUMNS - 1);
  const row = Math.min(Math.floor(Math.min(y, WIDTH - y) / WIDTH * ROWS), ROWS / 2 - 1);
  return row * COLUMNS + column;
}

/** What was tried from each zone in open play, and what came of it. */
export class XtCounts {
  readonly tries = new Float64Array(ZONES);
  readonly goals = new Float64Array(ZONES);
  readonly moves = new Float64Array(ZONES * ZONES);

  add(actions: readonly Action[]): void {
    for (const { kind, result, x, y, endX, endY } of actions) {
      if (!isMove(kind) && kind !== Kind.shot) continue;
      const from = zoneAt(x, y);
      this.tries[from]++;
      if (result === Result.goal) this.goals[from]++;
      else if (result === Result.success) this.moves[from * ZONES + zoneAt(endX, endY)]++;
    }
  }
}

/** The threat that follows from all of these counts together. */
export function solveXt(parts: readonly XtCounts[]): XtModel {
  const total = (name: "tries" | "goals" | "moves") =>
    parts[0][name].map((_, i) => parts.reduce((sum, part) => sum + part[name][i], 0));
  // One lost ball is added to each zone, so that a single lucky shot does not make it certain.
  const [tries, goals, moves] = [total("tries").map((n) => n + 1), total("goals"), total("moves")];
  const threat = new Array<number>(ZONES).fill(0);
  for (let round = 0, change = 1; round < MOST_ROUNDS && change > TOLERANCE; round++) {
    change = 0;
    for (let from = 0; from < ZONES; from++) {
      let sum = goals[from];
      for (let to = 0; to < ZONES; to++) sum += moves[from * ZONES + to] * threat[to];
      change = Math.max(change, sum / tries[from] - threat[from]);
      threat[from] = sum / tries[from];
    }
  }
  return threat;
}

/** Fits on any number of matches: `fitXt(matches.map(actionsOf))`. */
export function fitXt(matches: Iterable<readonly Action[]>): XtModel {
  const counts = new XtCounts();
  for (const actions of matches) counts.add(actions);
  return solveXt([counts]);
}

/** The threat that an action adds. Only a completed pass, cross or carry has any. */
export function xtOf(model: XtModel, { kind, result, x, y, endX, endY }: Action): number {
  if (!isMove(kind) || result !== Result.success) return 0;
  return model[zoneAt(endX, endY)] - model[zoneAt(x, y)];
}
