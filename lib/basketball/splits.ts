/** Raw win rates and points. They hold nothing fixed: see `restEffect` for that. */
import type { ColumnTable } from "arquero";
import { UsageError } from "../io/errors.ts";
import { tableOf } from "../io/tables/build.ts";
import { mean } from "../stats/arithmetic.ts";
import { wilson } from "../stats/intervals.ts";
import type { Rest } from "../stats/rest.ts";
import type { League } from "./league.ts";
import type { TeamSelection } from "./selection.ts";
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

/** What team-games can be grouped by. Rest is in days off: 0, 1, 2 or 3+. */
export type SplitKey = keyof typeof KEYS;
export const SPLIT_KEYS = Object.keys(KEYS) as SplitKey[];

export interface SplitOptions extends TeamSelection {
  by?: SplitKey | readonly SplitKey[];
}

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

const WIN_FIELDS = ["games", "wins", "win_rate", "low", "high"] as const;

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

function summaryOf(rows: TeamGame[]): RestSummary {
  return {
    back_to_back: winRecord(rows.filter(({ rest }) => rest.backToBack)),
    rested: winRecord(rows.filter(({ rest }) => !rest.backToBack)),
    three_in_four: winRecord(rows.filter(({ rest }) => rest.threeInFour)),
    points: pointsRecord(rows),
  };
}

function played(league: League, selection: TeamSelection): TeamGame[] {
  return selectSides(league, selection).filter(({ won }) => won !== null);
}

/** A row for each group of played team-games: its keys, then `columns` of what `measure` gives. */
function splitTable<Figures>(
  league: League,
  options: SplitOptions,
  usual: SplitKey[],
  measure: (rows: TeamGame[]) => Figures,
  columns: [name: string, of: (figures: Figures) => unknown][],
): ColumnTable {
  const by = [options.by ?? usual].flat();
  const unknown = by.find((key) => !SPLIT_KEYS.includes(key));
  if (unknown !== undefined) {
    throw new UsageError(`by: expected ${SPLIT_KEYS.join(", ")}, got "${unknown}".`);
  }
  const groups = Map.groupBy(
    played(league, options),
    (row) => by.map((key) => KEYS[key](row)).join("\n"),
  );
  const rows = [...groups.keys()].sort().map((key) => groups.get(key)!)
    .map((rows) => ({ first: rows[0], figures: measure(rows) }));
  type Row = typeof rows[number];
  return tableOf(
    rows,
    Object.fromEntries([
      ...by.map((key) => [key, ({ first }: Row) => KEYS[key](first)]),
      ...columns.map(([name, of]) => [name, ({ figures }: Row) => of(figures)]),
    ]),
  );
}

/** Wins on a back-to-back, rested and in a third game in four nights, and points a game. */
export function restSummary(league: League, selection: TeamSelection = {}): RestSummary {
  return summaryOf(played(league, selection));
}

/** The win rate on a back-to-back (`b2b_…`) beside that when rested, by default for each team. */
export function restSplits(league: League, options: SplitOptions = {}): ColumnTable {
  const columns = ([["b2b", "back_to_back"], ["rested", "rested"]] as const).flatMap((
    [prefix, part],
  ) =>
    WIN_FIELDS.map((field): [string, (summary: RestSummary) => unknown] => [
      `${prefix}_${field}`,
      (summary) => summary[part][field],
    ])
  );
  return splitTable(league, options, ["team"], summaryOf, columns);
}

/** Win rates with their intervals, by default for own rest against the opponent's. */
export function winRates(league: League, options: SplitOptions = {}): ColumnTable {
  return splitTable(
    league,
    options,
    ["rest", "opponent_rest"],
    winRecord,
    WIN_FIELDS.map((field) => [field, (record) => record[field]]),
  );
}

/** The mean and sample standard deviation of points scored, by default by team and venue. */
export function points(league: League, options: SplitOptions = {}): ColumnTable {
  return splitTable(
    league,
    options,
    ["team", "venue"],
    pointsRecord,
    (["games", "mean", "deviation"] as const).map((field) => [field, (record) => record[field]]),
  );
}
