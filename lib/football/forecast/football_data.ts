/** Results and odds in the CSV layout of football-data.co.uk. */
import { columnKey, type CsvRow, type CsvTable, readTable } from "../../io/tables/csv.ts";
import type { DateOrder } from "../../io/tables/dates.ts";
import { DugoutError } from "../../io/errors.ts";
import { listInputs } from "../../io/bytes/inputs.ts";
import { fold } from "../../io/bytes/text.ts";

/** The home side's, then the away side's. */
export type Pair<T = number> = readonly [T, T];
/** Of a home win, a draw and an away win. */
export type Chances = readonly [number, number, number];

/** A match as a file of results has it. */
export interface ResultRow {
  source: string;
  line: number;
  /** Such as `E0`, or empty. */
  division: string;
  date: string;
  names: Pair<string>;
  /** Null for a match that is yet to be played. */
  goals: Pair | null;
  shots: Pair | null;
  onTarget: Pair | null;
  /** What the odds imply, less the margin. Read only from files that are given as odds. */
  bookmaker: Chances | null;
}

interface ResultOptions {
  dateOrder?: DateOrder;
  /** Whether the files are given for their odds, and so need no scores. */
  odds?: boolean;
  onNotice?(message: string): void;
}

/** Each column's names: in the main leagues' files, the other leagues', and older ones. */
const COLUMNS = {
  date: ["Date"],
  home: ["HomeTeam", "Home", "HT"],
  away: ["AwayTeam", "Away", "AT"],
  homeGoals: ["FTHG", "HG", "HomeGoals"],
  awayGoals: ["FTAG", "AG", "AwayGoals"],
};
/** Bet365, or failing that the market's mean, Pinnacle, and the same three at the close. */
const BOOKMAKERS = ["B365", "Avg", "BbAv", "PS", "P", "B365C", "AvgC", "PSC", "WH", "BW", "IW"];
const TABLE_NAME = /\.(csv|tsv)$/;
const MOST = { goals: 40, shots: 200 };

function columnOf(table: CsvTable, names: readonly string[]): string {
  const found = names.find((name) => table.has(name));
  if (found) return found;
  throw new DugoutError(
    `${table.source}: no column named "${names[0]}"; expected football-data.co.uk's layout, ` +
      "with Date, HomeTeam, AwayTeam, FTHG and FTAG",
  );
}

function countOf(row: CsvRow, column: string, most: number): number | null {
  const count = row.number(column);
  if (count === null || (Number.isInteger(count) && count >= 0 && count <= most)) return count;
  return row.fail(`expected a whole number from 0 to ${most}, got ${count}`, column);
}

function goalsOf(row: CsvRow, columns: readonly string[]): Pair | null {
  const [home, away] = columns.map((column) => countOf(row, column, MOST.goals));
  if (home !== null && away !== null) return [home, away];
  if (home === away) return null;
  return row.fail("empty, though the other side has a score", columns[home === null ? 0 : 1]);
}

function shotsOf(row: CsvRow, columns: Pair<string>): Pair | null {
  const [home, away] = columns.map((column) => countOf(row, column, MOST.shots));
  // Some files write 0 where nobody counted.
  return home === null || away === null || home + away === 0 ? null : [home, away];
}

function bookmakerOf(row: CsvRow): Chances | null {
  for (const bookmaker of BOOKMAKERS) {
    const odds = ["H", "D", "A"].map((outcome) => row.number(bookmaker + outcome) ?? 0);
    if (odds.includes(0)) continue;
    const low = odds.findIndex((price) => price < 1);
    if (low >= 0) row.fail(`expected decimal odds, got ${odds[low]}`, bookmaker + "HDA"[low]);
    const [home, draw, away] = odds.map((price) => 1 / price);
    const total = home + draw + away;
    return [home / total, draw / total, away / total];
  }
  return null;
}

function rowsOf(table: CsvTable, { dateOrder, odds }: ResultOptions): ResultRow[] {
  const [date, ...sides] = [COLUMNS.date, COLUMNS.home, COLUMNS.away]
    .map((names) => columnOf(table, names));
  const scored = !odds || COLUMNS.homeGoals.some((name) => table.has(name));
  const scores = scored && [COLUMNS.homeGoals, COLUMNS.awayGoals].map((n) => columnOf(table, n));
  if (table.rows.length === 0) throw new DugoutError(`${table.source}: no match under the header`);
  const dates = table.dates(date, dateOrder);
  return table.rows.map((row, i) => {
    const [home, away] = sides.map((side) =>
      row.text(side).replace(/[\s\p{Cc}]+/gu, " ") || row.fail("the club's name is missing", side)
    );
    if (fold(home) === fold(away)) row.fail(`${home} cannot play itself`);
    return {
      source: table.source,
      line: row.line,
      division: row.text("Div") || `${row.text("Country")} ${row.text("League")}`.trim(),
      date: dates[i] ?? row.fail("the date is missing", date),
      names: [home, away],
      goals: scores ? goalsOf(row, scores) : null,
      shots: odds ? null : shotsOf(row, ["HS", "AS"]),
      onTarget: odds ? null : shotsOf(row, ["HST", "AST"]),
      bookmaker: odds ? bookmakerOf(row) : null,
    };
  });
}

function isHeader(keys: string[]): boolean {
  return [COLUMNS.home, COLUMNS.away, COLUMNS.date]
    .filter((names) => names.some((name) => keys.includes(columnKey(name)))).length > 1;
}

/** The rows of each file in `paths`, which may also name folders and archives. */
export async function readResults(
  paths: readonly string[],
  options: ResultOptions = {},
): Promise<ResultRow[][]> {
  const files: ResultRow[][] = [];
  for (const path of paths) {
    const inputs = await listInputs([path]);
    const tables = inputs.filter(({ base }) => inputs.length === 1 || TABLE_NAME.test(base));
    if (tables.length === 0) throw new DugoutError(`${path}: holds no CSV file`);
    for (const input of inputs) {
      if (!tables.includes(input)) options.onNotice?.(`${input.name}: skipped, as it is no CSV.`);
      else files.push(rowsOf(await readTable(input, { isHeader }), options));
    }
  }
  return files;
}
