import type { ColumnTable } from "arquero";
import { tableOf } from "../io/tables/build.ts";
import { parseOptions } from "../options/parse.ts";
import type { Rest } from "../stats/rest.ts";
import { findTeam, type League, type RestedGame } from "./league.ts";
import { teamGamesOptions, type TeamSelection } from "./options.ts";
import { selectGames } from "./selection.ts";
import type { Trip } from "./travel.ts";

/** A game from one team's side. */
export interface TeamGame {
  game: RestedGame;
  side: "home" | "away";
  team: string;
  opponent: string;
  venue: "home" | "away" | "neutral";
  won: boolean | null;
  points: number | null;
  opponentPoints: number | null;
  rest: Rest;
  opponentRest: Rest;
  trip: Trip | null;
  opponentTrip: Trip | null;
}

/** Each side's way from its last game. Time zones count upwards to the east. */
export const TRAVEL_COLUMNS: Record<string, (row: TeamGame) => number | null> = {
  travel_km: ({ trip }) => trip?.km ?? null,
  time_zones: ({ trip }) => trip?.zones ?? null,
  opponent_travel_km: ({ opponentTrip }) => opponentTrip?.km ?? null,
  opponent_time_zones: ({ opponentTrip }) => opponentTrip?.zones ?? null,
};

/** Both sides of a game, the home side first. */
export function sidesOf(game: RestedGame): TeamGame[] {
  return ([["home", "away"], ["away", "home"]] as const).map(([side, other]) => ({
    game,
    side,
    team: game[side],
    opponent: game[other],
    venue: game.neutral ? "neutral" : side,
    won: game.homeWon === null ? null : game.homeWon === (side === "home"),
    points: game.points?.[side] ?? null,
    opponentPoints: game.points?.[other] ?? null,
    rest: game.rest[side],
    opponentRest: game.rest[other],
    trip: game.trip[side],
    opponentTrip: game.trip[other],
  }));
}

/** The selected team-games, played or not. */
export function selectSides(league: League, selection: TeamSelection): TeamGame[] {
  const sides = selectGames(league, selection).flatMap(sidesOf);
  if (selection.team === undefined) return sides;
  const wanted = findTeam(league, selection.team);
  return sides.filter(({ team }) => team === wanted);
}

/**
 * One row per team and game, played or scheduled, with its rest and travel and its opponent's. Unlike the
 * summaries, it has every stage unless one is asked for.
 */
export function teamGames(league: League, selection?: TeamSelection): ColumnTable {
  return tableOf(selectSides(league, parseOptions(teamGamesOptions, selection)), {
    date: ({ game }) => game.date,
    season: ({ game }) => game.season,
    stage: ({ game }) => game.stage,
    team: (row) => row.team,
    opponent: (row) => row.opponent,
    venue: (row) => row.venue,
    won: (row) => row.won,
    points: (row) => row.points,
    opponent_points: (row) => row.opponentPoints,
    previous_date: ({ rest }) => rest.previous,
    rest_days: ({ rest }) => rest.days,
    back_to_back: ({ rest }) => rest.backToBack,
    three_in_four: ({ rest }) => rest.threeInFour,
    opponent_rest_days: ({ opponentRest }) => opponentRest.days,
    opponent_back_to_back: ({ opponentRest }) => opponentRest.backToBack,
    ...TRAVEL_COLUMNS,
  });
}
