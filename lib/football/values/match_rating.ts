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
 * For each role, the `impact` of a middling 90 minutes, and a spread that gives its marks the
 * standard deviation 0.7. Both were measured on Spain and Italy 2017/18.
 */
const USUAL: Record<Role, { middle: number; spread: number }> = {
  GK: { middle: 0.105, spread: 0.965 },
  DF: { middle: 0.071, spread: 0.307 },
  MD: { middle: 0.156, spread: 0.41 },
  FW: { middle: 0.219, spread: 0.696 },
};
const SCALE = { lowest: 3, middle: 6.7, highest: 10 };

/** What a player did for his side, in goals. */
export function impact(value: PlayerValue): number {
  return netValue(value) + BALL * value.possession + TEAM_SHARE * value.margin;
}

/** Someone whose role is unknown counts as a keeper if he faced a shot, and else as a midfielder. */
export function matchRating(value: PlayerValue, role: Role | null): number {
  const { middle, spread } = USUAL[value.faced > 0 ? "GK" : role ?? "MD"];
  // Each further goal adds less, or a hat-trick would be off the scale.
  const above = Math.asinh((impact(value) - middle * value.minutes / 90) / spread);
  return clamp(SCALE.middle + above, SCALE.lowest, SCALE.highest);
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
