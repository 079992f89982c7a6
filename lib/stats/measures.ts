/** The scores of a backtest, each ready to be taken again on any resample of the matches. */
import { logLoss } from "./scoring.ts";

/** The chance that the outcome is 1, or an expected amount, or the chances of ordered outcomes. */
export type Prediction = number | readonly number[];

/** What one model said, and what came. Matches are numbered from 0. */
export interface Observation {
  match: number;
  said: Prediction;
  outcome: number;
}

/** A score, with each match counted as often as `weights` says. */
type Statistic = (weights: Uint8Array) => number;
type Measure = (rows: readonly Observation[], matches: number) => Statistic;

/** The mean of a loss over the rows. Summed by match first, a resample costs a step a match. */
function meanLoss(loss: (said: Prediction, outcome: number) => number): Measure {
  return (rows, matches) => {
    const [totals, sizes] = [new Float64Array(matches), new Float64Array(matches)];
    for (const { match, said, outcome } of rows) {
      totals[match] += loss(said, outcome);
      sizes[match]++;
    }
    return (weights) => {
      let total = 0, size = 0;
      for (let match = 0; match < matches; match++) {
        total += weights[match] * totals[match];
        size += weights[match] * sizes[match];
      }
      return total / size;
    };
  };
}

function chances(said: Prediction): readonly number[] {
  return typeof said === "number" ? [1 - said, said] : said;
}

function rankedProbability(said: Prediction, outcome: number): number {
  const all = chances(said);
  let [below, sum] = [0, 0];
  for (let i = 0; i < all.length - 1; i++) {
    below += all[i];
    sum += (below - Number(outcome <= i)) ** 2;
  }
  return sum / (all.length - 1);
}

function squaredError(said: Prediction, outcome: number): number {
  if (typeof said === "number") return (said - outcome) ** 2;
  return said.reduce((sum, chance, i) => sum + (chance - Number(i === outcome)) ** 2, 0);
}

/** Joint favourites share the credit. */
function favouriteCame(said: Prediction, outcome: number): number {
  const all = chances(said);
  const most = Math.max(...all);
  return Number(all[outcome] === most) / all.filter((chance) => chance === most).length;
}

const auc: Measure = (rows) => {
  const sorted = rows.toSorted((a, b) => Number(a.said) - Number(b.said));
  const matches = Int32Array.from(sorted, ({ match }) => match);
  const outcomes = Uint8Array.from(sorted, ({ outcome }) => outcome);
  const endsTie = Uint8Array.from(sorted, ({ said }, i) => Number(said !== sorted[i + 1]?.said));
  return (weights) => {
    let wins = 0, positives = 0, negatives = 0, tied = 0, tiedPositives = 0;
    for (let i = 0; i < matches.length; i++) {
      const weight = weights[matches[i]];
      tied += weight;
      tiedPositives += weight * outcomes[i];
      if (!endsTie[i]) continue;
      wins += tiedPositives * (negatives + (tied - tiedPositives) / 2);
      positives += tiedPositives;
      negatives += tied - tiedPositives;
      tied = tiedPositives = 0;
    }
    return wins / (positives * negatives);
  };
};

/** Lower is better, but for `accuracy` and `auc`. */
export const MEASURES = {
  /** The ranked probability score, from 0 to 1: a near miss costs less than a far one. */
  rps: meanLoss(rankedProbability),
  /** Of one chance, from 0 to 1. Of several it is summed, from 0 to 2. */
  brier: meanLoss(squaredError),
  log_loss: meanLoss((said, outcome) => logLoss([chances(said)[outcome]], [1])),
  /** How often the likeliest outcome came. */
  accuracy: meanLoss(favouriteCame),
  /** Of one chance. It is NaN unless both outcomes came. */
  auc,
} satisfies Record<string, Measure>;

/** The name of a score, and of its column. */
export type MeasureName = keyof typeof MEASURES;
