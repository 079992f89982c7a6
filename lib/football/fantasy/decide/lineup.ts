/** The best eleven, bench and captain of a squad. */
import { POSITIONS } from "../data/model.ts";
import type { Listed } from "../entry/market.ts";
import type { Chip } from "../rules/chips.ts";
import type { Rules } from "../rules/seasons.ts";
import { countAt, type Lineup, type Member } from "../rules/squads.ts";

/** A player who may be picked. */
export interface Candidate extends Listed {
  /** Expected points in each of the coming weeks. */
  points: number[];
}

export function totalPoints(players: readonly Candidate[], week: number): number {
  return players.reduce((sum, { points }) => sum + points[week], 0);
}

function byPosition(a: Member, b: Member): number {
  return POSITIONS.indexOf(a.position) - POSITIONS.indexOf(b.position);
}

/** Each position's fewest, then the best of the rest who fit: with such limits that is exact. */
export function bestLineup(
  rules: Rules,
  squad: readonly Candidate[],
  week: number,
  captain?: Candidate,
): Lineup<Candidate> {
  const ranked = squad.toSorted((a, b) =>
    Number(b === captain) - Number(a === captain) || b.points[week] - a.points[week] ||
    a.element - b.element
  );
  const chosen = POSITIONS.flatMap((position) =>
    ranked.filter((player) => player.position === position)
      .slice(0, rules.positions[position].fewest)
  );
  for (const player of ranked) {
    const fits = countAt(chosen, player.position) < rules.positions[player.position].most;
    if (fits && chosen.length < rules.starters && !chosen.includes(player)) chosen.push(player);
  }
  const eleven = ranked.filter((player) => chosen.includes(player));
  const bench = ranked.filter((player) => !chosen.includes(player))
    .sort((a, b) => Number(b.position === "GK") - Number(a.position === "GK"));
  return { eleven: eleven.toSorted(byPosition), bench, captain: eleven[0], vice: eleven[1] };
}

/** The eleven and the captain again, with what a chip adds. Substitutes are not counted. */
export function expectedPoints(
  { eleven, bench, captain }: Lineup<Candidate>,
  week: number,
  chip: Chip | null = null,
): number {
  const extra = chip === "bboost" ? bench : chip === "3xc" ? [captain] : [];
  return totalPoints([...eleven, captain, ...extra], week);
}
