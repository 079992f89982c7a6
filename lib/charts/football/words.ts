import { type Role, ROLES } from "../../football/model/roster.ts";
import { TRAITS } from "../../football/ratings/traits.ts";
import type { SeasonData } from "../../football/season_data.ts";
import { capitalised } from "../../io/words.ts";

export const ROLE_NAMES: Record<Role, string> = {
  GK: "goalkeeper",
  DF: "defender",
  MD: "midfielder",
  FW: "forward",
};

/** For each trait but the roles: its name with its unit, and how to say much and little of it. */
export const TRAIT_WORDS: Record<string, [label: string, much: string, little: string]> = {
  age: ["Age (years)", "older", "younger"],
  height: ["Height (cm)", "tall", "short"],
  weight: ["Weight (kg)", "heavy", "light"],
  minutes_per_match: ["Minutes a match", "full matches", "short spells"],
  passes_per_match: ["Passes a match", "many passes", "few passes"],
  duels_per_match: ["Duels a match", "many duels", "few duels"],
  shots_per_match: ["Shots a match", "many shots", "few shots"],
  goals_per_match: ["Goals a match", "many goals", "few goals"],
  fouls_per_match: ["Fouls a match", "many fouls", "few fouls"],
  pass_accuracy: ["Pass accuracy", "accurate passes", "stray passes"],
  duel_effectiveness: ["Duel effectiveness", "duels won", "duels lost"],
  shots_on_target: ["Shots on target", "shots on target", "few shots on target"],
};

export const TOO_FEW_TO_CLUSTER =
  "Too few players to cluster: it takes ten with five or more matches each.";

/** A cluster is named after as many roles as make up this share of it. */
const MOST_OF_A_CLUSTER = 0.8;

/** What stands out in a standardised profile, the most marked first. Roles are left aside. */
export function markedTraits(point: readonly number[]): string[] {
  return TRAITS.map((trait, i) => ({ words: TRAIT_WORDS[trait], value: point[i] }))
    .filter(({ words }) => words).sort((a, b) => Math.abs(b.value) - Math.abs(a.value))
    .map(({ words, value }) => words[value > 0 ? 1 : 2]);
}

/** The one or two roles that make up most of a cluster, from the share of each. */
function mainRoles(shares: number[]): string[] {
  const [first, second] = ROLES.map((role, i) => ({ role, share: shares[i] }))
    .sort((a, b) => b.share - a.share);
  if (first.share + second.share < MOST_OF_A_CLUSTER) return [];
  const main = first.share >= MOST_OF_A_CLUSTER ? [first] : [first, second];
  return main.map(({ role }) => `${ROLE_NAMES[role]}s`);
}

/** Each cluster's number, as the tables have it, and a name: `2: Forwards, short spells`. */
export function clusterNames(data: SeasonData): string[] {
  const { clusters, scale: { means, deviations } } = data.models.clusters;
  const roles = clusters.map(({ centre }) =>
    mainRoles(ROLES.map((_, i) => means[i] + centre[i] * deviations[i]))
  );
  return clusters.map(({ centre }, c) => {
    const [own, traits] = [roles[c], markedTraits(centre)];
    const isAlone = own.length === 1 && roles.filter((one) => `${one}` === `${own}`).length === 1;
    const words = own.length === 0
      ? traits.slice(0, 2)
      : [own.join(" and "), ...isAlone ? [] : [traits[0]]];
    return `${c}: ${capitalised(words.join(", "))}`;
  });
}
