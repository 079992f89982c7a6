import { clamp, mean } from "../../stats/arithmetic.ts";
import { quantile } from "../../stats/intervals.ts";
import { pick, seededRandom } from "../../stats/random.ts";
import { agesOn, curveAt } from "../ratings/age_curve.ts";
import type { SeasonData } from "../season_data.ts";
import { meanRating } from "./leaders.ts";

/** A player whose age is known, over all their appearances. */
export interface AgedPlayer {
  id: number;
  ages: number[];
  ratings: number[];
  meanAge: number;
  meanRating: number;
}

/** The age curve at one age, with its 95% interval. */
export interface BandPoint {
  age: number;
  rating: number;
  low: number;
  high: number;
}

const RESAMPLES = 1000;
const SEED = 1;
const TAIL = 0.025;
const STEPS = 60;
/** Ages are counted from here, which keeps their fourth powers small and the sums exact enough. */
const PIVOT_AGE = 27;

export function agedPlayers(data: SeasonData): AgedPlayer[] {
  return [...data.ratings.careers].sort(([a], [b]) => a - b).flatMap(([id, career]) => {
    const ages = agesOn(data.player(id), career.days);
    if (!ages) return [];
    return [{
      id,
      ages,
      ratings: career.ratings,
      meanAge: mean(ages),
      meanRating: meanRating(career),
    }];
  });
}

/** The sums that fix a least-squares parabola: of age⁰ to age⁴, then of rating × age⁰ to age². */
function sumsOf({ ages, ratings }: AgedPlayer): number[] {
  const sum = (power: number, weight: (i: number) => number) =>
    ages.reduce((total, age, i) => total + weight(i) * (age - PIVOT_AGE) ** power, 0);
  return [
    ...[0, 1, 2, 3, 4].map((power) => sum(power, () => 1)),
    ...[0, 1, 2].map((power) => sum(power, (i) => ratings[i])),
  ];
}

function determinant([[a, b, c], [d, e, f], [g, h, i]]: number[][]): number {
  return a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g);
}

/** The parabola of these sums, by Cramer's rule. Where too few ages fix none, it is not finite. */
function parabolaOf(sums: number[]): (age: number) => number {
  const columns = [0, 1, 2].map((i) => sums.slice(i, i + 3));
  const [c0, c1, c2] = [0, 1, 2]
    .map((i) => determinant(columns.with(i, sums.slice(5))) / determinant(columns));
  return (age) => c0 + (age - PIVOT_AGE) * (c1 + (age - PIVOT_AGE) * c2);
}

/**
 * The season's age curve over the ages that were seen. One player's appearances are much alike, so
 * the interval comes from resampling whole players; resampling appearances would be far too narrow.
 */
export function ageBand(data: SeasonData, players: readonly AgedPlayer[]): BandPoint[] {
  const random = seededRandom(SEED);
  const sums = players.map(sumsOf);
  const curves = Array.from({ length: RESAMPLES }, () => {
    const total = sums[0].map(() => 0);
    for (let drawn = 0; drawn < sums.length; drawn++) {
      pick(random, sums).forEach((sum, i) => total[i] += sum);
    }
    return parabolaOf(total);
  });
  const youngest = Math.min(...players.map(({ ages }) => ages[0]));
  const oldest = Math.max(...players.map(({ ages }) => ages.at(-1)!));
  return Array.from({ length: STEPS + 1 }, (_, step) => {
    const age = youngest + (oldest - youngest) * step / STEPS;
    const values = Float64Array.from(curves, (curve) => curve(age)).filter(Number.isFinite).sort();
    const at = (share: number) => clamp(quantile(values, share), 0, 1);
    return { age, rating: curveAt(data.models.ageCurve, age), low: at(TAIL), high: at(1 - TAIL) };
  });
}
