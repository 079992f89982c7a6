/** The facts that tell which club a name in a file is. The rules for the words are in lib/names. */
import { pairNames } from "../../../names/across_sources.ts";
import { isNearMiss } from "../../../names/likeness.ts";
import type { NameOptions } from "../../../names/name_index.ts";
import { CLUB_NAMES as vocabulary } from "../../club_names.ts";
import type { FileSeason } from "./file_seasons.ts";
import { type Club, clubsOf, type League } from "../league.ts";

/** So many shared results, and such a share of those possible, are no coincidence. */
const SHARED = { results: 4, share: 0.75 };

/** For each name, the clubs that had its results: on the same side, by the same score, within a day. */
function bySharedResults(season: FileSeason, league: League): Map<string, Club[]> {
  const games = league.games.filter(({ day }) => day >= season.first - 1 && day <= season.last + 1);
  const byScore = Map.groupBy(games, ({ goals }) => goals.join());
  return new Map([...season.names].map(([name, rows]) => {
    const hits = rows.flatMap(({ goals, day, names }) =>
      (byScore.get(goals?.join() ?? "") ?? []).filter((game) => Math.abs(game.day - day) <= 1)
        .map(({ clubs }) => clubs[names.indexOf(name)])
    );
    const telling = [...Map.groupBy(hits, (club) => club)].filter(([club, { length }]) => {
      const possible = Math.min(rows.length, games.filter((g) => g.clubs.includes(club)).length);
      return length >= SHARED.results && length >= SHARED.share * possible;
    });
    return [name, telling.map(([club]) => club)];
  }));
}

/** The league's club for each of the season's names that has one. */
export function pairClubs(
  season: FileSeason,
  league: League,
  options: NameOptions,
): Map<string, Club> {
  const shared = bySharedResults(season, league);
  const pairs = pairNames([...shared.keys()].map((name) => ({ name })), clubsOf(league), {
    ...options,
    vocabulary,
    proves: ({ name }, club) => shared.get(name)!.includes(club),
  });
  return new Map([...pairs].map(([{ name }, club]) => [name, club]));
}

/** The name that this one may be a slip for: it is alike, and lacks just these matches. */
export function slipFor(name: string, { names }: FileSeason): string | undefined {
  const counts = [...names.values()].map(({ length }) => length).sort((a, b) => a - b);
  const [usual, rows] = [counts[counts.length >> 1], names.get(name)!];
  const slip = vocabulary.read(name);
  return [...names].find(([other, own]) => {
    const meant = vocabulary.read(other);
    return own.length >= rows.length && own.length + rows.length <= usual &&
      slip.words.length === meant.words.length && isNearMiss(slip, meant) &&
      !own.some(({ day }) => rows.some((row) => row.day === day));
  })?.[0];
}
