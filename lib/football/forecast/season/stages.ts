/** What a season's matches show of its shape: its groups, its guests, how often its clubs meet. */
import type { Club, Meeting } from "../league.ts";

export interface Group {
  name: string | null;
  clubs: Club[];
}

const SMALLEST_GROUP = 3;
/** A club with no more than this share of the usual matches, once those are so many, is a guest. */
const GUEST = { share: 0.25, matches: 8 };

/** The same for a match and its return. */
export function pairKey({ clubs: [a, b] }: Pick<Meeting, "clubs">): string {
  return a.id < b.id ? `${a.id} ${b.id}` : `${b.id} ${a.id}`;
}

/** The clubs in these matches, by name. */
export function clubsIn(matches: readonly Meeting[]): Club[] {
  return [...new Set(matches.flatMap(({ clubs }) => clubs))]
    .sort((a, b) => a.name.localeCompare(b.name, "en"));
}

/** How many of these matches each club has. */
export function matchCounts(matches: readonly Meeting[]): Map<Club, number> {
  const own = Map.groupBy(matches.flatMap(({ clubs }) => clubs), (club) => club);
  return new Map([...own].map(([club, { length }]) => [club, length]));
}

/** The matches of a league's table: without its named play-offs, and those of guests from below. */
export function regularMatches(matches: readonly Meeting[]): Meeting[] {
  const unnamed = matches.filter(({ knockout }) => !knockout);
  const counts = matchCounts(unnamed);
  const usual = [...counts.values()].sort((a, b) => a - b)[counts.size >> 1];
  const isGuest = (club: Club) =>
    usual >= GUEST.matches && counts.get(club)! <= GUEST.share * usual;
  return unnamed.filter(({ clubs }) => !clubs.some(isGuest));
}

/** How many meetings come after a pair's first `rounds`. */
export function extraMatches(matches: readonly Meeting[], rounds: number): number {
  return [...Map.groupBy(matches, pairKey).values()].flatMap((own) => own.slice(rounds)).length;
}

/** How often every pair meets, if all meet equally often but for a few play-offs. Else 0. */
export function wholeRounds(matches: readonly Meeting[]): number {
  const { length: clubs } = clubsIn(matches);
  const pairs = [...Map.groupBy(matches, pairKey).values()];
  if (pairs.length === 0 || pairs.length < clubs * (clubs - 1) / 2) return 0;
  const rounds = Math.min(...pairs.map(({ length }) => length));
  return 2 * extraMatches(matches, rounds) < clubs ? rounds : 0;
}

/**
 * The sets of clubs that have played only among themselves, and the matches after that: those from
 * the first between two sets in which all had met. `sure` says that they are a cup's groups.
 */
export function findGroups(
  matches: readonly Meeting[],
): { groups: Group[]; later: Meeting[]; sure: boolean } {
  const named = Map.groupBy(matches.filter((own) => own.group && !own.knockout), (m) => m.group!);
  if (named.size > 1) {
    const groups = [...named.keys()].sort().map((name) => ({
      name,
      clubs: clubsIn(named.get(name)!),
    }));
    return { groups, later: matches.filter((own) => !own.group || own.knockout), sure: true };
  }
  type Circle = { matches: Meeting[]; size: number };
  const circles = new Map<Club, Circle>();
  const isWhole = ({ matches, size }: Circle) =>
    size >= SMALLEST_GROUP && new Set(matches.map(pairKey)).size === size * (size - 1) / 2;
  const end = matches.findIndex((match) => {
    const [a, b] = match.clubs.map((club) => circles.get(club) ?? { matches: [], size: 1 });
    if (a !== b && isWhole(a) && isWhole(b)) return true;
    a.matches.push(match);
    if (a === b) return false;
    const joined = { matches: [...a.matches, ...b.matches], size: a.size + b.size };
    for (const club of clubsIn(joined.matches)) circles.set(club, joined);
    return false;
  });
  const found = [...new Set(circles.values())];
  return {
    groups: found.map((own, i) => ({ name: `Group ${i + 1}`, clubs: clubsIn(own.matches) })),
    later: end < 0 ? [] : matches.slice(end),
    sure: found.length > 1 && found.every(isWhole),
  };
}
