import { kmeans } from "ml-kmeans";
import { mean } from "../../stats/arithmetic.ts";
import { seededRandom, shuffled } from "../../stats/random.ts";
import { type Player, unknownPlayer } from "../model/roster.ts";
import { type AgeCurve, levelOf } from "./age_curve.ts";
import { fitAgeCurve } from "./age_fit.ts";
import { type Career, FIRST_RATING, isRegular, ratingOf } from "./careers.ts";
import { type Chemistry, FIRST_CHEMISTRY } from "./chemistry.ts";
import { type Cluster, type Clusters, distance, nearest } from "./clusters.ts";
import { filledIn, scaleOf, standardise, TRAITS, traitsOf } from "./traits.ts";

export interface Models {
  ageCurve: AgeCurve;
  clusters: Clusters;
}

interface Member {
  player: Player;
  career: Career;
}

const CLUSTER_COUNT = 5;
const SEED = 1;
const STARTS = 8;
/** The best start is chosen on this many players at most, so a large store refits quickly. */
const TRIAL_PLAYERS = 500;

function meanOr(values: readonly number[], ifNone: number): number {
  return values.length === 0 ? ifNone : mean(values);
}

/** The summed squared distance from each point to its nearest centre. */
export function inertiaOf(points: readonly number[][], centres: readonly number[][]): number {
  return points.reduce((sum, point) => sum + distance(point, centres[nearest(point, centres)]), 0);
}

/** Seeded k-means: the best of several starts, since one start often ends in a poor optimum. */
export function findCentres(points: number[][], k: number): number[][] {
  const random = seededRandom(SEED);
  const trial = shuffled(random, points).slice(0, TRIAL_PLAYERS);
  const tries = Array.from({ length: STARTS }, () => {
    const initialization = shuffled(random, trial).slice(0, k);
    const { centroids } = kmeans(trial, k, { initialization, tolerance: 1e-2 });
    return { centroids, inertia: inertiaOf(trial, centroids) };
  });
  const best = tries.reduce((a, b) => b.inertia < a.inertia ? b : a);
  return kmeans(points, k, { initialization: best.centroids, tolerance: 1e-4 }).centroids;
}

/** The mean chemistry of the pairs that each group's members are in. */
function meanChemistry(groups: readonly Member[][], chemistry: Chemistry): number[] {
  const totals = groups.map(() => ({ sum: 0, count: 0 }));
  const totalOf = new Map(
    groups.flatMap((group, g) => group.map(({ player }) => [player.id, totals[g]])),
  );
  for (const [id, { ids, values }] of chemistry) {
    const own = totalOf.get(id);
    for (let i = 0; i < ids.length; i++) {
      const other = totalOf.get(ids[i]);
      if (own) own.sum += values[i], own.count++;
      if (other && other !== own) other.sum += values[i], other.count++;
    }
  }
  return totals.map(({ sum, count }) => count === 0 ? FIRST_CHEMISTRY : sum / count);
}

function describe(
  groups: Member[][],
  centres: number[][],
  curve: AgeCurve,
  chemistry: Chemistry,
): Cluster[] {
  const chemistries = meanChemistry(groups, chemistry);
  return groups.map((group, g) => ({
    centre: centres[g],
    size: group.length,
    rating: meanOr(group.map(({ career }) => ratingOf(career)), FIRST_RATING),
    chemistry: chemistries[g],
    level: meanOr(group.map(({ player, career }) => levelOf(curve, player, career)), 0),
  }));
}

function fitClusters(members: Member[], curve: AgeCurve, chemistry: Chemistry): Clusters {
  const day = members.reduce((latest, { career }) => Math.max(latest, career.days.at(-1)!), 0);
  const regulars = members.filter(({ career }) => isRegular(career));
  const profiles = regulars.map(({ player, career }) => traitsOf(player, career, day));
  const scale = scaleOf(profiles);
  if (regulars.length < 2 * CLUSTER_COUNT) {
    const clusters = describe([members], [TRAITS.map(() => 0)], curve, chemistry);
    return { fitted: false, day, scale, clusters };
  }
  const points = profiles.map((profile) => standardise(profile, scale));
  const centres = findCentres(points.map(filledIn), CLUSTER_COUNT);
  const groups = centres.map((): Member[] => []);
  points.forEach((point, i) => groups[nearest(point, centres)].push(regulars[i]));
  // Largest first: a player of whom nothing is known falls in cluster 0.
  const clusters = describe(groups, centres, curve, chemistry)
    .filter((cluster) => cluster.size > 0).sort((a, b) => b.size - a.size);
  return { fitted: true, day, scale, clusters };
}

/** Fits the age curve and the clusters. The same season always gives the same models. */
export function fitModels(
  roster: ReadonlyMap<number, Player>,
  careers: ReadonlyMap<number, Career>,
  chemistry: Chemistry,
): Models {
  const members = [...careers].sort(([a], [b]) => a - b)
    .map(([id, career]) => ({ player: roster.get(id) ?? unknownPlayer(id), career }));
  const ageCurve = fitAgeCurve(members);
  return { ageCurve, clusters: fitClusters(members, ageCurve, chemistry) };
}
