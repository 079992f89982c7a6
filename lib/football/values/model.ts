/** The models that value actions: one for each label, expected goals and expected threat. */
import { fitTrees, type TreeOptions, type Trees } from "../../stats/boosted_trees.ts";
import { fitLogistic, type Logistic, logit } from "../../stats/logistic.ts";
import { F } from "./features.ts";
import { linearRow } from "./features_linear.ts";
import { type Label, LABELS, type Target } from "./labels.ts";
import { keyed } from "./records.ts";
import type { TrainingSet } from "./training_set.ts";
import { fitXg, fitXgot, predictXg, type Shot, type XgModel } from "./xg.ts";
import { solveXt, type XtModel } from "./xt.ts";

export const MODELS = ["trees", "logistic"] as const;
export type ModelName = typeof MODELS[number];

export { type Target, TARGETS } from "./labels.ts";

/** How to fit. */
export interface Plan {
  model: ModelName;
  k: number;
  onProgress(text: string): void;
}

/** It survives `JSON.stringify`. */
export interface ValueModel {
  k: number;
  states: Record<Label, Trees | Logistic>;
  xg: XgModel;
  /** Too few shots are scored to grow trees from nothing, so these correct the logistic model. */
  xgTrees: Trees | null;
  xgot: Logistic;
  xt: XtModel;
  /** How often each outcome came in the training matches. */
  baseRates: Record<Target, number>;
  matches: number;
  goals: number;
}

const POSSESSION = {
  trees: 50,
  learningRate: 0.23,
  ridge: 200,
  leafWeight: 50,
  featureShare: 0.46,
};
/** Goals are so few that how well a side has passed would only tell the trees which match it is. */
const GOALS = { width: F.ourTidiness };
const TREES: Record<Label, TreeOptions> = {
  scores: {
    ...GOALS,
    trees: 75,
    learningRate: 0.125,
    ridge: 100,
    leafWeight: 10,
    featureShare: 0.39,
  },
  concedes: {
    ...GOALS,
    trees: 60,
    learningRate: 0.115,
    ridge: 20,
    leafWeight: 3,
    featureShare: 0.48,
  },
  keeps: POSSESSION,
  loses: POSSESSION,
};
const XG_TREES = {
  trees: 60,
  depth: 3,
  learningRate: 0.05,
  ridge: 50,
  leafWeight: 10,
  featureShare: 0.5,
};
const RIDGE = 10;

/** Many times quicker than `flat`. */
function joined<T>(parts: T[][]): T[] {
  return ([] as T[]).concat(...parts);
}

function fitState(
  sets: readonly TrainingSet[],
  label: Label,
  plan: Plan,
): Trees | Logistic {
  const parts = sets.map(({ examples }) => examples[label]);
  const rows = joined(parts.map((part) => part.rows));
  const outcomes = joined(parts.map((part) => part.outcomes));
  const weights = joined(parts.map((part) => part.weights));
  if (plan.model === "logistic") {
    return fitLogistic(rows.map(linearRow), outcomes, { weights, ridge: RIDGE });
  }
  return fitTrees(rows, outcomes, { ...TREES[label], weights });
}

function fitXgTrees(xg: XgModel, shots: readonly Shot[]): Trees {
  const open = shots.filter(({ penalty }) => !penalty);
  return fitTrees(open.map(({ features }) => features), open.map(({ goal }) => Number(goal)), {
    ...XG_TREES,
    offsets: open.map((shot) => logit(predictXg(xg, shot))),
  });
}

/** Fits on all of `sets` together. `which` names this fit in reports of progress. */
export function fitModel(sets: readonly TrainingSet[], plan: Plan, which: string): ValueModel {
  const total = (of: (set: TrainingSet) => number) => sets.reduce((sum, set) => sum + of(set), 0);
  const shots = sets.flatMap((set) => set.shots);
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
    xgot: fitXgot(shots),
    xt: solveXt(sets.map(({ xt }) => xt)),
    baseRates: { xg: goals / shots.length, ...keyed(LABELS, rate) },
    matches: total((set) => set.matches),
    goals,
  };
}
