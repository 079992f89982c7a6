/** What every layout gives, and the readings of cells that they share. */
import { columnKey, type CsvRow, type CsvTable } from "../../io/tables/csv.ts";
import { quote } from "../../io/tables/csv_table.ts";
import type { DateOrder } from "../../io/tables/dates.ts";
import type { Game, Stage } from "../game.ts";

/** A team as one file calls it. Either part may be empty. */
export interface TeamRef {
  id: string;
  name: string;
}

/** One game as one file lists it. */
export interface Listing extends Pick<Game, "date" | "homeWon" | "points"> {
  row: CsvRow;
  home: TeamRef;
  away: TeamRef;
  id?: string;
  /** The date cell as written, where it may be an instant in UTC. */
  stamp?: string;
  season?: string | null;
  stage?: Stage | "all_star" | null;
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

/** What the first digit of the NBA's game and season ids stands for. */
const STAGE_OF_DIGIT: Record<string, Listing["stage"]> = {
  1: "preseason",
  2: "regular",
  3: "all_star",
  4: "playoffs",
  5: "play_in",
  6: "cup_final",
};
const STAGE_OF_WORDS: [RegExp, Listing["stage"]][] = [
  [/allstar/, "all_star"],
  [/^pre|exhibition|friendly/, "preseason"],
  [/playin/, "play_in"],
  [/cupfinal/, "cup_final"],
  [/^reg/, "regular"],
  [/playoff|^post|^finals?$/, "playoffs"],
];
const YES = /^(1([.,]0+)?|t|true|y|yes|w|win|won)$/i;
const NO = /^(0([.,]0+)?|f|false|n|no|l|loss|lost)$/i;
const BLANK = /^(|[-–—]|#?n\/?a|nan|null|none)$/i;

/** A `fits` for headers that have all of these columns. */
export function having(...columns: string[]): Layout["fits"] {
  const wanted = columns.map(columnKey);
  return (keys) => wanted.every((key) => keys.includes(key));
}

/** The cell's text, or "" where it says that it has none. */
export function textOf(row: CsvRow, column: string): string {
  const text = row.text(column);
  return BLANK.test(text) ? "" : text;
}

/** An id, less the leading zeros that a spreadsheet drops and the `.0` that pandas adds. */
export function idOf(row: CsvRow, column: string): string {
  const text = textOf(row, column);
  const [, digits, exponent] = /^\d[.,](\d+)e\+?(\d+)$/i.exec(text) ?? [];
  if (digits) {
    if (digits.length >= Number(exponent)) return String(Number(text.replace(",", ".")));
    row.fail(`a spreadsheet has rounded the id to ${quote(text)}; save the column as text`, column);
  }
  return /^[\d\s,.'’]+$/.test(text) ? text.replace(/^0+(?=\d)|[.,]0\d?$|\D/g, "") : text;
}

/** The team in a column of names, a column of ids, or both. */
export function teamOf(row: CsvRow, columns: { name?: string; id?: string }): TeamRef {
  const id = columns.id ? idOf(row, columns.id) : "";
  const name = columns.name ? textOf(row, columns.name) : "";
  return id || name ? { id, name } : row.fail("the team is missing", columns.name ?? columns.id);
}

/** Yes or no, win or loss; null where the cell is empty. */
export function flagOf(row: CsvRow, column: string): boolean | null {
  const text = textOf(row, column);
  if (text === "") return null;
  if (YES.test(text) || NO.test(text)) return YES.test(text);
  return row.fail(`expected W or L, 1 or 0, or true or false, got ${quote(text)}`, column);
}

/** One side's points; null where the cell is empty. */
export function pointsOf(row: CsvRow, column: string, occurrence = 0): number | null {
  const points = row.number(column, occurrence);
  if (points === null || (Number.isInteger(points) && points >= 0)) return points;
  return row.fail(`expected a whole number of points, got ${points}`, column);
}

/** A probability; null where the cell is empty. */
export function chanceOf(row: CsvRow, column: string): number | null {
  const chance = row.number(column);
  if (chance === null || (chance >= 0 && chance <= 1)) return chance;
  return row.fail(`expected a probability from 0 to 1, got ${chance}`, column);
}

/** A share written as 0.382, 38.2 or 38.2%. No result hangs on it, so anything else is NaN. */
function shareOf(text: string): number {
  const value = /^\d*[.,]?\d+ ?%?$/.test(text) ? parseFloat(text.replace(",", ".")) : NaN;
  return value > 100 ? NaN : value > 1 ? value / 100 : value;
}

/** The home side's three-point share less the visitor's, from the text of their cells. */
export function threesEdgeOf(home: string, away: string): number | null {
  const edge = shareOf(home) - shareOf(away);
  return Number.isNaN(edge) ? null : edge;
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

/** The stage in an NBA game id: league, stage, season and number, as in 00 2 18 00001. */
export function stageOfGameId(id: string): Listing["stage"] {
  return STAGE_OF_DIGIT[/^(?:\d\d)?(\d)\d{7}$/.exec(id)?.[1] ?? ""];
}

/** The stage in an NBA season id, such as 22018. */
export function stageOfSeasonId(id: string): Listing["stage"] {
  return /^\d{5}$/.test(id) ? STAGE_OF_DIGIT[id[0]] : undefined;
}

/** The stage that words such as "Regular Season" name. */
export function stageOfWords(text: string): Listing["stage"] {
  const key = columnKey(text);
  return STAGE_OF_WORDS.find(([pattern]) => pattern.test(key))?.[1];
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
