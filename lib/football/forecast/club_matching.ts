/** Finds the clubs of a league that the names in a file mean. */
import { fold } from "../../io/bytes/text.ts";
import { likeness } from "./club_words.ts";
import type { FileSeason } from "./file_seasons.ts";
import { type Club, clubsOf, type League } from "./league.ts";

/** A name in a file, folded, and the club that the user says it is. */
export type Aliases = ReadonlyMap<string, string>;

export interface Matching {
  clubs: Map<string, Club>;
  /** Names that fit several clubs equally well, or fit one as well as another name does. */
  doubtful: Map<string, Club[]>;
}

interface Candidate {
  name: string;
  club: Club;
  score: number;
}

/** Above any likeness of words, which ends at 2. */
const SCORE = { fixtures: 3, alias: 5 };
/** So many shared results, and such a share of those possible, are no coincidence. */
const SHARED = { results: 4, share: 0.75 };

export function likenessTo(name: string, club: Club): number {
  return Math.max(...[club.name, ...club.aliases].map((own) => likeness(name, own)));
}

/** Clubs that had a name's results: on the same side, with the same score, within a day. */
function byFixtures(season: FileSeason, league: League): Candidate[] {
  const games = league.games.filter(({ day }) => day >= season.first - 1 && day <= season.last + 1);
  const byScore = Map.groupBy(games, ({ goals }) => goals.join());
  return [...season.names].flatMap(([name, rows]) => {
    const hits = rows.flatMap(({ goals, day, names }) =>
      (byScore.get(goals?.join() ?? "") ?? []).filter((game) => Math.abs(game.day - day) <= 1)
        .map(({ clubs }) => clubs[names.indexOf(name)])
    );
    return [...Map.groupBy(hits, (club) => club)].flatMap(([club, { length }]) => {
      const possible = Math.min(rows.length, games.filter((g) => g.clubs.includes(club)).length);
      const telling = length >= SHARED.results && length >= SHARED.share * possible;
      return telling ? [{ name, club, score: SCORE.fixtures + length / possible }] : [];
    });
  });
}

function byWords(season: FileSeason, clubs: Club[], aliases: Aliases): Candidate[] {
  return [...season.names.keys()].flatMap((name) => {
    const alias = aliases.get(fold(name));
    return clubs.flatMap((club) => {
      const score = alias === undefined
        ? likenessTo(name, club)
        : String(club.id) === alias
        ? 2
        : likenessTo(alias, club);
      // `Ajaccio=Ajaccio` says that it is not the club that it resembles.
      if (score === 0 || (alias !== undefined && fold(alias) === fold(name) && score < 2)) {
        return [];
      }
      return [{ name, club, score: score + (alias === undefined ? 0 : SCORE.alias) }];
    });
  });
}

/**
 * Pairs names and clubs one to one, the surest first, so that `Verona` is left with Hellas Verona
 * once `Chievo` has taken Chievo Verona. Only an alias may give a club a second name.
 */
export function matchClubs(season: FileSeason, league: League, aliases: Aliases): Matching {
  let open = [
    ...byFixtures(season, league).filter(({ name }) => !aliases.has(fold(name))),
    ...byWords(season, clubsOf(league), aliases),
  ].sort((a, b) => b.score - a.score);
  const clubs = new Map<string, Club>();
  const rivals = (a: Candidate, b: Candidate) =>
    a.name === b.name || (a.club === b.club && Math.max(a.score, b.score) < SCORE.alias);
  const asGood = (one: Candidate) =>
    open.filter((other) => other !== one && other.score >= one.score && rivals(one, other));
  // A name gives way on a tie if it has another club that fits as well.
  const givesWay = (other: Candidate, one: Candidate) =>
    other.name !== one.name && other.score === one.score &&
    asGood(other).some(({ name }) => name === other.name);
  const isClear = (one: Candidate) => asGood(one).every((other) => givesWay(other, one));
  for (let sure = open.find(isClear); sure; sure = open.find(isClear)) {
    const taken = sure;
    clubs.set(taken.name, taken.club);
    open = open.filter((other) => !rivals(taken, other));
  }
  const doubtful = [...Map.groupBy(open, ({ name }) => name)]
    .map(([name, own]): [string, Club[]] => [name, [...new Set(own.map(({ club }) => club))]]);
  return { clubs, doubtful: new Map(doubtful) };
}
