import type { ColumnTable } from "arquero";
import { tableOf } from "../io/tables/build.ts";
import { parseOptions } from "../options/parse.ts";
import type { Rest } from "../stats/rest.ts";
import { findTeam, type League, type RestedGame } from "./league.ts";
import { teamGamesOptions, type TeamSelection } from "./options.ts";
import { selectGames } from "./selection.ts";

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
}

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
 * One row per team and game, played or scheduled, with its rest and its opponent's. Unlike the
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
  });
}
