/** The points of a match in which a player plays: from his returns, by the rules. */
import { sum } from "../../../stats/arithmetic.ts";
import { poissonChances } from "../../../stats/poisson.ts";
import type { ReturnExample } from "./history.ts";
import { AT } from "./profiles.ts";
import { usualRate } from "./rates.ts";
import { type Appearance, fitReturns, type Returns } from "./returns.ts";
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
const RARE = { red: 0.004, ownGoal: 0.005, penaltySaved: 0.022, penaltyMissedAGoal: 0.025 };
/** The variance of a player's defensive actions over their mean. */
const DEFENSIVE_DISPERSION = 1.5;
const MOST_COUNTED = 15;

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

export function fitPoints(examples: readonly ReturnExample[]): PointsModel {
  const returns = fitReturns(examples);
  return (appearance, scoring) => byTheRules(appearance, returns(appearance), scoring);
}
