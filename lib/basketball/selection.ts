/** Which games a question is about. Rest is always counted on the whole calendar first. */
import { parseDate } from "../io/tables/dates.ts";
import { DugoutError, messageOf, UsageError } from "../io/errors.ts";
import { NameIndex } from "../names/name_index.ts";
import { franchiseOf } from "./franchises.ts";
import { type Game, parseSeason, type Stage, STAGES } from "./game.ts";
import { calendarOf, type League, type RestedGame } from "./league.ts";

/** First and last dates, both included. */
export interface Period {
  from?: string;
  to?: string;
}

export interface Selection extends Period {
  /** Such as 2018-19, or the year in which it starts. By default every season. */
  season?: string | number;
  /** By default `regular`, which takes in the games whose stage no file tells. */
  stage?: Stage | "all";
}

/** A selection that may also keep to one team, by name, nickname or NBA code. */
export interface TeamSelection extends Selection {
  team?: string;
}

function dateOf(name: string, text?: string): string | undefined {
  try {
    return text === undefined ? undefined : parseDate(text);
  } catch (error) {
    throw new UsageError(`${name}: ${messageOf(error).split(";")[0]}; write it as YYYY-MM-DD.`);
  }
}

/** A test of whether a game lies in the period. */
export function within(period: Period): (game: Game) => boolean {
  const [from, to] = [dateOf("from", period.from), dateOf("to", period.to)];
  if (from && to && from > to) throw new UsageError(`from ${from} is after to ${to}.`);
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

/** The one team that a name, a part of it or an NBA code fits. */
export function findTeam(league: League, name: string): string {
  const franchise = franchiseOf(name, calendarOf(league).at(-1)!.date);
  if (franchise && league.teams.includes(franchise)) return franchise;
  const teams = league.teams.map((name) => ({ id: NaN, name, aliases: [] }));
  const result = new NameIndex(teams, "team").find(name);
  if (result.found) return result.found.name;
  const close = [...result.candidates, ...result.close].map(({ name }) => name);
  const hint = close.length > 0 ? ` Did you mean ${close.join(" or ")}?` : "";
  throw new DugoutError(`No one team fits "${name}".${hint}`);
}

/** The selected games, played or not. */
export function selectGames(league: League, selection: Selection): RestedGame[] {
  const { stage = "regular" } = selection;
  if (stage !== "all" && !STAGES.includes(stage)) {
    throw new UsageError(`stage: expected ${STAGES.join(", ")} or all, got "${stage}".`);
  }
  const season = selection.season === undefined ? null : findSeason(league, selection.season);
  return calendarOf(league).filter(within(selection)).filter((game) =>
    (season === null || game.season === season) &&
    (stage === "all" || (game.stage ?? "regular") === stage)
  );
}
