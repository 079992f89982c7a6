import type { Player } from "../model/roster.ts";
import { type Career, REGULAR_MATCHES } from "./careers.ts";
import { ROSTER_TRAITS, type Scale, standardise, traitsOf } from "./traits.ts";

/** A kind of player, and the means that stand in for its members with too few matches. */
export interface Cluster {
  /** The standardised profile at its middle. */
  centre: number[];
  /** How many players the means are taken over. */
  size: number;
  rating: number;
  chemistry: number;
  level: number;
}

export interface Clusters {
  /** False when there were too few players: then there is one cluster, of plain means. */
  fitted: boolean;
  /** The day on which ages are taken: that of the latest rated match. */
  day: number;
  scale: Scale;
  clusters: Cluster[];
}

/** The weighted squared distance between profiles, over the traits that `point` knows. */
export function distance(
  point: readonly number[],
  centre: readonly number[],
  playWeight = 1,
): number {
  let sum = 0;
  for (let i = 0; i < point.length; i++) {
    if (Number.isNaN(point[i])) continue;
    sum += (i < ROSTER_TRAITS.length ? 1 : playWeight) * (point[i] - centre[i]) ** 2;
  }
  return sum;
}

/** The index of the centre nearest to `point`; the first when nothing tells them apart. */
export function nearest(
  point: readonly number[],
  centres: readonly number[][],
  playWeight = 1,
): number {
  const distances = centres.map((centre) => distance(point, centre, playWeight));
  return distances.indexOf(Math.min(...distances));
}

/**
 * A player's cluster, by what is known of them. One or two cameos say little about how someone
 * plays, so until the fifth match their play counts for less than their role, age and build.
 */
export function clusterOf(model: Clusters, player: Player, career: Career | undefined): number {
  const point = standardise(traitsOf(player, career, model.day), model.scale);
  const playWeight = Math.min(1, (career?.ratings.length ?? 0) / REGULAR_MATCHES);
  return nearest(point, model.clusters.map((cluster) => cluster.centre), playWeight);
}
