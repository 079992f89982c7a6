import { pick, seededRandom } from "./random.ts";

/** A 95% interval. */
export interface Interval {
  low: number;
  high: number;
}

/** The value below which `share` of the sorted values lie, interpolating between neighbours. */
export function quantile(sorted: ArrayLike<number>, share: number): number {
  const place = share * (sorted.length - 1);
  const below = Math.floor(place);
  return sorted[below] + (place - below) * (sorted[Math.ceil(place)] - sorted[below]);
}

/** A seeded bootstrap interval for the mean. To compare two models, pass their paired differences. */
export function bootstrapMean(
  values: ArrayLike<number>,
  { draws = 1000, seed = 1 } = {},
): Interval {
  const random = seededRandom(seed);
  const means = Float64Array.from({ length: draws }, () => {
    let sum = 0;
    for (let i = 0; i < values.length; i++) sum += pick(random, values);
    return sum / values.length;
  }).sort();
  return { low: quantile(means, 0.025), high: quantile(means, 0.975) };
}

/** Wilson's interval for a rate, which stays within 0 and 1 however few the trials. */
export function wilson(successes: number, trials: number): Interval {
  const z = 1.959964;
  const middle = (successes + z * z / 2) / (trials + z * z);
  const half = z * Math.sqrt(successes * (trials - successes) / trials + z * z / 4) /
    (trials + z * z);
  return { low: Math.max(0, middle - half), high: Math.min(1, middle + half) };
}
