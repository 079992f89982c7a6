import { dayNumber } from "../../io/tables/dates.ts";
import type { Player } from "../model/roster.ts";
import type { Career } from "./careers.ts";

/** Rating against age, over all appearances. */
export interface AgeCurve {
  /** The constant, the age and the age² terms. Null with too few known ages to fit. */
  coefficients: [number, number, number] | null;
  /** The mean rating, which stands in for the curve where an age is unknown. */
  mean: number;
}

/** A level is shrunk as if the player had this many more appearances, all on the curve. */
const LEVEL_PRIOR = 5;
const DAYS_A_YEAR = 365.25;

/** The player's age in years on each of `days`, or null if his birth or a day is undated. */
export function agesOn(player: Player, days: readonly number[]): number[] | null {
  if (player.birthDate === null) return null;
  const born = dayNumber(player.birthDate);
  if (days.some((day) => day < born)) return null;
  return days.map((day) => (day - born) / DAYS_A_YEAR);
}

export function ageOn(player: Player, day: number): number | null {
  return agesOn(player, [day])?.[0] ?? null;
}

export function curveAt({ coefficients, mean }: AgeCurve, age: number | null): number {
  if (coefficients === null || age === null) return mean;
  return coefficients[0] + age * (coefficients[1] + age * coefficients[2]);
}

/**
 * How far above the curve a player performs when given an hour or more. A cameo scores low by its
 * minutes alone, so counting those would retire young substitutes.
 */
export function levelOf(curve: AgeCurve, player: Player, { long }: Career): number {
  const ages = agesOn(player, long.days);
  const residuals = long.performances.reduce(
    (sum, performance, i) => sum + performance - curveAt(curve, ages?.[i] ?? null),
    0,
  );
  return residuals / (long.performances.length + LEVEL_PRIOR);
}
