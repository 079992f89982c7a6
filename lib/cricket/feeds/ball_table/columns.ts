/** The columns of a table of balls: Cricsheet's csv2, R's cricketdata, and Kaggle's IPL layouts. */
import { columnKey, type CsvTable } from "../../../io/tables/csv.ts";
import { DugoutError } from "../../../io/errors.ts";

/** The names that each column goes by, csv2's first. */
const NAMES = {
  match: ["match_id", "id"],
  date: ["start_date", "date"],
  innings: ["innings", "inning"],
  over: ["over", "overs", "over_number"],
  ball: ["ball", "ball_number"],
  batter: ["striker", "batter", "batsman"],
  runs: ["runs_off_bat", "batsman_runs", "batsman_run", "batter_runs", "runs_batter"],
  extras: ["extras", "extra_runs", "extras_run", "runs_extras"],
  total: ["total_runs", "total_run", "runs_total"],
  extraType: ["extras_type", "extra_type"],
  wides: ["wides", "wide_runs"],
  noballs: ["noballs", "noball_runs"],
  byes: ["byes", "bye_runs"],
  legbyes: ["legbyes", "legbye_runs"],
  penalty: ["penalty", "penalty_runs"],
  kind: ["wicket_type", "dismissal_kind", "wicket_kind", "kind"],
  playerOut: ["player_dismissed", "player_out"],
  fielders: ["fielder", "fielders", "fielders_involved"],
};
const NEEDED = ["match", "innings", "ball", "batter", "extras", "kind", "playerOut"] as const;

/** The name that each column has in one table. One that the table lacks has csv2's name. */
export type BallColumns = Record<keyof typeof NAMES, string>;

/** Whether these column keys head a table of balls. */
export function isBallHeader(keys: string[]): boolean {
  return NAMES.runs.some((name) => keys.includes(columnKey(name)));
}

/** Finds the columns, and refuses a table that lacks one that it cannot do without. */
export function ballColumns(table: CsvTable): BallColumns {
  const columns = Object.fromEntries(
    Object.entries(NAMES).map(([key, names]) => [key, names.find((n) => table.has(n)) ?? names[0]]),
  ) as BallColumns;
  const missing = [...NEEDED.map((key) => columns[key]), "batting_team", "non_striker", "bowler"]
    .filter((name) => !table.has(name));
  if (missing.length === 0) return columns;
  throw new DugoutError(`${table.source}: no column named "${missing.join('" or "')}"`);
}
