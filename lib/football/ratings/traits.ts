import { sum } from "../../stats/arithmetic.ts";
import { type Player, ROLES } from "../model/roster.ts";
import { ageOn } from "./age_curve.ts";
import type { Career } from "./careers.ts";
import { metricsOf } from "./metrics.ts";

/** What the roster says of a player, and then what their play does. */
export const ROSTER_TRAITS = [
  "goalkeeper",
  "defender",
  "midfielder",
  "forward",
  "age",
  "height",
  "weight",
];
export const TRAITS = [
  ...ROSTER_TRAITS,
  "minutes_per_match",
  "passes_per_match",
  "duels_per_match",
  "shots_per_match",
  "goals_per_match",
  "fouls_per_match",
  "pass_accuracy",
  "duel_effectiveness",
  "shots_on_target",
];

/** A player's profile on `day`, in the order of `TRAITS`. What is unknown is NaN. */
export function traitsOf(player: Player, career: Career | undefined, day: number): number[] {
  const roster = [
    ...ROLES.map((role) => player.role === null ? NaN : Number(player.role === role)),
    ageOn(player, day) ?? NaN,
    player.height ?? NaN,
    player.weight ?? NaN,
  ];
  if (!career) return TRAITS.map((_, i) => roster[i] ?? NaN);
  const { minutes, goals, tally, ratings } = career;
  const counts = [minutes, tally.passWeight, tally.duels, tally.shots, goals, tally.fouls];
  const metrics = metricsOf(tally);
  return [
    ...roster,
    ...counts.map((count) => count / ratings.length),
    metrics.pass_accuracy,
    metrics.duel_effectiveness,
    metrics.shots_on_target,
  ];
}

/** Each trait's mean and standard deviation among the players that the clusters were fitted on. */
export interface Scale {
  means: number[];
  deviations: number[];
}

export function scaleOf(profiles: readonly number[][]): Scale {
  const scale: Scale = { means: [], deviations: [] };
  TRAITS.forEach((_, i) => {
    const known = profiles.map((profile) => profile[i]).filter((value) => !Number.isNaN(value));
    const mean = sum(known) / (known.length || 1);
    const squares = sum(known.map((value) => (value - mean) ** 2));
    scale.means.push(mean);
    scale.deviations.push(Math.sqrt(squares / (known.length || 1)));
  });
  return scale;
}

/** A profile in standard deviations from the mean. A trait that does not vary is 0 for everyone. */
export function standardise(profile: readonly number[], { means, deviations }: Scale): number[] {
  return profile.map((value, i) => deviations[i] < 1e-12 ? 0 : (value - means[i]) / deviations[i]);
}

/** A standardised profile with the mean in place of what is unknown. */
export function filledIn(point: readonly number[]): number[] {
  return point.map((value) => Number.isNaN(value) ? 0 : value);
}
