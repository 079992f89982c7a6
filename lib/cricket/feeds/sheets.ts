/** Results lists and fixture lists: told apart here, and read by the tournament code. */
import type { CsvTable } from "../../io/tables/csv.ts";
import type { DateOrder } from "../../io/tables/dates.ts";

/** A table that only tournaments and the win model have a use for. */
export interface Sheet {
  /** `results` has a row a side, and `fixtures` a row a match, perhaps with its winner. */
  kind: "results" | "fixtures";
  table: CsvTable;
  dateOrder?: DateOrder;
}

/** The names that a column goes by, as `columnKey` spells them. */
const SHEET_COLUMNS = {
  date: ["startdate", "date", "matchdate"],
  ground: ["ground", "location", "venue"],
  first: ["team1", "hometeam", "teama", "home"],
  second: ["team2", "awayteam", "teamb", "away"],
  opposition: ["opposition", "opponent"],
  group: ["group", "pool"],
  winner: ["winner", "winningteam"],
  result: ["winner", "winningteam", "result"],
  innings: ["innings", "inns"],
} as const;

/** A player's innings list may name his team and the result too. */
const PLAYER_COLUMNS = ["player", "batsman", "batter", "bowler", "playerid", "bf", "mdns", "bat1"];

/** Which kind of sheet has a header with these keys, if any. */
export function sheetKind(keys: string[]): Sheet["kind"] | undefined {
  const has = (names: readonly string[]): boolean => names.some((name) => keys.includes(name));
  const { date, first, second, opposition } = SHEET_COLUMNS;
  if (!has(date) || has(PLAYER_COLUMNS)) return undefined;
  if (has(["team"]) && has(opposition) && has(["result"])) return "results";
  return has(first) && has(second) ? "fixtures" : undefined;
}

/** Whether a list of matches names their winners, and so can serve as results. */
export function hasWinners({ kind, table }: Sheet): boolean {
  return kind === "fixtures" && table.has(sheetColumn(table, "winner"));
}

/** The name under which `table` has a column, or its first name if it lacks it. */
export function sheetColumn(table: CsvTable, column: keyof typeof SHEET_COLUMNS): string {
  return SHEET_COLUMNS[column].find((name) => table.has(name)) ?? SHEET_COLUMNS[column][0];
}
