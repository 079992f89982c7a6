import type { Sheet } from "../model/match.ts";
import { type Player, type Role, ROLES } from "../model/roster.ts";

/** A start says more of a role than the label under which a substitute comes on. */
const SUBSTITUTE_WEIGHT = 0.5;

/**
 * The players whose role is not the one in which the sheets most often have them, with that role.
 * It depends on the sheets alone, so a season is the same in one ingest as week by week. Someone who
 * is also on a sheet that gives no roles has theirs from a roster, and keeps it.
 */
export function withPlayedRoles(
  roster: ReadonlyMap<number, Player>,
  sheets: readonly Sheet[],
): Player[] {
  const played = new Map<number, Partial<Record<Role, number>>>();
  const settled = new Set<number>();
  for (const { players } of sheets.flatMap(({ home, away }) => [home, away])) {
    const givesRoles = players.some(({ role }) => role);
    for (const { id, role, starter } of players) {
      if (!givesRoles && roster.get(id)?.role) settled.add(id);
      if (!role) continue;
      const counts = played.get(id) ?? {};
      counts[role] = (counts[role] ?? 0) + (starter ? 1 : SUBSTITUTE_WEIGHT);
      played.set(id, counts);
    }
  }
  return [...played].flatMap(([id, counts]) => {
    const most = Math.max(...Object.values(counts));
    const role = ROLES.find((role) => counts[role] === most)!;
    const player = roster.get(id);
    return player && player.role !== role && !settled.has(id) ? [{ ...player, role }] : [];
  });
}
