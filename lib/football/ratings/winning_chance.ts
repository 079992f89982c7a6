/** The specified winning chance of one eleven against another, as pure functions. */
import { mean } from "../../stats/arithmetic.ts";
import { estimatedChemistry, type Fitted, ratingOn } from "./estimates.ts";
import { type Player, type Role, ROLES } from "../model/roster.ts";

export const TEAM_SIZE = 11;
/** A player who would rate below this on the day counts as retired. */
export const RETIRED_BELOW = 0.2;
export const FEWEST: Readonly<Record<Role, number>> = { GK: 1, DF: 3, MD: 2, FW: 1 };

/** What one player brings to an eleven on a given day. */
export interface PlayerStrength {
  player: Player;
  rating: number;
  /** The mean over the team-mates. */
  chemistry: number;
  strength: number;
}

/** How an eleven breaks the rules, each as the end of "The team …". An unknown role fills no place. */
export function teamFaults(players: readonly Player[]): string[] {
  const repeated = [...Map.groupBy(players, ({ id }) => id).values()].filter((all) => all[1]);
  if (repeated.length > 0) return repeated.map(([{ name }]) => `names ${name} more than once`);
  if (players.length !== TEAM_SIZE) return [`has ${players.length} players but needs ${TEAM_SIZE}`];
  return ROLES.flatMap((role) => {
    const count = players.filter((player) => player.role === role).length;
    const exact = role === "GK";
    if (exact ? count === FEWEST[role] : count >= FEWEST[role]) return [];
    return [`has ${count} ${role} but needs ${exact ? "exactly" : "at least"} ${FEWEST[role]}`];
  });
}

/** Each player's rating on `day` (counted from 1970) times their mean chemistry with the others. */
export function playerStrengths(
  fitted: Fitted,
  players: readonly Player[],
  day: number,
): PlayerStrength[] {
  return players.map((player) => {
    const mates = players.filter((mate) => mate !== player);
    const total = mates.reduce((sum, mate) => sum + estimatedChemistry(fitted, player, mate), 0);
    const [rating, chemistry] = [ratingOn(fitted, player, day), total / mates.length];
    return { player, rating, chemistry, strength: rating * chemistry };
  });
}

export function teamStrength(players: readonly PlayerStrength[]): number {
  return mean(players.map(({ strength }) => strength));
}

/** The chance, from 0 to 1, that a team of strength `a` beats one of strength `b`. */
export function winningChance(a: number, b: number): number {
  return 0.5 + a - (a + b) / 2;
}
