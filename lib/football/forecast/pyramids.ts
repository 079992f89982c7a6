/** Which leagues are divisions of one country, so that a club takes its record from one to another. */
import { pairNames } from "../../names/across_sources.ts";
import type { NameOptions } from "../../names/name_index.ts";
import { nameKey } from "../../names/vocabulary.ts";
import { sum } from "../../stats/arithmetic.ts";
import { CLUB_NAMES as vocabulary } from "../club_names.ts";
import { type Club, clubsOf, type Edition, type League, meetingsIn } from "./league.ts";

/** A club's going from one division to another, and whether it had done well in the first. */
interface Move {
  from: League;
  to: League;
  didWell: boolean;
}

/** A league has this many matches a club in some season, where a knock-out has one. */
const LEAGUE_MATCHES = 2;

function mayShareClubs(a: League, b: League): boolean {
  return a.international === b.international &&
    (!a.known || !b.known || a.known.country === b.known.country);
}

function playingDays({ games }: League): Map<Club, Set<number>> {
  const days = new Map<Club, Set<number>>();
  for (const { clubs, day } of games) {
    for (const club of clubs) days.set(club, (days.get(club) ?? new Set<number>()).add(day));
  }
  return days;
}

/** The clubs of `other` that are those of `league` too. A store spells them its own way. */
function namesakes(league: League, other: League, options: NameOptions): [Club, Club][] {
  const [mine, theirs] = [clubsOf(league).filter(({ id }) => id < 0), clubsOf(other)];
  if (theirs.some(({ id }) => id >= 0)) {
    const strangers = mine.filter((club) => !theirs.includes(club));
    return [...pairNames(strangers, theirs, { ...options, vocabulary })];
  }
  const keys = (club: Club) => [club.name, ...club.aliases].map(nameKey);
  const named = new Map(theirs.flatMap((club) => keys(club).map((key) => [key, club])));
  return mine.flatMap((club): [Club, Club][] => {
    const same = keys(club).map((key) => named.get(key)).find(Boolean);
    return same && same !== club ? [[club, same]] : [];
  });
}

/** Makes one club of a name in several divisions, unless it plays in two at once, as namesakes do. */
export function joinDivisions(leagues: readonly League[], options: NameOptions): void {
  for (const [i, league] of leagues.entries()) {
    const [joined, mine] = [new Map<Club, Club>(), playingDays(league)];
    for (const other of leagues.slice(0, i).filter((own) => mayShareClubs(league, own))) {
      const pairs = namesakes(league, other, options).filter(([club]) => !joined.has(club));
      const theirs = pairs.length > 0 ? playingDays(other) : undefined;
      for (const [club, same] of pairs) {
        const clash = (day: number) => [-1, 0, 1].some((off) => theirs!.get(same)?.has(day + off));
        if (mine.get(club)?.values().some(clash)) continue;
        same.aliases.push(club.name, ...club.aliases);
        joined.set(club, same);
      }
    }
    const meant = (club: Club) => joined.get(club) ?? club;
    for (const edition of league.editions) {
      edition.clubs = new Set([...edition.clubs].map(meant));
      for (const one of meetingsIn(edition)) one.clubs = [meant(one.clubs[0]), meant(one.clubs[1])];
    }
  }
}

function goalDifference(club: Club, { games }: Edition): number {
  return sum(
    games.map(({ clubs, goals: [home, away] }) =>
      clubs[0] === club ? home - away : clubs[1] === club ? away - home : 0
    ),
  );
}

/** The moves between two leagues. None if their clubs mostly play in both at once, as in a cup. */
function movesBetween(a: League, b: League): Move[] {
  const moves: Move[] = [];
  let atOnce = 0;
  for (const club of new Set(clubsOf(a)).intersection(new Set(clubsOf(b)))) {
    const seasons = [a, b].flatMap((league) =>
      league.editions.filter(({ clubs }) => clubs.has(club)).map((edition) => ({ league, edition }))
    ).sort((x, y) => x.edition.first - y.edition.first);
    seasons.slice(1).forEach(({ league: to, edition }, i) => {
      const { league: from, edition: before } = seasons[i];
      if (from === to) return;
      if (edition.first <= before.last) atOnce++;
      else moves.push({ from, to, didWell: goalDifference(club, before) > 0 });
    });
  }
  return moves.length > 2 * atOnce ? moves : [];
}

function isDivision({ known, neutral, international, editions }: League): boolean {
  return known !== undefined || !neutral && !international &&
      editions.some(({ games, clubs }) => games.length >= LEAGUE_MATCHES * clubs.size);
}

/**
 * The leagues in groups between which clubs move. A division of unknown tier is put below those that
 * its better clubs leave for, and whose worse clubs it receives.
 */
export function pyramids(leagues: readonly League[]): Map<League, League[]> {
  const groups = new Map(leagues.map((league) => [league, [league]]));
  const ladder: [upper: League, lower: League][] = [];
  const divisions = leagues.filter(isDivision);
  for (const [i, a] of divisions.entries()) {
    for (const b of divisions.slice(0, i).filter((own) => mayShareClubs(a, own))) {
      const moves = movesBetween(a, b);
      if (moves.length === 0) continue;
      const joined = [...new Set([...groups.get(b)!, ...groups.get(a)!])];
      for (const league of joined) groups.set(league, joined);
      const votes = moves.filter(({ to, didWell }) => (to === a) === didWell).length;
      ladder.push(2 * votes > moves.length ? [a, b] : [b, a]);
    }
  }
  for (const _ of divisions) {
    for (const [upper, lower] of ladder.filter(([, { known }]) => !known)) {
      lower.tier = Math.min(Math.max(lower.tier, upper.tier + 1), groups.get(lower)!.length);
    }
  }
  return groups;
}
