/** What is usual for each kind of action from each part of the pitch. */
import { LENGTH, WIDTH } from "../model/pitch.ts";
import { isRestart, Kind, Style } from "./action_kinds.ts";
import { type Action, opensStretch } from "./actions.ts";
import type { Estimates } from "./estimates.ts";
import { keyed } from "./records.ts";

const MEASURES = ["scores", "concedes", "possession"] as const;

/** By `cellFor`: the mean chances after an action, and its mean `possessionGain`. */
export type Baselines = Record<typeof MEASURES[number], number[]>;

const COLUMNS = 10;
/** Metres from the nearer touchline: the wing ends at the penalty area, the next at the goal area. */
const LANES = [13.84, 24.84];
const ZONES = COLUMNS * (LANES.length + 1);
const KINDS = Object.keys(Kind).length;
/** Kinds of their own, or whoever tries the hard passes would seem careless with the ball. */
const PASSES = { forward: KINDS, high: KINDS + 1, through: KINDS + 2 };
const FORWARD_METRES = 3;
const CELLS = (KINDS + Object.keys(PASSES).length) * ZONES;
/** A cell's mean is shrunk as if it had this many more actions. */
const PRIOR = 10;

function fineKind({ kind, style, x, endX }: Action): number {
  if (kind !== Kind.pass) return kind;
  if (style === Style.through) return PASSES.through;
  if (style === Style.high) return PASSES.high;
  return endX - x > FORWARD_METRES ? PASSES.forward : kind;
}

export function cellFor(action: Action): number {
  const { x, y } = action;
  const column = Math.min(Math.floor(x / LENGTH * COLUMNS), COLUMNS - 1);
  const side = Math.min(y, WIDTH - y);
  return fineKind(action) * ZONES + (+(side > LANES[0]) + +(side > LANES[1])) * COLUMNS + column;
}

/** The change in P(keeps) less that in P(loses) since the previous action, for the acting team. */
export function possessionChange(actions: readonly Action[], all: Estimates, at: number): number {
  const previous = actions[at - 1];
  // Being handed the ball at a kick-off is no achievement.
  if (opensStretch(previous, actions[at])) return 0;
  const side = previous.team === actions[at].team ? 1 : -1;
  return all.keeps[at] - all.loses[at] - side * (all.keeps[at - 1] - all.loses[at - 1]);
}

/** The same, but a restart owes nothing to how the ball went dead. */
export function possessionGain(actions: readonly Action[], all: Estimates, at: number): number {
  if (isRestart(actions[at].kind)) return all.keeps[at] - all.loses[at];
  return possessionChange(actions, all, at);
}

/** The means of these matches. Where they have few actions, `prior` counts, or else the kind's mean. */
export function fitBaselines(
  matches: Iterable<{ actions: readonly Action[]; estimates: Estimates }>,
  prior?: Baselines,
): Baselines {
  const counts = new Float64Array(CELLS);
  const sums = keyed(MEASURES, () => new Float64Array(CELLS));
  for (const { actions, estimates } of matches) {
    actions.forEach((action, at) => {
      if (opensStretch(actions[at - 1], action)) return;
      const cell = cellFor(action);
      counts[cell]++;
      sums.scores[cell] += estimates.scores[at];
      sums.concedes[cell] += estimates.concedes[at];
      sums.possession[cell] += possessionGain(actions, estimates, at);
    });
  }
  const kindTotal = (cells: Float64Array, cell: number) =>
    cells.subarray(cell - cell % ZONES).subarray(0, ZONES).reduce((a, b) => a + b);
  return keyed(MEASURES, (measure) =>
    Array.from(sums[measure], (total, cell) => {
      const usual = prior?.[measure][cell] ??
        kindTotal(sums[measure], cell) / Math.max(1, kindTotal(counts, cell));
      return (total + PRIOR * usual) / (counts[cell] + PRIOR);
    }));
}
