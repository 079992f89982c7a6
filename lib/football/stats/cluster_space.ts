import { dot } from "../../stats/arithmetic.ts";
import { isRegular } from "../ratings/careers.ts";
import { clusterOf } from "../ratings/clusters.ts";
import { filledIn, standardise, TRAITS, traitsOf } from "../ratings/traits.ts";
import type { SeasonData } from "../season_data.ts";

/** A player's standardised profile, as the clusters see it. */
export interface Profile {
  id: number;
  cluster: number;
  point: number[];
}

/** A direction along which profiles differ much. */
export interface Component {
  /** A unit vector, in the order of `TRAITS`. */
  loadings: number[];
  /** Its share of all the variance. */
  share: number;
}

const POWER_STEPS = 500;

export function profileOf(data: SeasonData, id: number): Profile {
  const { clusters } = data.models;
  const [player, career] = [data.player(id), data.ratings.careers.get(id)];
  const point = filledIn(standardise(traitsOf(player, career, clusters.day), clusters.scale));
  return { id, cluster: clusterOf(clusters, player, career), point };
}

/** The players whom the clusters were fitted on, in the order that the fit takes them. */
export function regularProfiles(data: SeasonData): Profile[] {
  return [...data.ratings.careers].filter(([, career]) => isRegular(career))
    .sort(([a], [b]) => a - b).map(([id]) => profileOf(data, id));
}

/** A symmetric matrix's leading eigenvector by power iteration, with its largest part positive. */
function leadingDirection(matrix: readonly number[][]): number[] {
  let direction = matrix.map((_, i) => 1 / (i + 1));
  for (let step = 0; step < POWER_STEPS; step++) {
    const next = matrix.map((row) => dot(row, direction));
    const length = Math.hypot(...next) || 1;
    direction = next.map((value) => value / length);
  }
  const sign = Math.max(...direction) >= -Math.min(...direction) ? 1 : -1;
  return direction.map((value) => sign * value);
}

/** The first two principal components of points whose mean is 0. */
export function principalComponents(points: readonly number[][]): Component[] {
  const columns = TRAITS.map((_, i) => points.map((point) => point[i]));
  let scatter = columns.map((a) => columns.map((b) => dot(a, b)));
  const total = scatter.reduce((sum, row, i) => sum + row[i], 0) || 1;
  return [1, 2].map(() => {
    const loadings = leadingDirection(scatter);
    const variance = dot(loadings, scatter.map((row) => dot(row, loadings)));
    scatter = scatter.map((row, i) =>
      row.map((value, j) => value - variance * loadings[i] * loadings[j])
    );
    return { loadings, share: variance / total };
  });
}
