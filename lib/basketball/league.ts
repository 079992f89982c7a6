import type { ColumnTable } from "arquero";
import { type Rest, restBefore } from "../stats/rest.ts";
import { tableOf } from "../io/tables/build.ts";
import type { NameIndex, NameOptions } from "../names/name_index.ts";
import { teamIndex } from "./franchises.ts";
import type { Game } from "./game.ts";
import { type Trip, tripsBefore } from "./travel.ts";

/** A game with each side's rest and travel before it. */
export interface RestedGame extends Game {
  rest: { home: Rest; away: Rest };
  trip: { home: Trip | null; away: Trip | null };
}

const CALENDAR = Symbol("calendar");
const NAMES = Symbol("names");

/** Games, ready for every other function here. */
export interface League {
  /** One row a game, in date order. `status` is played, scheduled or postponed. */
  readonly games: ColumnTable;
  readonly seasons: string[];
  readonly teams: string[];
  /** Whether this is the made-up sample. */
  readonly synthetic: boolean;
  /** The data's source, as far as the files tell it. */
  readonly credit: string;
  /** What was dropped or assumed in reading. */
  readonly notes: string[];
  readonly [CALENDAR]: RestedGame[];
  readonly [NAMES]: NameIndex<{ name: string }>;
}

/** The one team that a name, a part of it or an NBA code fits. */
export function findTeam(league: League, name: string | number): string {
  return league[NAMES].get(name).name;
}

/** The games that were or will be played, in date order. */
export function calendarOf(league: League): readonly RestedGame[] {
  return league[CALENDAR];
}

/** Games with no result, though their season has gone on: schedules keep those that were moved. */
export function postponedGames(games: readonly Game[]): Set<Game> {
  const played = games.filter(({ homeWon }) => homeWon !== null);
  const reached = new Map(played.map(({ season, date }) => [season, date]));
  return new Set(
    games.filter(({ homeWon, season, date }) =>
      homeWon === null && date < (reached.get(season) ?? "")
    ),
  );
}

function withRest(games: Game[]): RestedGame[] {
  // Most files lack the pre-season, and opening night should be the same in them all.
  const rests = restBefore(games.map(({ date, home, away, season, stage }) => (
    { date, home, away, season: stage === "preseason" ? `before ${season}` : season }
  )));
  const trips = tripsBefore(games, rests);
  return games.map((game, i) => ({ ...game, rest: rests[i], trip: trips[i] }));
}

function gamesTable(games: Game[], postponed: Set<Game>): ColumnTable {
  return tableOf(games, {
    date: (game) => game.date,
    season: (game) => game.season,
    stage: (game) => game.stage,
    status: (game) =>
      game.homeWon !== null ? "played" : postponed.has(game) ? "postponed" : "scheduled",
    home: (game) => game.home,
    away: (game) => game.away,
    neutral: (game) => game.neutral,
    home_points: (game) => game.points?.home ?? null,
    away_points: (game) => game.points?.away ?? null,
    home_won: (game) => game.homeWon,
  });
}

/** The league of `games`, which are in date order. */
export function leagueOf(
  games: Game[],
  about: Pick<League, "synthetic" | "credit" | "notes">,
  naming: NameOptions = {},
): League {
  const postponed = postponedGames(games);
  const teams = [...new Set(games.flatMap(({ home, away }) => [home, away]))].sort();
  return {
    ...about,
    games: gamesTable(games, postponed),
    seasons: [...new Set(games.map(({ season }) => season))],
    teams,
    [NAMES]: teamIndex(teams, games.at(-1)!.date, naming),
    [CALENDAR]: withRest(games.filter((game) => !postponed.has(game))),
  };
}
