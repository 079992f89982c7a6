/** Results and fixtures in CSV, under the column names that the usual sources give them. */
import { fold } from "../../../io/bytes/text.ts";
import { DugoutError } from "../../../io/errors.ts";
import { columnKey, type CsvRow, type CsvTable, parseTable } from "../../../io/tables/csv.ts";
import { sum } from "../../../stats/arithmetic.ts";
import type { Counts, Pair } from "../result.ts";
import { type NumberReader, priceReader } from "./bookmakers.ts";
import { MOST_GOALS, type ReadOptions, type ResultRow, rowsNotice, stageFrom } from "./row.ts";

const COLUMNS = {
  date: ["Date", "Match Date"],
  home: ["HomeTeam", "Home", "Team 1", "HT"],
  away: ["AwayTeam", "Away", "Visitor", "Team 2", "AT"],
  homeGoals: ["FTHG", "HG", "Home Goals", "Home Score", "hgoal"],
  awayGoals: ["FTAG", "AG", "Away Goals", "Away Score", "vgoal"],
  score: ["Score", "FT", "Result"],
  division: ["Div", "Division", "League", "Competition", "Tier"],
  round: ["Round", "Round Number", "Stage"],
};
const COUNTS: Record<keyof Counts, Pair<string>[]> = {
  shots: [["HS", "AS"]],
  onTarget: [["HST", "AST"]],
  corners: [["HC", "AC"]],
  redCards: [["HR", "AR"]],
  xg: [["Home xG", "Away xG"], ["HxG", "AxG"], ["xG", "xG.1"]],
};
const MOST_COUNTED = 200;
/** A column that only football-data.co.uk or fixturedownload.com has. Both put the day first. */
const DAY_FIRST = ["Div", "FTHG", "HG", "AvgH", "Match Number"];
/** `2-1`, or with a shoot-out `(4) 1–1 (3)`. */
const SCORE = /^(?:\((\d+)\) ?)?(\d\d?) ?[-–—:] ?(\d\d?)(?: ?\((\d+)\))?$/;

function isHeader(keys: string[]): boolean {
  return [COLUMNS.home, COLUMNS.away, COLUMNS.date]
    .filter((names) => names.some((name) => keys.includes(columnKey(name)))).length > 1;
}

function goalsIn(row: CsvRow, columns: Pair<string>): Pair | null {
  const [home, away] = columns.map((column) => {
    const goals = row.number(column);
    if (goals === null || Number.isInteger(goals) && goals >= 0 && goals <= MOST_GOALS) {
      return goals;
    }
    return row.fail(`expected a whole number from 0 to ${MOST_GOALS}, got ${goals}`, column);
  });
  if (home !== null && away !== null) return [home, away];
  if (home === away) return null;
  return row.fail("empty, though the other side has a score", columns[home === null ? 0 : 1]);
}

/** A cell without a digit, such as `Postponed`, is of a match that has not been played. */
function scoreIn(row: CsvRow, column: string): { goals: Pair | null; through?: number } {
  const text = row.text(column);
  const [, homeKicks, home, away, awayKicks] = SCORE.exec(text) ?? [];
  if (home === undefined) {
    if (!/\d|^[hdawl]$/i.test(text)) return { goals: null };
    row.fail(`expected a score such as 2-1, got ${JSON.stringify(text.slice(0, 20))}`, column);
  }
  return {
    goals: [+home, +away],
    through: awayKicks ? Number(+awayKicks > +homeKicks) : undefined,
  };
}

function isNeutral(row: CsvRow): boolean {
  const text = label(row, "Neutral");
  if (/^(true|t|yes|y|1)$/i.test(text) || /neutral site/i.test(row.text("Venue"))) return true;
  if (/^(false|f|no|n|0|)$/i.test(text)) return false;
  return row.fail(`expected TRUE or FALSE, got ${JSON.stringify(text.slice(0, 20))}`, "Neutral");
}

function label(row: CsvRow, column: string | undefined): string {
  const text = column === undefined ? "" : row.text(column).replace(/[\s\p{Cc}]+/gu, " ");
  return text === "NA" ? "" : text;
}

/** Counts and odds are extras: a bad one is told to `onBad`, and the match is used without it. */
function numberReader(onBad: (row: CsvRow) => void): NumberReader {
  return (row, columns, fits) => {
    const values: number[] = [];
    try {
      for (const [i, column] of columns.entries()) {
        const value = row.number(column, columns.indexOf(column) < i ? 1 : 0);
        if (value === null) return undefined;
        values.push(value);
      }
    } catch (error) {
      if (!(error instanceof DugoutError)) throw error;
      return void onBad(row);
    }
    if (values.every(fits)) return values;
    // Some files write 0 where there is no figure.
    if (!values.includes(0)) onBad(row);
  };
}

function countReader(table: CsvTable, numbers: NumberReader): (row: CsvRow) => Counts {
  const found = Object.entries(COUNTS).flatMap(([name, spellings]) => {
    const twice = name === "xg" && table.indexOf("xG", 1) >= 0;
    const columns = twice ? ["xG", "xG"] : spellings.find((own) => own.every((c) => table.has(c)));
    return columns ? [{ name, columns }] : [];
  });
  return (row) =>
    Object.fromEntries(found.map(({ name, columns }) => {
      const pair = numbers(row, columns, (count) => count >= 0 && count <= MOST_COUNTED);
      return [name, pair && sum(pair) > 0 ? pair : undefined];
    }));
}

/** The matches in a CSV file. One with no column for the score is a list of fixtures. */
export function csvRows(text: string, source: string, options: ReadOptions): ResultRow[] {
  const [stray, doubtful] = [new Set<number>(), new Set<number>()];
  const table = parseTable(text, source, { isHeader, onStrayCells: (line) => stray.add(line) });
  const find = (names: string[]) => names.find((name) => table.has(name));
  const need = (names: string[]): string => {
    const found = find(names);
    if (found) return found;
    throw new DugoutError(
      `${source}: no column named "${names[0]}", nor ${names.slice(1).join(", ")}`,
    );
  };
  const [date, ...sides] = [COLUMNS.date, COLUMNS.home, COLUMNS.away].map(need);
  const goals = find([...COLUMNS.homeGoals, ...COLUMNS.awayGoals]) &&
    [need(COLUMNS.homeGoals), need(COLUMNS.awayGoals)] as const;
  const [score, division, round] = [COLUMNS.score, COLUMNS.division, COLUMNS.round].map(find);
  const dates = table.dates(date, options.dateOrder, find(DAY_FIRST) ? "dmy" : undefined);
  const numbers = numberReader((row) => doubtful.add(row.line));
  const [counts, prices] = [countReader(table, numbers), priceReader(table, numbers, options)];
  const international = table.has("Tournament") && table.has("Neutral");
  const rows = table.rows.map((row, i): ResultRow => {
    const result = goals ? { goals: goalsIn(row, goals) } : score ? scoreIn(row, score) : null;
    const [home, away] = sides.map((side) =>
      label(row, side) || (result?.goals ? row.fail("the club's name is missing", side) : "")
    );
    if (result?.goals && fold(home) === fold(away)) row.fail(`${home} cannot play itself`);
    const code = label(row, division).replace(/^\d/, "Division $&");
    return {
      source,
      place: `line ${row.line}`,
      division: international
        ? "Internationals"
        : `${division === "League" ? label(row, "Country") : ""} ${code}`.trim(),
      tier: /^[1-9]$/.test(row.text("Tier")) ? Number(row.text("Tier")) - 1 : undefined,
      season: label(row, "Season") || undefined,
      date: dates[i],
      names: [home, away],
      goals: result?.goals ?? null,
      particulars: {
        ...counts(row),
        ...prices(row),
        ...stageFrom(label(row, round), label(row, "Group")),
        through: result?.through,
        neutral: isNeutral(row),
        tournament: international ? label(row, "Tournament") || "Other" : undefined,
      },
    };
  });
  const tell = (lines: Set<number>, what: string) => {
    const places = [...lines].map((line) => ({ source, place: `line ${line}` }));
    if (lines.size > 0) options.onNotice?.(rowsNotice(places, what));
  };
  tell(stray, "with cells past the header, read without those");
  tell(doubtful, "with odds or counts that cannot be right, read without those");
  return rows;
}
