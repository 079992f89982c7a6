/** Which players the solver need look at. */
import type { Rules } from "../rules/seasons.ts";
import { squadSize } from "../rules/seasons.ts";
import type { Candidate } from "./lineup.ts";

/** For each player, those of his position who cost no more and are worth no less. */
function rivals(
  players: readonly Candidate[],
  worth: (player: Candidate) => number,
): Map<Candidate, Candidate[]> {
  const found = new Map<Candidate, Candidate[]>();
  for (const group of Map.groupBy(players, ({ position }) => position).values()) {
    // An order settles ties, so that two equals do not rule each other out.
    group.sort((a, b) => worth(b) - worth(a) || a.price - b.price || a.element - b.element);
    for (const [i, player] of group.entries()) {
      found.set(player, group.slice(0, i).filter(({ price }) => price <= player.price));
    }
  }
  return found;
}

/**
 * All whom one week's best squad can need. A player is left out if he has rivals at so many clubs
 * that, whoever else is picked, one of them is free to take his place. Nothing is lost by it.
 */
export function undominated(
  rules: Rules,
  players: readonly Candidate[],
  week: number,
): Candidate[] {
  const fullClubs = Math.floor((squadSize(rules) - 1) / rules.clubLimit);
  const better = rivals(players, ({ points }) => points[week]);
  return players.filter((player) =>
    new Set(better.get(player)!.map(({ team }) => team)).size <
      rules.positions[player.position].squad + fullClubs
  );
}

/** A player who is good for one week alone needs this many times fewer rivals. */
const ONE_WEEK = 3;

/**
 * The `size` players with the fewest rivals for each place in a squad, over all weeks or in any
 * one. This can lose the best plan, if seldom.
 */
export function shortlist(
  rules: Rules,
  players: readonly Candidate[],
  weights: readonly number[],
  size: number,
): Candidate[] {
  const worth = ({ points }: Candidate) => weights.reduce((sum, w, i) => sum + w * points[i], 0);
  const overall = rivals(players, worth);
  const weekly = weights.map((_, week) => rivals(players, ({ points }) => points[week]));
  const depth = new Map(players.map((player) => {
    const once = Math.min(...weekly.map((better) => better.get(player)!.length));
    const fewest = Math.min(overall.get(player)!.length, ONE_WEEK * (once + 1));
    return [player, fewest / rules.positions[player.position].squad];
  }));
  return players.toSorted((a, b) => depth.get(a)! - depth.get(b)! || worth(b) - worth(a))
    .slice(0, size);
}
