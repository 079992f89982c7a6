/** What a forecast is made from: each competition's matches, whichever source they came from. */
import { dayNumber } from "../../io/tables/dates.ts";
import type { Named } from "../../names/name_index.ts";
import { dateOf } from "../model/match.ts";
import type { SeasonData, SeasonMatch } from "../season_data.ts";
import { type KnownLeague, knownLeague } from "./known_leagues.ts";
import type { Division, Fixture, Pair, Result } from "./result.ts";
import type { Prices, Stage } from "./results/row.ts";

/** A club has its team's id in the store, or a negative one if only files know it. */
export interface Club extends Named {
  id: number;
  aliases: string[];
}

/** A match, played or not. */
export interface Meeting extends Fixture<Club>, Prices, Stage {
  goals?: Pair;
}

/** A match that has been played. */
export interface Game extends Meeting, Result<Club> {
  goals: Pair;
  /** From the store. */
  match?: SeasonMatch;
  /** Given only to learn from, so no backtest scores it. */
  history: boolean;
}

/** One season of a league. */
export interface Edition {
  first: number;
  last: number;
  /** What a file calls it. */
  label?: string;
  clubs: Set<Club>;
  /** Both in order of day. */
  games: Game[];
  fixtures: Meeting[];
}

/** A competition over all its seasons. */
export interface League extends Division {
  name: string;
  /** What else selects it: its id in the store, and its codes in files, such as `E0`, or their paths. */
  divisions: Set<string>;
  known?: KnownLeague;
  /** Whether it is played on neutral grounds. */
  neutral: boolean;
  international: boolean;
  /** Whether it is there only as another division of one that is forecast. */
  history: boolean;
  editions: Edition[];
  /** Those of all its editions, in order of day. */
  games: Game[];
}

/** A shorter break than this, in days, lies within a season. */
export const SHORTEST_SUMMER = 25;
/** Two clubs may share a ground, but one with this many home sides is nobody's. */
const NEUTRAL_HOSTS = 3;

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

/** A season's matches, played or not, in order of day. */
export function meetingsIn({ games, fixtures }: Pick<Edition, "games" | "fixtures">): Meeting[] {
  return [...games, ...fixtures].sort((a, b) => a.day - b.day);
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
  return [...competitions].map(([competition, matches]) => {
    const name = data.competitions.find((one) => one.competitionId === competition)!.competition;
    const neutral = isNeutral(matches);
    const toGame = (match: SeasonMatch): Game => {
      const { home, away, winner } = match.sheet;
      return {
        ...{ match, neutral, day: dayOf(match), clubs: sidesOf(match), history: false },
        goals: [home.score, away.score],
        through: winner === null ? undefined : Number(winner === away.id),
      };
    };
    const editions = [...Map.groupBy(matches, ({ sheet }) => sheet.season).values()].map((own) => ({
      first: dayOf(own[0]),
      last: dayOf(own.at(-1)!),
      clubs: new Set(own.flatMap(sidesOf)),
      games: own.filter(({ sheet }) => sheet.status === "Played").map(toGame),
      fixtures: [],
    }));
    const known = knownLeague(name);
    return {
      ...{ name, known, neutral, editions, tier: known?.tier ?? 0, history: false },
      divisions: new Set([String(competition ?? "league")]),
      international: matches[0].sheet.international,
      games: editions.flatMap(({ games }) => games),
    };
  });
}
