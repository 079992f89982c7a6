import { dot } from "./arithmetic.ts";
import { seededRandom } from "./random.ts";

const DRAWS = 1000;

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

/** The bootstrap's seeded draws from `size` things, each as how often it took each of them. */
export function resamples(size: number): Uint8Array[] {
  const random = seededRandom(1);
  return Array.from({ length: DRAWS }, () => {
    const counts = new Uint8Array(size);
    for (let i = 0; i < size; i++) counts[Math.floor(random() * size)]++;
    return counts;
  });
}

/** The middle 95% of a statistic's values on the resamples that give it one. */
export function percentileInterval(values: readonly number[]): Interval {
  const sorted = Float64Array.from(values).filter(Number.isFinite).sort();
  return { low: quantile(sorted, 0.025), high: quantile(sorted, 0.975) };
}

/** A bootstrap interval for the mean. To compare two models, pass their paired differences. */
export function bootstrapMean(values: ArrayLike<number>): Interval {
  return percentileInterval(resamples(values.length).map((own) => dot(own, values) / own.length));
}

/** Wilson's interval for a rate, which stays within 0 and 1 however few the trials. */
export function wilson(successes: number, trials: number): Interval {
  const z = 1.959964;
  const middle = (successes + z * z / 2) / (trials + z * z);
  const half = z * Math.sqrt(successes * (trials - successes) / trials + z * z / 4) /
    (trials + z * z);
  return { low: Math.max(0, middle - half), high: Math.min(1, middle + half) };
}
