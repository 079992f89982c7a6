/** A table of balls as matches, by way of the shape of Cricsheet's JSON. */
import type { CsvRow, CsvTable } from "../../../io/tables/csv.ts";
import type { DateOrder } from "../../../io/tables/dates.ts";
import { DugoutError } from "../../../io/errors.ts";
import type { Match } from "../../match.ts";
import { countIn, filledIn, genderIn, idIn, textIn } from "../cells.ts";
import { infoAsJson, type InfoRows, inningsAsJson } from "../cricsheet/csv_info.ts";
import { matchFromJson } from "../cricsheet/json.ts";
import type { CricsheetDelivery } from "../cricsheet/schema.ts";
import { formatOfRow } from "../statsguru/labels.ts";
import { type BallColumns, ballColumns } from "./columns.ts";
import { readDelivery } from "./delivery.ts";

const OVERS: Record<string, number> = { T20: 20, ODI: 50 };
const MATCH_TYPES = { odi: "ODI", test: "Test", t20: "T20", odm: "ODM", mdm: "MDM" };
/** Fewer overs than this do not show how long an over is. */
const LEAST_OVERS = 5;

interface CsvInnings {
  team: string;
  overs: { over: number; deliveries: CricsheetDelivery[] }[];
}

/** One match of a table, not yet read. */
export interface TabledMatch {
  id: string;
  /** The sides that bat. */
  sides: string[];
  /** Whether the table gives its date. */
  dated: boolean;
  read(info?: InfoRows): Match;
}

/** Gives an innings' rows by their overs, from 0. */
function overReader(
  table: CsvTable,
  { over, ball }: BallColumns,
): (rows: CsvRow[]) => Map<number, CsvRow[]> {
  const count = (row: CsvRow, column: string) =>
    countIn(row, column) ?? row.fail("is empty", column);
  const place = (row: CsvRow): number => {
    const number = row.number(ball) ?? -1;
    return number >= 0 ? number : row.fail("expected a ball such as 8.3", ball);
  };
  if (table.rows.some((row) => /[.,]0*[1-9]/.test(row.text(ball)))) {
    // 8.10 comes after 8.9, so these rows keep the order that they have.
    return (rows: CsvRow[]) => Map.groupBy(rows, (row) => Math.floor(place(row)));
  }
  if (!table.has(over)) {
    table.rows[0].fail('expected a ball such as 8.3, or else a column named "over"', ball);
  }
  const first = table.rows.some((row) => row.number(over) === 0) ? 0 : 1;
  return (rows: CsvRow[]) =>
    Map.groupBy(
      rows.toSorted((a, b) => count(a, over) - count(b, over) || place(a) - place(b)),
      (row) => count(row, over) - first,
    );
}

/** Older info files do not name the format, so the length of the match has to tell it. */
function likelyType(innings: CsvInnings[], info: InfoRows): "Test" | "ODI" | "T20" {
  const longest = Math.max(
    ...innings.map(({ overs }) => overs.length),
    Number(info.get("overs")?.[0][0] ?? 0),
    Number(info.get("target_overs")?.[0][1] ?? 0),
  );
  const thirdInnings = innings.slice(2).some(({ overs }) => overs.length > 1);
  const drawn = info.get("outcome")?.[0][0] === "draw";
  if (thirdInnings || drawn || longest > OVERS.ODI) return "Test";
  return longest > OVERS.T20 || /\bODI\b/.test(info.get("event")?.[0][0] ?? "") ? "ODI" : "T20";
}

/** Without an info file, only the overs themselves tell the Hundred's five balls. */
function likelyBallsPerOver(innings: CsvInnings[]): number | undefined {
  const lengths = innings.flatMap(({ overs }) => overs.slice(0, -1))
    .map(({ deliveries }) =>
      deliveries.filter((d) => !d.extras?.wides && !d.extras?.noballs).length
    );
  if (lengths.length < LEAST_OVERS) return undefined;
  return [5, 8].find((own) => lengths.filter((n) => n === own).length > 0.8 * lengths.length);
}

/** The matches in a table of balls, each with a function that reads it given its info rows. */
export function matchesInTable(table: CsvTable, dateOrder?: DateOrder): TabledMatch[] {
  const columns = ballColumns(table);
  if (table.rows.length === 0) throw new DugoutError(`${table.source}: no balls under the header`);
  const byOver = overReader(table, columns);
  const readInnings = (rows: CsvRow[]): CsvInnings => ({
    team: filledIn(rows[0], "batting_team"),
    overs: Array.from(byOver(rows), ([over, own]) => ({
      over,
      deliveries: own.map((row) => readDelivery(row, columns)),
    })),
  });
  // A spreadsheet may have made these dates ambiguous, so they are read only if they are needed.
  let dates: (string | null)[] | undefined;
  const readDate = (row: CsvRow): string =>
    (dates ??= table.dates(columns.date, dateOrder))[table.rows.indexOf(row)] ??
      row.fail("this match has no date, here or in a list of matches");
  const read = (id: string, rows: CsvRow[], info: InfoRows = new Map()): Match => {
    const groups = [
      ...Map.groupBy(
        rows,
        (row) => countIn(row, columns.innings) ?? row.fail("is empty", columns.innings),
      ),
    ]
      .sort(([a], [b]) => a - b);
    const innings = groups.map(([, own]) => readInnings(own));
    const [given, format] = [infoAsJson(info), formatOfRow(rows[0])];
    const type = String(
      given.match_type ?? (format ? MATCH_TYPES[format] : likelyType(innings, info)),
    );
    const limited = type !== "Test" && type !== "MDM";
    const other = textIn(rows[0], "bowling_team") || innings[1]?.team;
    const json = {
      info: {
        ...given,
        match_type: type,
        overs: given.overs ?? OVERS[type],
        balls_per_over: given.balls_per_over ?? likelyBallsPerOver(innings),
        gender: given.gender ?? genderIn(rows[0]) ?? undefined,
        dates: given.dates ?? [readDate(rows[0])],
        teams: given.teams ?? [innings[0].team, other],
        venue: given.venue ?? (textIn(rows[0], "venue") || undefined),
      },
      innings: groups.map(([number], i) => ({
        ...innings[i],
        ...inningsAsJson(info, number),
        super_over: limited && number > 2,
      })),
    };
    return matchFromJson(json, id, several ? `${table.source}, match ${id}` : table.source);
  };
  const matches = Map.groupBy(
    table.rows,
    (row) => idIn(row, columns.match) || row.fail("is empty", columns.match),
  );
  const several = matches.size > 1;
  return Array.from(matches, ([id, rows]) => ({
    id,
    sides: [...new Set(rows.map((row) => row.text("batting_team")))],
    dated: table.has(columns.date),
    read: (info) => read(id, rows, info),
  }));
}
