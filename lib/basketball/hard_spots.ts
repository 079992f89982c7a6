import type { ColumnTable } from "arquero";
import { tableOf } from "../io/tables/build.ts";
import { parseOptions } from "../options/parse.ts";
import type { Game } from "./game.ts";
import { calendarOf, findTeam, type League } from "./league.ts";
import { type HardSpotOptions, hardSpotOptions } from "./options.ts";
import { within } from "./selection.ts";
import { sidesOf, type TeamGame } from "./team_games.ts";
import { restEdge, winChance, WinModel } from "./win_model.ts";

interface Spot extends TeamGame {
  chance: number;
  /** The chance that the team would have if both sides were rested. */
  level: number;
}

function spotOf(row: TeamGame, model: WinModel): Spot {
  const sign = row.side === "home" ? 1 : -1;
  const margin = model.margin(row.game);
  const level = winChance(sign * (margin - restEdge(row.game)));
  return { ...row, chance: winChance(sign * margin), level };
}

function byHardship(a: Spot, b: Spot): number {
  const handicap = ({ chance, level }: Spot): number => Math.sign(level - chance);
  return handicap(b) - handicap(a) || a.chance - b.chance;
}

/**
 * The coming team-games, hardest first: back-to-backs against a rested opponent, then games on
 * level terms, then the rest, each from the lowest chance of winning up.
 */
export function hardSpots(league: League, given?: HardSpotOptions): ColumnTable {
  const options = parseOptions(hardSpotOptions, given);
  const { from, top } = options;
  const team = options.team === undefined ? null : findTeam(league, options.team);
  // An old season's schedule may never have been filled in, and is no more to come for that.
  const today = calendarOf(league).findLast(({ homeWon }) => homeWon !== null)?.date ?? "";
  const isUnplayed = ({ homeWon, date }: Game): boolean => homeWon === null && date >= today;
  const isAhead = from === undefined ? isUnplayed : within({ from });
  const model = new WinModel();
  for (const game of calendarOf(league)) if (!isAhead(game)) model.learn(game);
  const spots = calendarOf(league).filter(isAhead).filter(within(options))
    .filter(({ stage }) => stage !== "preseason")
    .flatMap(sidesOf).map((row) => spotOf(row, model));
  const own = spots.filter((spot) => team === null || spot.team === team);
  return tableOf(own.sort(byHardship).slice(0, top), {
    date: ({ game }) => game.date,
    team: (spot) => spot.team,
    opponent: (spot) => spot.opponent,
    venue: (spot) => spot.venue,
    rest_days: ({ rest }) => rest.days,
    opponent_rest_days: ({ opponentRest }) => opponentRest.days,
    three_in_four: ({ rest }) => rest.threeInFour,
    win_chance: ({ chance }) => chance,
    rest_cost: ({ chance, level }) => level - chance,
  });
}
