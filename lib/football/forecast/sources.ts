/** Joins files of results and odds to the leagues that they belong to. */
import { DugoutError } from "../../io/errors.ts";
import { fold } from "../../io/bytes/text.ts";
import { aliasFor, type NameOptions } from "../../names/name_index.ts";
import { pairClubs, slipFor } from "./clubs.ts";
import { chooseFileSeasons, type DatedRow, type FileSeason, fileSeasons } from "./file_seasons.ts";
import type { Chances, Pair, ResultRow } from "./football_data.ts";
import {
  type Club,
  clubsOf,
  daysApart,
  type Edition,
  findGame,
  type Game,
  type League,
} from "./league.ts";

export interface JoinOptions extends NameOptions {
  competition?: string;
  season?: string;
  onNotice(message: string): void;
}

/** A season's league, its names' clubs there, and what is to be said of that pairing. */
interface Placed {
  league: League;
  clubs: Map<string, Club>;
  notices: string[];
}

/** A season belongs to a league if it has more than this share of the nearest season's clubs. */
const SAME_LEAGUE = 0.5;

function nearestEdition(league: League, season: FileSeason): Edition {
  return league.editions.reduce((a, b) => daysApart(b, season) < daysApart(a, season) ? b : a);
}

function place(
  season: FileSeason,
  leagues: League[],
  { aliases }: JoinOptions,
): Placed | undefined {
  const fits = leagues.map((league) => {
    const notices: string[] = [];
    const clubs = pairClubs(season, league, { aliases, onNotice: (text) => notices.push(text) });
    const near = nearestEdition(league, season).clubs;
    const shared = [...clubs.values()].filter((club) => near.has(club)).length;
    const share = shared / Math.min(near.size, season.names.size);
    const fit = share + Number(league.divisions.has(fold(season.division)));
    return { league, clubs, notices, fit, shared };
  });
  return fits.filter(({ fit, shared }) => fit > SAME_LEAGUE && shared > 0)
    .sort((a, b) => b.fit - a.fit || b.shared - a.shared)[0];
}

/** Tells what was assumed, and refuses every name that cannot be a club that came or went. */
function vet(season: FileSeason, { league, clubs, notices }: Placed, options: JoinOptions): void {
  for (const notice of notices) options.onNotice(`${season.source}: ${notice}`);
  const same = league.editions.find((edition) => daysApart(edition, season) === 0);
  const missed = [...same?.clubs.difference(new Set(clubs.values())) ?? []].map(({ name }) => name);
  const faults = [...season.names].filter(([name]) => !clubs.has(name)).flatMap(([name, rows]) => {
    const [alias, twin] = [aliasFor(name, options), slipFor(name, season)];
    if (fold(alias ?? "") === fold(name)) return [];
    const cause = alias
      ? `has the alias "${alias}", which fits no club.`
      : twin
      ? `is in ${rows.length} of the matches, which ${twin} lacks. Is it a slip?`
      : missed.length > 0 && `fits no club of the same season. Is it ${missed.join(" or ")}?`;
    return cause ? `${season.source}, line ${rows[0].line}: "${name}" ${cause}` : [];
  });
  if (faults.length === 0) return;
  const remedy = 'Correct it, or give --alias "NAME=CLUB"; for a club of its own, "NAME=NAME".';
  throw new DugoutError([...faults, remedy].join("\n"));
}

/** Each season in turn with its place. Those of other leagues are left out, unless all are. */
function* placeAll(
  seasons: FileSeason[],
  leagues: League[],
  options: JoinOptions,
): Generator<[FileSeason, Placed]> {
  const strangers: FileSeason[] = [];
  for (const season of seasons) {
    const placed = place(season, leagues, options);
    if (placed) yield [season, placed];
    else strangers.push(season);
  }
  if (strangers.length === 0) return;
  const sources = [...new Set(strangers.map(({ source }) => source))].join(", ");
  if (strangers.length < seasons.length) {
    return options.onNotice(`Left out, as of another league: ${sources}.`);
  }
  const some = [...strangers[0].names.keys()].slice(0, 3).join(", ");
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
function absorb(
  season: FileSeason,
  placed: Placed,
  leagues: League[],
  options: JoinOptions,
  history = false,
): void {
  const { league, clubs } = placed;
  const gone = [...season.names.keys()].filter((name) => !clubs.has(name));
  // In a file of many seasons, only the latest changes bear on a forecast.
  if (gone.length > 0 && (history || league.editions.length === 1)) {
    placed.notices.push(`taken as clubs that came or went: ${gone.join(", ")}.`);
  }
  vet(season, placed, options);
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
export function leaguesIn(files: readonly ResultRow[][], options: JoinOptions): League[] {
  const leagues: League[] = [];
  const seasons = chooseFileSeasons(fileSeasons(files, options), options);
  for (const season of seasons.sort((a, b) => b.last - a.last)) {
    const placed = place(season, leagues, options) ?? {
      league: {
        name: season.division || `league ${leagues.length + 1}`,
        divisions: new Set<string>(),
        neutral: false,
        international: false,
        editions: [],
        games: [],
      },
      clubs: new Map(),
      notices: [],
    };
    if (!leagues.includes(placed.league)) leagues.push(placed.league);
    absorb(season, placed, leagues, options);
  }
  return leagues.sort((a, b) => a.name.localeCompare(b.name, "en"));
}

/** Adds other seasons to `leagues`, the nearest first, so that each is paired with the next. */
export function addHistory(
  leagues: League[],
  files: readonly ResultRow[][],
  options: JoinOptions,
): void {
  const editions = leagues.flatMap((league) => league.editions);
  const apart = (season: FileSeason) => Math.min(...editions.map((e) => daysApart(e, season)));
  const seasons = fileSeasons(files, options).sort((a, b) => apart(a) - apart(b));
  for (const [season, placed] of placeAll(seasons, leagues, options)) {
    absorb(season, placed, leagues, options, true);
  }
}

/** The bookmaker's chances for each game that the files price. The leagues stay as they are. */
export function oddsFor(
  leagues: League[],
  files: readonly ResultRow[][],
  options: JoinOptions,
): Map<Game, Chances> {
  const odds = new Map<Game, Chances>();
  for (const [season, placed] of placeAll(fileSeasons(files, options), leagues, options)) {
    const { league, clubs } = placed;
    if (daysApart(nearestEdition(league, season), season) > 0) continue;
    vet(season, placed, options);
    for (const row of season.rows) {
      const sides = sidesOf(row, clubs);
      const game = sides && findGame(league, sides, row.day);
      if (game && row.bookmaker) odds.set(game, row.bookmaker);
    }
  }
  return odds;
}
