import { clamp } from "../../stats/arithmetic.ts";
import type { Player } from "../model/roster.ts";
import { ageOn, curveAt, levelOf } from "./age_curve.ts";
import { isRegular, ratingOf, type Ratings } from "./careers.ts";
import { type Chemistry, chemistryOf, FIRST_CHEMISTRY } from "./chemistry.ts";
import { type Cluster, clusterOf } from "./clusters.ts";
import type { Models } from "./fit.ts";

/** What an estimate is made from. */
export interface Fitted {
  ratings: Ratings;
  chemistry: Chemistry;
  models: Models;
}

/** The cluster whose means stand in for a player with too few matches; null for a regular. */
export function standIn({ ratings, models }: Fitted, player: Player): Cluster | null {
  const career = ratings.careers.get(player.id);
  return isRegular(career)
    ? null
    : models.clusters.clusters[clusterOf(models.clusters, player, career)];
}

/** The latest rating, or the cluster's mean for a player with too few matches. */
export function estimatedRating(fitted: Fitted, player: Player): number {
  return standIn(fitted, player)?.rating ?? ratingOf(fitted.ratings.careers.get(player.id));
}

/** How far above the age curve the player, or else their cluster, usually rates. */
export function estimatedLevel(fitted: Fitted, player: Player): number {
  return standIn(fitted, player)?.level ??
    levelOf(fitted.models.ageCurve, player, fitted.ratings.careers.get(player.id)!);
}

/** The age curve on `day` (counted from 1970) plus the player's level, within 0 and 1. */
export function ratingOn(fitted: Fitted, player: Player, day: number): number {
  const rating = curveAt(fitted.models.ageCurve, ageOn(player, day)) +
    estimatedLevel(fitted, player);
  return clamp(rating, 0, 1);
}

/** A pair's chemistry. One with too few matches brings their cluster's mean; two, the mean of both. */
export function estimatedChemistry(fitted: Fitted, a: Player, b: Player): number {
  const means = [a, b].flatMap((player) => standIn(fitted, player)?.chemistry ?? []);
  if (means.length === 0) return chemistryOf(fitted.chemistry, a.id, b.id) ?? FIRST_CHEMISTRY;
  return (means[0] + means.at(-1)!) / 2;
}
