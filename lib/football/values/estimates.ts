/** What a model says of a match's actions. */
import { predictTrees, type Trees } from "../../stats/boosted_trees.ts";
import { type BatchPredictor, batchPredictor } from "../../stats/boosted_trees_batch.ts";
import { type Logistic, logit, predictLogistic } from "../../stats/logistic.ts";
import { endsInGoal, Result } from "./action_kinds.ts";
import type { Action } from "./actions.ts";
import { STATE_WIDTH, stateAt, stateFeatures } from "./features.ts";
import { linearRow } from "./features_linear.ts";
import { LABELS, TARGETS } from "./labels.ts";
import type { ValueModel } from "./model.ts";
import { keyed } from "./records.ts";
import { predictXg, predictXgot, type Shot, shotsOf } from "./xg.ts";
import { xtOf } from "./xt.ts";

export const CHANCES = [...TARGETS, "xgot"] as const;
export type Chance = typeof CHANCES[number];
export const ESTIMATES = [...CHANCES, "xt"] as const;

/** A number for each action. `xg` is 0 but for a shot, and `xgot` but for one on target. */
export type Estimates = Record<typeof ESTIMATES[number], Float32Array>;

const predictors = new WeakMap<ValueModel, BatchPredictor>();

/** A column for each of `LABELS`. */
function stateChances(model: ValueModel, actions: readonly Action[]): Float32Array[] {
  const [states, parts] = [stateFeatures(actions), LABELS.map((label) => model.states[label])];
  if ("leaves" in parts[0]) {
    if (!predictors.has(model)) predictors.set(model, batchPredictor(parts as Trees[]));
    return predictors.get(model)!(states, STATE_WIDTH);
  }
  const rows = actions.map((_, at) => linearRow(stateAt(states, at)));
  return parts.map((part) =>
    new Float32Array(rows.map((row) => predictLogistic(part as Logistic, row)))
  );
}

function shotChance({ xg, xgTrees }: ValueModel, shot: Shot): number {
  const chance = predictXg(xg, shot);
  return xgTrees && !shot.penalty ? predictTrees(xgTrees, shot.features, logit(chance)) : chance;
}

/** Applies a model to one match's actions. */
export function estimate(model: ValueModel, actions: readonly Action[]): Estimates {
  const chances = stateChances(model, actions);
  const estimates = keyed(ESTIMATES, (_, i) => chances[i] ?? new Float32Array(actions.length));
  actions.forEach((action, at) => {
    estimates.xt[at] = xtOf(model.xt, action);
    // A goal ends its own window, so its labels are known and need no model.
    if (!endsInGoal(action.result)) return;
    estimates.scores[at] = estimates.keeps[at] = Number(action.result === Result.goal);
    estimates.concedes[at] = estimates.loses[at] = Number(action.result === Result.ownGoal);
  });
  for (const shot of shotsOf(actions)) {
    estimates.xg[shot.action] = shotChance(model, shot);
    estimates.xgot[shot.action] = predictXgot(model.xgot, shot);
  }
  return estimates;
}
