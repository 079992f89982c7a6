/** Scores of predicted probabilities against outcomes of 0 or 1. With no rows, each is NaN. */
type Numbers = ArrayLike<number>;

const SMALLEST = 1e-15;

export function brier(predicted: Numbers, outcomes: Numbers): number {
  let sum = 0;
  for (let i = 0; i < outcomes.length; i++) sum += (predicted[i] - outcomes[i]) ** 2;
  return sum / outcomes.length;
}

export function logLoss(predicted: Numbers, outcomes: Numbers): number {
  let sum = 0;
  for (let i = 0; i < outcomes.length; i++) {
    sum -= Math.log(Math.max(SMALLEST, outcomes[i] ? predicted[i] : 1 - predicted[i]));
  }
  return sum / outcomes.length;
}

/** The chance that a positive row is ranked above a negative one, a tie counting half. */
export function auc(predicted: Numbers, outcomes: Numbers): number {
  const all = Float64Array.from(predicted);
  const positives = all.filter((_, i) => outcomes[i]).sort();
  const negatives = all.filter((_, i) => !outcomes[i]).sort();
  let [below, notAbove, wins] = [0, 0, 0];
  for (const value of positives) {
    while (below < negatives.length && negatives[below] < value) below++;
    while (notAbove < negatives.length && negatives[notAbove] <= value) notAbove++;
    wins += (below + notAbove) / 2;
  }
  return wins / (positives.length * negatives.length);
}

export interface CalibrationBin {
  predicted: number;
  observed: number;
  count: number;
}

/** Rows in about equal groups by prediction, with how often each group's outcome came. */
export function calibrationBins(
  predicted: Numbers,
  outcomes: Numbers,
  bins = 10,
): CalibrationBin[] {
  const sorted = Float64Array.from(predicted).sort();
  const edges = Array.from(
    { length: bins - 1 },
    (_, b) => sorted[Math.floor(sorted.length * (b + 1) / bins)],
  );
  const sums = Array.from({ length: bins }, () => ({ predicted: 0, observed: 0, count: 0 }));
  for (let i = 0; i < sorted.length; i++) {
    let bin = 0;
    while (bin < edges.length && predicted[i] >= edges[bin]) bin++;
    sums[bin].predicted += predicted[i];
    sums[bin].observed += outcomes[i];
    sums[bin].count++;
  }
  return sums.filter(({ count }) => count > 0)
    .map(({ predicted, observed, count }) => ({
      predicted: predicted / count,
      observed: observed / count,
      count,
    }));
}
