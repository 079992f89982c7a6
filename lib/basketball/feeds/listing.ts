/** What every layout gives, and the reader of those that have one row a game. */
import { columnKey, type CsvRow, type CsvTable } from "../../io/tables/csv.ts";
import type { DateOrder } from "../../io/tables/dates.ts";
import type { Game } from "../game.ts";
import { idOf, type ListedStage, pointsOf, textOf, threesEdgeOf } from "./cells.ts";

/** A team as one file calls it. Either part may be empty. */
export interface TeamRef {
  id: string;
  name: string;
}

/** One game as one file lists it. */
export interface Listing extends Pick<Game, "date" | "homeWon" | "points" | "box"> {
  row: CsvRow;
  home: TeamRef;
  away: TeamRef;
  id?: string;
  /** The date cell as written, where it may have a time of day. */
  stamp?: string;
  league?: string;
  /** The arena or its city. */
  ground?: string;
  season?: string | null;
  stage?: ListedStage;
  neutral?: boolean;
  threesEdge?: number | null;
  yardstick?: number | null;
}

/** The games of one file. */
export interface GameFile {
  name: string;
  listings: Listing[];
  provider?: string;
}

/** What a layout needs beside its table. */
export interface Reading {
  dateOrder?: DateOrder;
  /** Tells the user something about this file. */
  note(message: string): void;
}

/** A way of laying out games in a table. */
export interface Layout {
  /** Whom to credit, where the layout tells. */
  provider?: string;
  /** Whether a header with these `columnKey`s is this layout's. */
  fits(keys: string[]): boolean;
  read(table: CsvTable, reading: Reading): Listing[];
}

/** The columns of the home side and the visitor. */
type Pair = [home: string, away: string];

/** The columns of a layout with one row a game. It names teams by `names`, `ids` or both. */
interface Columns extends Omit<Layout, "read"> {
  date: string | ((table: CsvTable) => string);
  names?: Pair;
  ids?: Pair;
  points: Pair | ((row: CsvRow) => (number | null)[]);
  /** The share of three-pointers made. */
  threes?: Pair;
  /** Whether the row is only another view of a game that has its own. */
  isCopy?(row: CsvRow): boolean;
  isCalledOff?(row: CsvRow): boolean;
  /** A game under way has points too. */
  isUnderWay?(row: CsvRow): boolean;
  homeWon?(row: CsvRow): boolean | null;
  /** What else the row tells. */
  more(row: CsvRow, date: string, table: CsvTable): Partial<Listing>;
}

/** What schedules call a side that has yet to qualify. */
const UNDECIDED = /^(tb[acd]|to be (announced|confirmed|decided|determined))$/i;

/** A `fits` for headers that have all of these columns. */
export function having(...columns: string[]): Layout["fits"] {
  const wanted = columns.map(columnKey);
  return (keys) => wanted.every((key) => keys.includes(key));
}

/** The result, from the points or else from `won`. Schedules write 0-0 for a game to come. */
export function resultOf(
  row: CsvRow,
  { note }: Reading,
  [home, away]: (number | null)[],
  won: boolean | null = null,
): Pick<Game, "homeWon" | "points"> {
  if (home === null || away === null) {
    if ((home ?? away) && won === null) row.fail("only one side has points");
    return { homeWon: won, points: null };
  }
  if (home === away) {
    const outcome = won === null ? "the game is taken as unfinished" : "only the winner is kept";
    if (home > 0) note(`line ${row.line}: ${home}-${away} is a tie, so ${outcome}.`);
    return { homeWon: won, points: null };
  }
  if (won !== null && won !== home > away) {
    note(`line ${row.line}: the stated winner has fewer points; the points decide.`);
  }
  return { homeWon: home > away, points: { home, away } };
}

/** Each row with its date, which it must have. */
export function datedRows(
  table: CsvTable,
  column: string,
  { dateOrder }: Reading,
): { row: CsvRow; date: string }[] {
  return table.dates(column, dateOrder).map((date, index) => {
    const row = table.rows[index];
    return { row, date: date ?? row.fail("the date is missing", column) };
  });
}

/** The layout that has these columns. */
export function rowLayout(columns: Columns): Layout {
  const { provider, fits, names, ids, threes, isCopy, isCalledOff, isUnderWay, homeWon, more } =
    columns;
  const team = (row: CsvRow, side: number): TeamRef => {
    const [id, name] = [ids ? idOf(row, ids[side]) : "", names ? textOf(row, names[side]) : ""];
    return id || name ? { id, name } : row.fail("the team is missing", (names ?? ids)![side]);
  };
  const score = (row: CsvRow): (number | null)[] => {
    const { points } = columns;
    if (isUnderWay?.(row)) return [null, null];
    return Array.isArray(points) ? points.map((name) => pointsOf(row, name)) : points(row);
  };
  const isOff = (row: CsvRow): boolean =>
    isCalledOff?.(row) || (names ?? []).some((name) => UNDECIDED.test(row.text(name)));
  const read: Layout["read"] = (table, reading) => {
    const column = typeof columns.date === "string" ? columns.date : columns.date(table);
    const rows = datedRows(table, column, reading).filter(({ row }) => !isCopy?.(row));
    const held = rows.filter(({ row }) => !isOff(row));
    if (held.length < rows.length) {
      reading.note(
        `games called off or with no teams yet, left out: ${rows.length - held.length}.`,
      );
    }
    return held.map(({ row, date }) => ({
      ...{ row, date, home: team(row, 0), away: team(row, 1), ...more(row, date, table) },
      threesEdge: threes && threesEdgeOf(row.text(threes[0]), row.text(threes[1])),
      ...resultOf(row, reading, score(row), homeWon?.(row)),
    }));
  };
  return { provider, fits, read };
}
