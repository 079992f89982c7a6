/** What a forecast is made from: each competition's results, whichever source they came from. */
import { dayNumber } from "../../io/tables/dates.ts";
import type { Named } from "../../names/name_index.ts";
import type { Pair } from "./football_data.ts";
import { dateOf } from "../model/match.ts";
import type { SeasonData, SeasonMatch } from "../season_data.ts";

/** A club has its team's id in the store, or a negative one if only files know it. */
export interface Club extends Named {
  id: number;
  aliases: string[];
}

/** A match that has been played. */
export interface Game {
  /** Counted from 1970. */
  day: number;
  clubs: Pair<Club>;
  goals: Pair;
  /** From a file of results. */
  shots?: Pair | null;
  onTarget?: Pair | null;
  /** From the store. */
  match?: SeasonMatch;
  /** Given only to learn from, so no backtest scores it. */
  history: boolean;
}

/** One season of a league. */
export interface Edition {
  first: number;
  last: number;
  clubs: Set<Club>;
}

/** A competition over all its seasons. Each is fitted on its own. */
export interface League {
  name: string;
  /** What else selects it: its id in the store, and its codes in files, such as `E0`. */
  divisions: Set<string>;
  /** Whether it is played on neutral grounds. */
  neutral: boolean;
  /** Whether its sides are countries. */
  international: boolean;
  editions: Edition[];
  /** In order of day. */
  games: Game[];
}

/** A shorter break than this, in days, lies within a season. */
export const SHORTEST_SUMMER = 25;
/** Two clubs may share a ground, but one with this many home sides is nobody's. */
const NEUTRAL_HOSTS = 3;
/** Sources disagree on the day of a late, suspended or moved match. */
const SAME_MATCH_DAYS = 20;

/** 0 for a home win, 1 for a draw and 2 for an away win. */
export function outcomeOf([home, away]: Pair): number {
  return 1 - Math.sign(home - away);
}

export function pointsOf(scored: number, conceded: number): number {
  return scored > conceded ? 3 : Number(scored === conceded);
}

/** Days between two spans of matches; 0 when they are of one season. */
export function daysApart(a: { first: number; last: number }, b: typeof a): number {
  const gap = Math.max(a.first - b.last, b.first - a.last);
  return gap < SHORTEST_SUMMER ? 0 : gap;
}

export function clubsOf(league: League): Club[] {
  return [...new Set(league.editions.flatMap(({ clubs }) => [...clubs]))];
}

/** The season that `day` lies in. In a summer, the one to come if it is known. */
export function editionOn({ editions }: League, day: number): Edition {
  return editions.find(({ last }) => day <= last + 1) ?? editions.at(-1)!;
}

export function gamesBefore(league: League, day: number): Game[] {
  return league.games.filter((game) => game.day < day);
}

/** The game that another source means by these clubs on about this day. */
export function findGame(league: League, clubs: Pair<Club>, day: number): Game | undefined {
  const apart = (game: Game) => Math.abs(game.day - day);
  return league.games.filter((game) =>
    game.clubs[0] === clubs[0] && game.clubs[1] === clubs[1] && apart(game) <= SAME_MATCH_DAYS
  ).sort((a, b) => apart(a) - apart(b))[0];
}

function isNeutral(matches: readonly SeasonMatch[]): boolean {
  const grounds = Map.groupBy(matches.filter(({ sheet }) => sheet.venue), (m) => m.sheet.venue);
  const shared = [...grounds.values()]
    .filter((own) => new Set(own.map(({ sheet }) => sheet.home.id)).size >= NEUTRAL_HOSTS);
  return 2 * shared.flat().length > matches.length;
}

/** The competitions in a store. A match whose events are cut off still has its score. */
export function storedLeagues(data: SeasonData): League[] {
  const dayOf = (match: SeasonMatch) => dayNumber(dateOf(match));
  // Copies, since files add their own spellings to a club.
  const clubs = new Map(
    [...data.teams].map((
      [id, { name, aliases = [] }],
    ) => [id, { id, name, aliases: [...aliases] }]),
  );
  const sidesOf = ({ sheet }: SeasonMatch): Pair<Club> => [
    clubs.get(sheet.home.id)!,
    clubs.get(sheet.away.id)!,
  ];
  const competitions = Map.groupBy(data.matches, ({ sheet }) => sheet.competition);
  return [...competitions].map(([competition, matches]) => ({
    name: data.competitions.find((one) => one.competitionId === competition)!.competition,
    divisions: new Set([String(competition ?? "league")]),
    neutral: isNeutral(matches),
    international: matches[0].sheet.international,
    editions: [...Map.groupBy(matches, ({ sheet }) => sheet.season).values()].map((own) => ({
      first: dayOf(own[0]),
      last: dayOf(own.at(-1)!),
      clubs: new Set(own.flatMap(sidesOf)),
    })),
    games: matches.filter(({ sheet }) => sheet.status === "Played").map((match) => ({
      day: dayOf(match),
      clubs: sidesOf(match),
      goals: [match.sheet.home.score, match.sheet.away.score],
      match,
      history: false,
    })),
  }));
}
