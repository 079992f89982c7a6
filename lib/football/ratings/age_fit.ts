import { PolynomialRegression } from "ml-regression-polynomial";
import type { Player } from "../model/roster.ts";
import { type AgeCurve, agesOn } from "./age_curve.ts";
import { type Career, FIRST_RATING } from "./careers.ts";

interface Points {
  ages: number[];
  ratings: number[];
}

/** The regression allocates a row a point, which past this many would be most of a refit's time. */
const MOST_POINTS = 50_000;
const POOL_SIZE = 8;
/** Points are put in order of age to this precision. */
const BINS_A_YEAR = 10;

/**
 * The means of equal groups of points of almost the same age, which have all but the same parabola.
 * What is left over in one bin starts the next, so that every group weighs the same.
 */
function pooled({ ages, ratings }: Points): Points {
  const bins = Map.groupBy(ages.keys(), (i) => Math.floor(ages[i] * BINS_A_YEAR));
  const means: Points = { ages: [], ratings: [] };
  let [age, rating, count] = [0, 0, 0];
  for (const [, members] of [...bins].sort(([a], [b]) => a - b)) {
    for (const i of members) {
      age += ages[i];
      rating += ratings[i];
      if (++count < POOL_SIZE) continue;
      means.ages.push(age / count);
      means.ratings.push(rating / count);
      age = rating = count = 0;
    }
  }
  return means;
}

function parabolaThrough(points: Points): AgeCurve["coefficients"] {
  const years = new Set<number>();
  // A parabola through fewer than three different years of age is fixed by noise alone.
  if (!points.ages.some((age) => years.add(Math.floor(age)).size >= 3)) return null;
  const { ages, ratings } = points.ages.length > MOST_POINTS ? pooled(points) : points;
  const [constant, linear, quadratic] = new PolynomialRegression(ages, ratings, 2).coefficients;
  return [constant, linear, quadratic];
}

/** Fits rating against age over all appearances of the players whose birth dates are known. */
export function fitAgeCurve(members: readonly { player: Player; career: Career }[]): AgeCurve {
  const points: Points = { ages: [], ratings: [] };
  let sum = 0;
  let count = 0;
  for (const { player, career } of members) {
    for (const rating of career.ratings) sum += rating;
    count += career.ratings.length;
    agesOn(player, career.days)?.forEach((age, i) => {
      points.ages.push(age);
      points.ratings.push(career.ratings[i]);
    });
  }
  return { coefficients: parabolaThrough(points), mean: count === 0 ? FIRST_RATING : sum / count };
}
