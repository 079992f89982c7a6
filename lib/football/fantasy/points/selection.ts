/** The chance that a player plays, and plays an hour: a fixed formula, which trees then correct. */
import { clamp, dot } from "../../../stats/arithmetic.ts";
import { fitTrees, predictTrees, type TreeOptions } from "../../../stats/boosted_trees.ts";
import { logit, sigmoid } from "../../../stats/logistic.ts";
import { FURTHEST_AHEAD, type SelectionExample } from "./history.ts";
import { AT, emptyRows, FEATURE_COUNT } from "./profiles.ts";
import { LONG_PLAY_MINUTES } from "./scoring.ts";

/** How a player may figure in one match. */
export interface Selection {
  /** The chance that he plays. */
  plays: number;
  /** The chance that he plays an hour, if he plays. */
  lasts: number;
}

/** A player's selection `ahead` gameweeks after the deadline's own. */
export type SelectionModel = (features: Float32Array, ahead: number) => Selection;

const NEXT_TREES = {
  trees: 110,
  depth: 5,
  learningRate: 0.09,
  leafWeight: 8,
  ridge: 10,
  featureShare: 0.4,
};
const LATER_TREES = { ...NEXT_TREES, trees: 40, depth: 4, learningRate: 0.2 };
/** How much of next week's log-odds holds for a later week, before the trees correct it. */
const PERSISTENCE = 0.65;

/** The terms of the formula, which is all that there is before anything has been learnt. */
function formulaTerms(features: Float32Array): number[] {
  const known = (place: number) => features[place] || 0;
  const unseen = +isNaN(features[AT.lastMinutes]);
  const keeper = +(features[AT.position] === 0);
  const owned = Math.log((features[AT.ownership] + 1e-4) / 0.003) || 0;
  return [
    1,
    keeper,
    unseen,
    +isNaN(features[AT.usualMinutes]),
    +(features[AT.lastMinutes] > 0),
    known(AT.lastMinutes) / 90,
    keeper * known(AT.lastMinutes) / 90,
    known(AT.recentMinutes) / 90,
    known(AT.usualMinutes) / 90,
    known(AT.recentlyPlayed),
    features[AT.lasted],
    Math.log1p(features[AT.missed]),
    features[AT.banned],
    Math.log(features[AT.price] / 50),
    unseen * Math.log1p(features[AT.priceRank]),
    unseen * keeper * Math.min(1, features[AT.priceRank]),
    unseen * owned,
    clamp(known(AT.netBought), -4, 2),
    Math.max(0, known(AT.soldOverClub)),
  ];
}

/** Logistic regressions on `formulaTerms`, fitted to the seasons from 2019-20 to 2022-23. */
const FORMULA = {
  plays: [
    -0.73,
    -0.91,
    -0.55,
    1.72,
    -0.44,
    0.89,
    1.24,
    -0.81,
    1.55,
    2.3,
    0.17,
    -0.83,
    -3.01,
    0.99,
    -0.38,
    -2.05,
    0.4,
    0.43,
    -0.24,
  ],
  lasts: [
    -0.67,
    2.01,
    0.12,
    0.48,
    -0.1,
    0.64,
    0.37,
    2.2,
    1.52,
    -1.85,
    1.33,
    -0.27,
    0.39,
    -0.29,
    -0.21,
    -0.23,
    0.32,
    0.15,
    -0.1,
  ],
};

type LogOdds = (features: Float32Array, ahead: number) => number;

function corrected(
  base: LogOdds,
  examples: readonly SelectionExample[],
  fewestMinutes: number,
  options: TreeOptions,
): LogOdds {
  const width = FEATURE_COUNT + 2;
  const fill = (row: Float32Array, features: Float32Array, ahead: number, offset: number) => {
    row.set(features);
    [row[FEATURE_COUNT], row[FEATURE_COUNT + 1]] = [ahead, offset];
    return row;
  };
  const offsets = examples.map(({ features, ahead }) => base(features, ahead));
  const trees = fitTrees(
    emptyRows(examples.length, width)
      .map((row, i) => fill(row, examples[i].features, examples[i].ahead, offsets[i])),
    examples.map(({ minutes }) => +(minutes >= fewestMinutes)),
    { ...options, offsets, weights: examples.map(({ weight }) => weight) },
  );
  const row = new Float32Array(width);
  return (features, ahead) => {
    const offset = base(features, ahead);
    return logit(predictTrees(trees, fill(row, features, ahead, offset), offset));
  };
}

function fitBoth(
  base: Record<keyof Selection, LogOdds>,
  examples: readonly SelectionExample[],
  options: TreeOptions,
): Record<keyof Selection, LogOdds> {
  const played = examples.filter(({ minutes }) => minutes > 0);
  return {
    plays: corrected(base.plays, examples, 1, options),
    lasts: corrected(base.lasts, played, LONG_PLAY_MINUTES, options),
  };
}

/** The trees for later weeks are grown only if one is asked for. */
export function fitSelection(
  nextExamples: readonly SelectionExample[],
  laterExamples: readonly SelectionExample[],
): SelectionModel {
  const formula = (name: keyof Selection): LogOdds => (own) =>
    dot(FORMULA[name], formulaTerms(own));
  const next = fitBoth(
    { plays: formula("plays"), lasts: formula("lasts") },
    nextExamples,
    NEXT_TREES,
  );
  const faded = (name: keyof Selection): LogOdds => (own) => PERSISTENCE * next[name](own, 0);
  let later: typeof next | undefined;
  return (features, ahead) => {
    const { plays, lasts } = ahead === 0 ? next : later ??= fitBoth(
      { plays: faded("plays"), lasts: faded("lasts") },
      laterExamples,
      LATER_TREES,
    );
    const within = Math.min(ahead, FURTHEST_AHEAD);
    return { plays: sigmoid(plays(features, within)), lasts: sigmoid(lasts(features, within)) };
  };
}
