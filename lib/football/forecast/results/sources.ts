/** Joins files of results, fixtures and odds to the leagues that they belong to. */
import { DugoutError } from "../../../io/errors.ts";
import { fold } from "../../../io/bytes/text.ts";
import { counted } from "../../../io/words.ts";
import { knownLeague } from "../known_leagues.ts";
import {
  clubsOf,
  type Edition,
  type Game,
  type League,
  type Meeting,
  meetingsIn,
} from "../league.ts";
import { joinDivisions, pyramids } from "../pyramids.ts";
import { chooseFileSeasons, type FileSeason, fileSeasons } from "./file_seasons.ts";
import { type JoinOptions, place, type Placed, sameEdition, vet } from "./placing.ts";
import type { DatedRow } from "./read.ts";
import { type Prices, rowsNotice } from "./row.ts";
import { sameMatches } from "./same_match.ts";

/** The rows of each file, by what it was given for. */
export type Files = Record<"results" | "history" | "fixtures", readonly DatedRow[][]>;

function newLeague(season: FileSeason, leagues: League[], history: boolean): Placed {
  const known = knownLeague(season.division);
  const league = {
    name: season.division || `league ${leagues.length + 1}`,
    divisions: new Set<string>(),
    tier: known?.tier ?? season.rows[0].tier ?? 0,
    neutral: season.rows.every(({ particulars }) => particulars.neutral),
    ...{ known, history, international: season.international, editions: [], games: [] },
  };
  leagues.push(league);
  return { league, clubs: new Map(), notices: [] };
}

function editionFor(league: League, season: FileSeason): Edition {
  const { first, last, label } = season;
  const same = sameEdition(league, season);
  const edition = same ?? { first, last, label, clubs: new Set(), games: [], fixtures: [] };
  edition.first = Math.min(edition.first, first);
  edition.last = Math.max(edition.last, last);
  if (!same) league.editions.push(edition);
  league.editions.sort((a, b) => a.first - b.first);
  league.divisions.add(fold(season.division || season.source));
  league.known ??= knownLeague(season.division);
  return edition;
}

/** Adds a season's matches to its league. One that it has already gains only the odds that it lacked. */
function absorb(season: FileSeason, placed: Placed, leagues: League[], history: boolean): string[] {
  const { league, clubs } = placed;
  let id = leagues.flatMap(clubsOf).reduce((least, club) => Math.min(least, club.id), 0);
  const edition = editionFor(league, season);
  for (const name of season.names.keys()) {
    const club = clubs.get(name) ?? { id: --id, name, aliases: [] };
    if (club.name !== name && !club.aliases.includes(name)) club.aliases.push(name);
    clubs.set(name, club);
    edition.clubs.add(club);
  }
  const known = sameMatches(season.rows, clubs, meetingsIn(edition));
  const repeats = season.rows.filter((row) => {
    const [{ day, goals, names, particulars }, same] = [row, known.get(row)];
    if (same && (same.goals || !goals)) {
      for (const key of ["market", "quote", "closing"] as const) same[key] ??= particulars[key];
      return true;
    }
    if (same) edition.fixtures.splice(edition.fixtures.indexOf(same), 1);
    const meeting: Meeting = {
      ...particulars,
      day,
      clubs: [clubs.get(names[0])!, clubs.get(names[1])!],
    };
    if (goals) edition.games.push({ ...meeting, goals, history });
    else edition.fixtures.push(meeting);
    return false;
  });
  // The order of the rows must not reach the filters, where it would show in the last digits.
  const order = (one: Meeting) => "match" in one ? "" : one.clubs[0].name;
  const byDay = (a: Meeting, b: Meeting) =>
    a.day - b.day || +(order(a) > order(b)) - +(order(a) < order(b));
  edition.fixtures.sort(byDay);
  edition.games.sort(byDay);
  league.games = league.editions.flatMap(({ games }) => games).sort(byDay);
  const latest = edition.games.at(-1)?.day ?? -Infinity;
  const passed = season.rows.filter((row) => !row.goals && !known.has(row) && row.day < latest);
  return [
    repeats.length > 0 && rowsNotice(repeats, "known from another source, counted once"),
    passed.length > 0 &&
    rowsNotice(passed, "with no score though later ones have, taken as unplayed"),
  ].filter((notice) => typeof notice === "string");
}

/**
 * Adds the files' matches to `leagues`, which has those of a store or none. Gives each league's
 * pyramid. History and fixtures of other countries are left out, with a notice.
 */
export function joinFiles(
  leagues: League[],
  files: Files,
  options: JoinOptions,
): Map<League, League[]> {
  const [told, sources] = [new Set<League>(), new Map<League, FileSeason[]>()];
  const add = (season: FileSeason, placed: Placed, history: boolean) => {
    const { league, clubs, notices } = placed;
    const gone = [...season.names.keys()].filter((name) => !clubs.has(name));
    // Of many seasons, only the latest changes bear on a forecast.
    if (gone.length > 0 && league.editions.length > 0 && (!told.has(league) || !season.played)) {
      notices.push(`taken as clubs that came or went: ${gone.join(", ")}.`);
      told.add(league);
    }
    vet(season, placed, options);
    absorb(season, placed, leagues, history).forEach((notice) => options.onNotice(notice));
    sources.set(league, [...sources.get(league) ?? [], season]);
  };
  const addAll = (seasons: FileSeason[], history: boolean) => {
    for (const season of seasons.filter(({ played }) => played)) {
      add(season, place(season, leagues, options) ?? newLeague(season, leagues, history), history);
    }
  };

  const given = chooseFileSeasons(fileSeasons(files.results, options), options);
  addAll(given.sort((a, b) => b.last - a.last), false);
  if (given.length > 0) leagues.sort((a, b) => a.name.localeCompare(b.name, "en"));
  if (leagues.length === 0) {
    throw new DugoutError(
      given.length === 0 ? "There are no matches to forecast from." : `${given[0].source}: no ` +
        'match has a score. Expected columns named "FTHG" and "FTAG", or one named "Score".',
    );
  }
  // The nearest first, so that each season is paired with the next.
  const editions = leagues.flatMap((league) => league.editions);
  const apart = ({ first }: FileSeason) =>
    Math.min(...editions.map((e) => Math.abs(e.first - first)));
  const history = fileSeasons(files.history, options).sort((a, b) => apart(a) - apart(b));
  addAll(history, true);

  const lists = fileSeasons(files.fixtures, options);
  const strangers = [...[...given, ...history].filter(({ played }) => !played), ...lists]
    .filter((season) => {
      const placed = place(season, leagues, options);
      if (placed) add(season, placed, false);
      return !placed;
    });
  if (strangers.length > 0) {
    const names = [...new Set(strangers.map((own) => own.division || own.source))].join(", ");
    const count = counted(strangers.flatMap(({ rows }) => rows).length, "fixture");
    options.onNotice(`Left out, as there are no results of their leagues: ${count} of ${names}.`);
  }

  joinDivisions(leagues, options);
  const groups = pyramids(leagues);
  const foreign = leagues.filter((league) => groups.get(league)!.every((own) => own.history));
  tellForeign(foreign.flatMap((league) => sources.get(league)!), history.length, options);
  for (const league of foreign) groups.delete(league);
  return groups;
}

/** Seasons of other leagues are left out, unless all that were given are. */
function tellForeign(seasons: FileSeason[], given: number, { onNotice }: JoinOptions): void {
  if (seasons.length === 0) return;
  const sources = [...new Set(seasons.map(({ source }) => source))].join(", ");
  if (seasons.length < given) return onNotice(`Left out, as of another league: ${sources}.`);
  const some = [...seasons[0].names.keys()].slice(0, 3).join(", ");
  throw new DugoutError(
    `${sources}: the clubs (${some}, …) fit no league that is being forecast. ` +
      'If only their spelling differs, give --alias "NAME=CLUB".',
  );
}

/** The odds of each game that the files price. The leagues stay as they are. */
export function oddsFor(
  leagues: readonly League[],
  files: readonly DatedRow[][],
  options: JoinOptions,
): Map<Game, Prices> {
  const [odds, seasons] = [new Map<Game, Prices>(), fileSeasons(files, options)];
  const foreign = seasons.filter((season) => {
    const placed = place(season, leagues, options);
    const edition = placed && sameEdition(placed.league, season);
    if (!edition) return !placed;
    vet(season, placed, options);
    for (const [row, game] of sameMatches(season.rows, placed.clubs, edition.games)) {
      odds.set(game, row.particulars);
    }
    return false;
  });
  tellForeign(foreign, seasons.length, options);
  return odds;
}
