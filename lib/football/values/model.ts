/** The models that value actions: one for each label, expected goals and expected threat. */
import { DugoutError } from "../../io/errors.ts";
import { fitTrees, predictTrees, type TreeOptions, type Trees } from "../../stats/boosted_trees.ts";
import { fitLogistic, type Logistic, logit, predictLogistic } from "../../stats/logistic.ts";
import { endsInGoal, Result } from "./action_kinds.ts";
import type { Action } from "./actions.ts";
import { stateFeatures } from "./features.ts";
import { linearRow } from "./features_linear.ts";
import { type Label, LABELS } from "./labels.ts";
import { keyed } from "./records.ts";
import type { TrainingSet } from "./training_set.ts";
import { fitXg, predictXg, type Shot, shotsOf, type XgModel } from "./xg.ts";
import { solveXt, type XtModel, xtOf } from "./xt.ts";

export const MODELS = ["trees", "logistic"] as const;
export type ModelName = typeof MODELS[number];

/** Whatever is predicted, and so can be scored. */
export const TARGETS = [...LABELS, "xg"] as const;
export type Target = typeof TARGETS[number];

/** How to fit. */
export interface Plan {
  model: ModelName;
  k: number;
  /** Fewer folds, states and trees, for an answer in seconds. */
  rough: boolean;
  onProgress(text: string): void;
}

/** It survives `JSON.stringify`. */
export interface ValueModel {
  k: number;
  states: Record<Label, Trees | Logistic>;
  xg: XgModel;
  /** Too few shots are scored to grow trees from nothing, so these correct the logistic model. */
  xgTrees: Trees | null;
  xt: XtModel;
  /** How often each outcome came in the training matches. */
  baseRates: Record<Target, number>;
  matches: number;
  goals: number;
}

/** What the models say of each of a match's actions. `xg` is 0 for anything but a shot. */
export type Estimates = Record<Target | "xt", Float32Array>;

const POSSESSION = { trees: 60, depth: 5, learningRate: 0.18, ridge: 200, leafWeight: 50 };
const TREES: Record<Label, TreeOptions> = {
  scores: { trees: 120, depth: 4, learningRate: 0.08, ridge: 100, leafWeight: 10 },
  concedes: { trees: 120, depth: 4, learningRate: 0.07, ridge: 30, leafWeight: 3 },
  keeps: POSSESSION,
  loses: POSSESSION,
};
const XG_TREES = { trees: 60, depth: 3, learningRate: 0.05, ridge: 50, leafWeight: 10 };
const FEATURE_SHARE = 0.5;
const RIDGE = 10;
/** A rough fit takes this many times fewer steps, each as many times longer. */
const ROUGH_STRIDE = 3;

function fitState(sets: readonly TrainingSet[], label: Label, plan: Plan): Trees | Logistic {
  const parts = sets.map(({ examples }) => examples[label]);
  const rows = parts.flatMap((part) => part.rows);
  const outcomes = parts.flatMap((part) => part.outcomes);
  const weights = parts.flatMap((part) => part.weights);
  if (plan.model === "logistic") {
    return fitLogistic(rows.map(linearRow), outcomes, { weights, ridge: RIDGE });
  }
  const stride = plan.rough ? ROUGH_STRIDE : 1;
  return fitTrees(rows, outcomes, {
    ...TREES[label],
    trees: Math.ceil(TREES[label].trees! / stride),
    learningRate: TREES[label].learningRate! * stride,
    featureShare: FEATURE_SHARE,
    weights,
  });
}

function fitXgTrees(xg: XgModel, shots: readonly Shot[]): Trees {
  const open = shots.filter(({ penalty }) => !penalty);
  return fitTrees(open.map(({ features }) => features), open.map(({ goal }) => Number(goal)), {
    ...XG_TREES,
    featureShare: FEATURE_SHARE,
    offsets: open.map((shot) => logit(predictXg(xg, shot))),
  });
}

/** Fits on all of `sets` together. `which` names this fit in reports of progress. */
export function fitModel(sets: readonly TrainingSet[], plan: Plan, which: string): ValueModel {
  const total = (of: (set: TrainingSet) => number) => sets.reduce((sum, set) => sum + of(set), 0);
  const shots = sets.flatMap((set) => set.shots);
  if (shots.every(({ penalty }) => penalty)) {
    throw new DugoutError("The matches to train on have no shots, so there is nothing to learn.");
  }
  const [xg, goals] = [fitXg(shots), shots.filter(({ goal }) => goal).length];
  const states = keyed(LABELS, (label) => {
    plan.onProgress(`Fitting ${which}: ${label}`);
    return fitState(sets, label, plan);
  });
  const rate = (label: Label) => total((set) => set.positives[label]) / total((set) => set.actions);
  return {
    k: sets[0].k,
    states,
    xg,
    xgTrees: plan.model === "trees" ? fitXgTrees(xg, shots) : null,
    xt: solveXt(sets.map(({ xt }) => xt)),
    baseRates: { xg: goals / shots.length, ...keyed(LABELS, rate) },
    matches: total((set) => set.matches),
    goals,
  };
}

function shotChance({ xg, xgTrees }: ValueModel, shot: Shot): number {
  const chance = predictXg(xg, shot);
  return xgTrees && !shot.penalty ? predictTrees(xgTrees, shot.features, logit(chance)) : chance;
}

/** Applies a model to one match's actions. */
export function estimate(model: ValueModel, actions: readonly Action[]): Estimates {
  const rows = stateFeatures(actions);
  const estimates = {
    xg: new Float32Array(actions.length),
    xt: Float32Array.from(actions, (action) => xtOf(model.xt, action)),
  } as Estimates;
  let linear: Float32Array[] | undefined;
  for (const label of LABELS) {
    const state = model.states[label];
    estimates[label] = new Float32Array(
      "leaves" in state
        ? rows.map((row) => predictTrees(state, row))
        : (linear ??= rows.map(linearRow)).map((row) => predictLogistic(state, row)),
    );
  }
  // A goal ends its own window, so its labels are known and need no model.
  actions.forEach(({ result }, at) => {
    if (!endsInGoal(result)) return;
    estimates.scores[at] = estimates.keeps[at] = Number(result === Result.goal);
    estimates.concedes[at] = estimates.loses[at] = Number(result === Result.ownGoal);
  });
  for (const shot of shotsOf(actions)) estimates.xg[shot.action] = shotChance(model, shot);
  return estimates;
}
