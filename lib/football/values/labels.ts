/** What comes of each action. These are the only values that look ahead. */
import { endsInGoal, isShot, Result } from "./action_kinds.ts";
import { type Action, opensStretch } from "./actions.ts";
import { keyed } from "./records.ts";

export const LABELS = ["scores", "concedes", "keeps", "loses"] as const;
export type Label = typeof LABELS[number];

/** Whatever is predicted, and so can be scored. */
export const TARGETS = [...LABELS, "xg"] as const;
export type Target = typeof TARGETS[number];

/** Whether the action leaves the ball, or the goal, with `team`. Undefined if with neither side. */
function favours({ team: acting, result }: Action, team: number): boolean | undefined {
  if (result === Result.neutral) return undefined;
  return (result === Result.success || result === Result.goal) === (acting === team);
}

/**
 * The four labels of each action, 0 or 1, over a window of `k` actions that it opens. A window
 * stops at a goal and at the end of a period.
 *
 * A team keeps the ball if it has it at the window's end and for two thirds of the window, and
 * loses it if the opponents do. One side's `keeps` is so the other's `loses`, without which every
 * change of possession would cost both teams modified VAEP.
 */
export function windowLabels(actions: readonly Action[], k: number): Record<Label, Uint8Array> {
  const labels = keyed(LABELS, () => new Uint8Array(actions.length));
  actions.forEach(({ team }, at) => {
    let holds: boolean | undefined;
    let ours = 0, theirs = 0;
    for (let i = at; i < at + k && i < actions.length; i++) {
      if (i > at && opensStretch(actions[i - 1], actions[i])) break;
      holds = favours(actions[i], team) ?? holds;
      if (holds === true) ours++;
      if (holds === false) theirs++;
      if (endsInGoal(actions[i].result)) labels[holds ? "scores" : "concedes"][at] = 1;
    }
    labels.keeps[at] = Number(holds === true && ours >= 2 * theirs);
    labels.loses[at] = Number(holds === false && theirs >= 2 * ours);
  });
  return labels;
}

/** The bit of `outcomeBits` that marks a shot. Those below it are the `TARGETS`, in their order. */
export const SHOT_BIT = 1 << TARGETS.length;

/** What came of each action, in one byte: all that is needed to score its predictions. */
export function outcomeBits(actions: readonly Action[], k: number): Uint8Array {
  const { scores, concedes, keeps, loses } = windowLabels(actions, k);
  const bits = new Uint8Array(actions.length);
  actions.forEach(({ kind, result }, at) => {
    const shot = isShot(kind) && result !== Result.ownGoal ? SHOT_BIT : 0;
    const goal = +(result === Result.goal);
    bits[at] = scores[at] | concedes[at] << 1 | keeps[at] << 2 | loses[at] << 3 | goal << 4 | shot;
  });
  return bits;
}
