/** A mark out of 10 for one player's match, from the values of his actions. */
import { clamp } from "../../stats/arithmetic.ts";
import type { Role } from "../model/roster.ts";
import type { SeasonData } from "../season_data.ts";
import { currentValuation } from "./current.ts";
import { netValue, type PlayerValue } from "./players.ts";

/** Keeping the ball is worth about this many goals for each unit of `possession`. */
const BALL = 0.01;
/** Much of defending leaves no event, so each of the eleven gets his share of the team's margin. */
const TEAM_SHARE = 1 / 11;

/**
 * For each role, the `impact` of a middling 90 minutes in Spain and Italy 2017/18, and the step in
 * which marks are counted. Outfield steps are halfway to alike: were each role's marks as widely
 * spread as the others', a full-back's one goal would count like a forward's three.
 */
const USUAL: Record<Role, { middle: number; step: number }> = {
  GK: { middle: 0.107, step: 1.3 },
  DF: { middle: 0.076, step: 0.5 },
  MD: { middle: 0.161, step: 0.57 },
  FW: { middle: 0.217, step: 0.74 },
};
const SCALE = { lowest: 3, middle: 6.7, highest: 10, slope: 1.3 };

/** What a player did for his side, in goals. */
export function impact(value: PlayerValue): number {
  return netValue(value) + BALL * value.possession + TEAM_SHARE * value.margin;
}

/** Someone whose role is unknown counts as a keeper if he faced a shot, and else as a midfielder. */
export function matchRating(value: PlayerValue, role: Role | null): number {
  const { middle, step } = USUAL[value.faced > 0 ? "GK" : role ?? "MD"];
  // Each further goal adds less, or a hat-trick would be off the scale.
  const above = Math.asinh((impact(value) - middle * value.minutes / 90) / step);
  return clamp(SCALE.middle + SCALE.slope * above, SCALE.lowest, SCALE.highest);
}

/** For each rated match, the marks of its players by their ids. */
export function matchRatings(data: SeasonData, matches = data.rated): Map<number, number>[] {
  if (matches.length === 0) return [];
  return currentValuation(data).outings(matches).map((outings) =>
    new Map(
      outings.map((
        { value },
      ) => [value.player, matchRating(value, data.player(value.player).role)]),
    )
  );
}
