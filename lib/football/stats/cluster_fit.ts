import type { ColumnTable } from "arquero";
import { tableOf } from "../../io/tables/build.ts";
import { dot, mean } from "../../stats/arithmetic.ts";
import { seededRandom, shuffled } from "../../stats/random.ts";
import { distance, nearest } from "../ratings/clusters.ts";
import { findCentres, inertiaOf } from "../ratings/fit.ts";
import { dataOf, type Season } from "../season.ts";
import { regularProfiles } from "./cluster_space.ts";

const COUNTS = [2, 3, 4, 5, 6, 7, 8, 9, 10];
/** The silhouette compares every pair, so a large store is judged on this many players. */
const SILHOUETTE_PLAYERS = 1500;
const SEED = 1;

/** The mean silhouette, from the distances between points and each one's cluster. */
export function silhouette(distances: readonly number[][], clusters: readonly number[]): number {
  const sizes: number[] = [];
  for (const cluster of clusters) sizes[cluster] = (sizes[cluster] ?? 0) + 1;
  const scores = distances.map((row, i) => {
    const own = clusters[i];
    const sums = sizes.map(() => 0);
    row.forEach((apart, j) => sums[clusters[j]] += apart);
    const within = sums[own] / (sizes[own] - 1);
    const next = Math.min(...sums.map((sum, c) => sum / sizes[c]).filter((_, c) => c !== own));
    // Alone in a cluster, or with no other cluster, a point scores 0 by convention.
    return (next - within) / Math.max(next, within) || 0;
  });
  return mean(scores);
}

/**
 * How well 2 to 10 clusters fit the players with five or more matches, one row for each `k`:
 * `silhouette` (from −1 to 1; higher is better separated), `inertia` (the summed squared distance to
 * the centres) and `unexplained` (inertia as a share of one cluster's). A `k` needs 2 × k players.
 */
export function clusterFit(season: Season): ColumnTable {
  const points = regularProfiles(dataOf(season)).map(({ point }) => point);
  const total = points.reduce((sum, point) => sum + dot(point, point), 0);
  const judged = shuffled(seededRandom(SEED), points).slice(0, SILHOUETTE_PLAYERS);
  const distances = judged.map((a) => judged.map((b) => Math.sqrt(distance(a, b))));
  const fits = COUNTS.filter((k) => total > 0 && points.length >= 2 * k).map((k) => {
    const centres = findCentres(points, k);
    return { k, centres, inertia: inertiaOf(points, centres) };
  });
  return tableOf(fits, {
    k: ({ k }) => k,
    silhouette: ({ centres }) =>
      silhouette(distances, judged.map((point) => nearest(point, centres))),
    inertia: ({ inertia }) => inertia,
    unexplained: ({ inertia }) => inertia / total,
  });
}
