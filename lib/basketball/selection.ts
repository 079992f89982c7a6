/** Which games a question is about. Rest is always counted on the whole calendar first. */
import { DugoutError, UsageError } from "../io/errors.ts";
import { type Game, parseSeason } from "./game.ts";
import { calendarOf, type League, type RestedGame } from "./league.ts";
import type { Period, Selection } from "./options.ts";

/** A test of whether a game lies in a period that has been parsed. */
export function within({ from, to }: Period): (game: Game) => boolean {
  return ({ date }) => (!from || date >= from) && (!to || date <= to);
}

/** The league's own label for a season. */
export function findSeason({ seasons }: League, season: string | number): string {
  const label = parseSeason(String(season));
  const found = [String(season), label].find((name) => name !== null && seasons.includes(name));
  if (found) return found;
  const Fault = label ? DugoutError : UsageError;
  throw new Fault(`No season "${season}". The games are of ${seasons.join(", ")}.`);
}

/** The games of a selection that has been parsed, played or not. */
export function selectGames(league: League, { season, stage, ...period }: Selection): RestedGame[] {
  const label = season === undefined ? null : findSeason(league, season);
  return calendarOf(league).filter(within(period)).filter((game) =>
    (label === null || game.season === label) &&
    (stage === "all" || (game.stage ?? "regular") === stage)
  );
}

/** The played games, up to and including the day `asOf` if there is one. */
export function playedBy(league: League, asOf?: string): RestedGame[] {
  return calendarOf(league).filter(within({ to: asOf })).filter(({ homeWon }) => homeWon !== null);
}

/** The games to come after those. An old schedule that was never filled in is no more to come. */
export function gamesAhead(league: League, asOf?: string): RestedGame[] {
  const today = playedBy(league, asOf).at(-1)?.date ?? "";
  return calendarOf(league).filter(({ homeWon, date }) =>
    homeWon === null ? date >= today : date > today
  );
}

/** The results that a forecast rests on, of which there must be some. */
export function needResults(results: RestedGame[]): RestedGame[] {
  if (results.length > 0) return results;
  throw new DugoutError("There is no earlier result to forecast from. Add last season's games.");
}
