/** The points of a match in which a player plays: from his returns by the rules, then corrected. */
import { clamp, sum } from "../../../stats/arithmetic.ts";
import { fitTrees, predictTrees } from "../../../stats/boosted_trees.ts";
import { poissonChances } from "../../../stats/poisson.ts";
import type { ReturnExample } from "./history.ts";
import { AT } from "./profiles.ts";
import { usualRate } from "./rates.ts";
import { type Appearance, asAppearance, fitReturns, type Returns } from "./returns.ts";
import {
  CONCEDED_A_POINT,
  DEFENSIVE_THRESHOLD,
  type Parts,
  SAVES_A_POINT,
  type Scoring,
} from "./scoring.ts";

/** The mean length of an appearance of under an hour. */
export const SHORT_MINUTES = 23;
/** In 90 minutes, in the seasons up to 2022-23. */
const RARE = { red: 0.004, ownGoal: 0.004, penaltySaved: 0.022, penaltyMissedAGoal: 0.025 };
/** The variance of a player's defensive actions over their mean. */
const DEFENSIVE_DISPERSION = 1.5;
const MOST_COUNTED = 15;
const TREES = {
  trees: 60,
  depth: 4,
  learningRate: 0.04,
  leafWeight: 300,
  ridge: 300,
  featureShare: 0.5,
};
/** The parts that follow a player's form, among which the trees' correction is shared. */
const CORRECTED = ["goals", "assists", "clean_sheet", "bonus"] as const;
const SIGNALS = [
  AT.position,
  AT.price,
  AT.ownership,
  AT.ownersShare,
  AT.sold,
  AT.bought,
  AT.recentMinutes,
  AT.usualMinutes,
  AT.longMinutes,
  AT.recentPoints,
];

/** The points that a player can expect of an appearance. */
export type PointsModel = (appearance: Appearance, scoring: Scoring) => Parts;

/** How long he is expected to play. */
export function appearanceMinutes({ profile, long }: Omit<Appearance, "expected">): number {
  return long ? profile.features[AT.longMinutes] : SHORT_MINUTES;
}

/** The expected number of whole groups of `size` in a Poisson count. */
function wholeGroups(mean: number, size: number): number {
  return sum(
    poissonChances(mean, MOST_COUNTED).map((own, count) => own * Math.floor(count / size)),
  );
}

/** The chance that a negative binomial count reaches `threshold`. */
function reaches(mean: number, threshold: number): number {
  if (threshold === Infinity) return 0;
  const [size, failure] = [mean / (DEFENSIVE_DISPERSION - 1), 1 - 1 / DEFENSIVE_DISPERSION];
  let [chance, below] = [(1 - failure) ** size, 0];
  for (let count = 0; count < threshold; count++) {
    below += chance;
    chance *= failure * (size + count) / (count + 1);
  }
  return Math.max(0, 1 - below);
}

function byTheRules(appearance: Appearance, returns: Returns, scoring: Scoring): Parts {
  const { profile: { player: { position }, rates }, expected, long } = appearance;
  const [tariff, share] = [scoring[position], appearanceMinutes(appearance) / 90];
  const [goals, conceded] = [share * returns.goals, share * expected.conceded];
  const yellows = rates.yellows * usualRate("yellows", position);
  const defended = reaches(share * returns.defensive, DEFENSIVE_THRESHOLD[position]);
  return {
    appearance: long ? tariff.long_play : tariff.short_play,
    goals: tariff.goals_scored * goals,
    assists: tariff.assists * share * returns.assists,
    clean_sheet: long ? tariff.clean_sheets * Math.exp(-conceded) : 0,
    conceded: tariff.goals_conceded &&
      tariff.goals_conceded * wholeGroups(conceded, CONCEDED_A_POINT),
    saves: returns.saves && tariff.saves * wholeGroups(share * returns.saves, SAVES_A_POINT),
    defensive: tariff.defensive_contribution * defended,
    bonus: tariff.bonus * share * returns.bonus,
    cards: share * (tariff.yellow_cards * yellows + tariff.red_cards * RARE.red),
    other: share * tariff.own_goals * RARE.ownGoal +
      tariff.penalties_missed * RARE.penaltyMissedAGoal * goals +
      (position === "GK" ? share * tariff.penalties_saved * RARE.penaltySaved : 0),
  };
}

function treeRow({ profile: { features, rates }, expected }: Appearance, parts: Parts): number[] {
  return [
    ...SIGNALS.map((place) => features[place]),
    ...CORRECTED.map((part) => parts[part]),
    sum(Object.values(parts)),
    expected.scored,
    expected.conceded,
    rates.bps,
    rates.novelty,
  ];
}

export function fitPoints(examples: readonly ReturnExample[]): PointsModel {
  const returns = fitReturns(examples);
  const ruled: PointsModel = (own, scoring) => byTheRules(own, returns(own), scoring);
  const rows: number[][] = [];
  const surprises: number[] = [];
  for (const example of examples) {
    const appearance = asAppearance(example);
    if (!appearance.long) continue;
    const parts = ruled(appearance, example.scoring);
    rows.push(treeRow(appearance, parts));
    surprises.push(example.counts.total_points - sum(Object.values(parts)));
  }
  const offsets = surprises.map(() => 0);
  const trees = fitTrees(rows, surprises, { ...TREES, objective: "squared", offsets });
  return (appearance, scoring) => {
    const parts = ruled(appearance, scoring);
    if (!appearance.long) return parts;
    const correction = predictTrees(trees, treeRow(appearance, parts));
    const scale = clamp(1 + correction / sum(CORRECTED.map((part) => parts[part])) || 1, 0.5, 1.5);
    for (const part of CORRECTED) parts[part] *= scale;
    return parts;
  };
}
