/** Raw win rates and points. They hold nothing fixed: see `restEffect` for that. */
import { type ColumnTable, table } from "arquero";
import { parseOptions } from "../options/parse.ts";
import { mean } from "../stats/arithmetic.ts";
import { wilson } from "../stats/intervals.ts";
import type { Rest } from "../stats/rest.ts";
import type { League } from "./league.ts";
import {
  pointsOptions,
  restSplitsOptions,
  type SplitOptions,
  teamOptions,
  type TeamSelection,
  winRatesOptions,
} from "./options.ts";
import { selectSides, type TeamGame } from "./team_games.ts";

const LONG_REST = 3;

/** A season's first game follows the longest rest of all. */
function restBand({ days }: Rest): string {
  return days === null || days >= LONG_REST ? `${LONG_REST}+` : String(days);
}

const KEYS = {
  team: (row: TeamGame) => row.team,
  venue: (row: TeamGame) => row.venue,
  season: (row: TeamGame) => row.game.season,
  rest: (row: TeamGame) => restBand(row.rest),
  opponent_rest: (row: TeamGame) => restBand(row.opponentRest),
};

/** Wins in team-games, with Wilson's 95% interval. With no games there is no rate. */
export interface WinRecord {
  games: number;
  wins: number;
  win_rate: number | null;
  low: number | null;
  high: number | null;
}

/** Points a team-game, with the sample standard deviation. */
export interface PointsRecord {
  games: number;
  mean: number | null;
  deviation: number | null;
}

/** The headline figures, counted per team. Rested is every game that is no back-to-back. */
export interface RestSummary {
  back_to_back: WinRecord;
  rested: WinRecord;
  three_in_four: WinRecord;
  points: PointsRecord;
}

function winRecord(rows: TeamGame[]): WinRecord {
  const [games, wins] = [rows.length, rows.filter(({ won }) => won).length];
  if (games === 0) return { games, wins, win_rate: null, low: null, high: null };
  return { games, wins, win_rate: wins / games, ...wilson(wins, games) };
}

function pointsRecord(rows: TeamGame[]): PointsRecord {
  const points = rows.flatMap((row) => row.points ?? []);
  const [games, middle] = [points.length, mean(points)];
  const squares = points.reduce((sum, value) => sum + (value - middle) ** 2, 0);
  return {
    games,
    mean: games > 0 ? middle : null,
    deviation: games > 1 ? Math.sqrt(squares / (games - 1)) : null,
  };
}

function played(league: League, selection: TeamSelection): TeamGame[] {
  return selectSides(league, selection).filter(({ won }) => won !== null);
}

/** A row for each group of the played team-games that it `keeps`: its keys, then what `measure` gives. */
export function splitTable(
  league: League,
  options: TeamSelection & { by: (keyof typeof KEYS)[] },
  measure: (rows: TeamGame[]) => object,
  keeps: (row: TeamGame) => boolean = () => true,
): ColumnTable {
  const keys = (row: TeamGame): string[] => options.by.map((key) => KEYS[key](row));
  const groups = Map.groupBy(played(league, options).filter(keeps), (row) => keys(row).join("\n"));
  const rows = [...groups.keys()].sort().map((key) => groups.get(key)!)
    .map((own) => [...keys(own[0]), ...Object.values(measure(own))]);
  const names = [...options.by, ...Object.keys(measure([]))];
  return table(Object.fromEntries(names.map((name, i) => [name, rows.map((row) => row[i])])));
}

/** Wins on a back-to-back, rested and in a third game in four nights, and points a game. */
export function restSummary(league: League, selection?: TeamSelection): RestSummary {
  const rows = played(league, parseOptions(teamOptions, selection));
  return {
    back_to_back: winRecord(rows.filter(({ rest }) => rest.backToBack)),
    rested: winRecord(rows.filter(({ rest }) => !rest.backToBack)),
    three_in_four: winRecord(rows.filter(({ rest }) => rest.threeInFour)),
    points: pointsRecord(rows),
  };
}

/** The win rate on a back-to-back (`b2b_…`) beside that when rested, by default for each team. */
export function restSplits(league: League, options?: SplitOptions): ColumnTable {
  return splitTable(
    league,
    parseOptions(restSplitsOptions, options),
    (rows) =>
      Object.fromEntries(["b2b", "rested"].flatMap((prefix) => {
        const own = rows.filter(({ rest }) => rest.backToBack === (prefix === "b2b"));
        return Object.entries(winRecord(own)).map(([name, value]) => [`${prefix}_${name}`, value]);
      })),
  );
}

/** Win rates with their intervals, by default for own rest against the opponent's. */
export function winRates(league: League, options?: SplitOptions): ColumnTable {
  return splitTable(league, parseOptions(winRatesOptions, options), winRecord);
}

/** The mean and sample standard deviation of points scored, by default by team and venue. */
export function points(league: League, options?: SplitOptions): ColumnTable {
  return splitTable(league, parseOptions(pointsOptions, options), pointsRecord);
}
