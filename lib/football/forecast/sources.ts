/** Joins files of results and odds to the leagues that they belong to. */
import { DugoutError } from "../../io/errors.ts";
import { fold } from "../../io/bytes/text.ts";
import type { Chances, Pair, ResultRow } from "./football_data.ts";
import { checkUnknown, daysApart, nearestEdition } from "./club_checks.ts";
import { type Aliases, matchClubs, type Matching } from "./club_matching.ts";
import { type DatedRow, type FileSeason, fileSeasons } from "./file_seasons.ts";
import { type Club, clubsOf, findGame, type Game, type League } from "./league.ts";

export interface JoinOptions {
  aliases: Aliases;
  onNotice(message: string): void;
}

interface Placed {
  league: League;
  matching: Matching;
}

/** A season belongs to a league if it has more than this share of the nearest season's clubs. */
const SAME_LEAGUE = 0.5;

/** Where an alias turns one of a file's names into another of them, both are one club. */
function seasonsIn(files: readonly ResultRow[][], aliases: Aliases): FileSeason[] {
  return files.flatMap((rows) => {
    const own = new Set(rows.flatMap(({ names }) => names.map(fold)));
    const meant = (name: string) => {
      const alias = aliases.get(fold(name));
      const swaps = alias !== undefined && own.has(fold(alias)) &&
        fold(aliases.get(fold(alias)) ?? "") !== fold(name);
      return swaps ? alias : name;
    };
    return fileSeasons(
      rows.map((row) => ({ ...row, names: [meant(row.names[0]), meant(row.names[1])] })),
    );
  });
}

function place(season: FileSeason, leagues: League[], aliases: Aliases): Placed | undefined {
  const code = fold(season.division);
  const fits = leagues.map((league) => {
    const matching = matchClubs(season, league, aliases);
    const { clubs } = nearestEdition(league, season);
    const shared = [...matching.clubs.values()].filter((club) => clubs.has(club)).length;
    const share = shared / Math.min(clubs.size, season.names.size);
    return { league, matching, fit: share + Number(league.divisions.has(code)), shared };
  });
  return fits.filter(({ fit, shared }) => fit > SAME_LEAGUE && shared > 0)
    .sort((a, b) => b.fit - a.fit || b.shared - a.shared)[0];
}

function leaveOut(seasons: FileSeason[], all: number, { onNotice }: JoinOptions): void {
  const sources = [...new Set(seasons.map(({ source }) => source))].join(", ");
  if (seasons.length === 0) return;
  if (seasons.length < all) return onNotice(`Left out, as of another league: ${sources}.`);
  const some = [...seasons[0].names.keys()].slice(0, 3).join(", ");
  throw new DugoutError(
    `${sources}: the clubs (${some}, …) fit no league that is being forecast. ` +
      'If only their spelling differs, give --alias "NAME=CLUB".',
  );
}

function sidesOf(row: DatedRow, clubs: ReadonlyMap<string, Club>): Pair<Club> | null {
  const [home, away] = row.names.map((name) => clubs.get(name));
  return home && away ? [home, away] : null;
}

function addEdition(league: League, season: FileSeason, clubs: Iterable<Club>): void {
  const same = league.editions.find((edition) => daysApart(edition, season) === 0);
  const edition = same ?? { first: season.first, last: season.last, clubs: new Set<Club>() };
  edition.first = Math.min(edition.first, season.first);
  edition.last = Math.max(edition.last, season.last);
  for (const club of clubs) edition.clubs.add(club);
  if (!same) league.editions.push(edition);
  league.editions.sort((a, b) => a.first - b.first);
  if (season.division) league.divisions.add(fold(season.division));
}

/** Adds a season's games to its league, but for those that it has already. */
function absorb(season: FileSeason, placed: Placed, leagues: League[], history: boolean): void {
  const { league, matching: { clubs } } = placed;
  let id = Math.min(0, ...leagues.flatMap(clubsOf).map((club) => club.id));
  for (const name of season.names.keys()) {
    const club = clubs.get(name) ?? { id: --id, name, aliases: [] };
    if (club.name !== name && !club.aliases.includes(name)) club.aliases.push(name);
    clubs.set(name, club);
  }
  for (const row of season.rows) {
    const [sides, { day, goals, shots, onTarget }] = [sidesOf(row, clubs)!, row];
    if (!goals || findGame(league, sides, day)) continue;
    league.games.push({ day, clubs: sides, goals, shots, onTarget, history });
  }
  // The order of the rows must not reach the sums, where it would show in the last digits.
  const order = (game: Game) => game.match ? "" : game.clubs[0].name;
  league.games.sort((a, b) => a.day - b.day || order(a).localeCompare(order(b), "en"));
  addEdition(league, season, clubs.values());
}

/** The leagues in files of results. */
export function leaguesIn(files: readonly ResultRow[][], { aliases }: JoinOptions): League[] {
  const leagues: League[] = [];
  for (const season of seasonsIn(files, aliases).sort((a, b) => b.last - a.last)) {
    const placed = place(season, leagues, aliases) ?? {
      league: {
        name: season.division || `league ${leagues.length + 1}`,
        divisions: new Set<string>(),
        neutral: false,
        editions: [],
        games: [],
      },
      matching: { clubs: new Map(), doubtful: new Map() },
    };
    checkUnknown(season, placed.league, placed.matching, aliases);
    if (!leagues.includes(placed.league)) leagues.push(placed.league);
    absorb(season, placed, leagues, false);
  }
  return leagues.sort((a, b) => a.name.localeCompare(b.name, "en"));
}

/** Adds other seasons to `leagues`, the nearest first, so that each is checked against the next. */
export function addHistory(
  leagues: League[],
  files: readonly ResultRow[][],
  options: JoinOptions,
): void {
  const editions = leagues.flatMap((league) => league.editions);
  const apart = (season: FileSeason) => Math.min(...editions.map((e) => daysApart(e, season)));
  const seasons = seasonsIn(files, options.aliases).sort((a, b) => apart(a) - apart(b));
  const strangers = seasons.filter((season) => {
    const placed = place(season, leagues, options.aliases);
    if (!placed) return true;
    checkUnknown(season, placed.league, placed.matching, options.aliases);
    const gone = [...season.names.keys()].filter((name) => !placed.matching.clubs.has(name));
    if (gone.length > 0) {
      options.onNotice(`${season.source}: taken as further clubs: ${gone.join(", ")}.`);
    }
    absorb(season, placed, leagues, true);
    return false;
  });
  leaveOut(strangers, seasons.length, options);
}

/** The bookmaker's chances for each game that the files price. The leagues stay as they are. */
export function oddsFor(
  leagues: League[],
  files: readonly ResultRow[][],
  options: JoinOptions,
): Map<Game, Chances> {
  const odds = new Map<Game, Chances>();
  const seasons = seasonsIn(files, options.aliases);
  const strangers = seasons.filter((season) => {
    const placed = place(season, leagues, options.aliases);
    if (!placed) return true;
    const { league, matching } = placed;
    if (daysApart(nearestEdition(league, season), season) > 0) return false;
    checkUnknown(season, league, matching, options.aliases);
    for (const row of season.rows) {
      const sides = sidesOf(row, matching.clubs);
      const game = sides && findGame(league, sides, row.day);
      if (game && row.bookmaker) odds.set(game, row.bookmaker);
    }
    return false;
  });
  leaveOut(strangers, seasons.length, options);
  return odds;
}
