/** One row of a table of balls, in the shape of a delivery in Cricsheet's JSON. */
import { columnKey, type CsvRow } from "../../../io/tables/csv.ts";
import { DISMISSALS } from "../../match.ts";
import { countIn, filledIn, flagIn, textIn } from "../cells.ts";
import type { CricsheetDelivery } from "../cricsheet/schema.ts";
import type { BallColumns } from "./columns.ts";

const EXTRAS = ["wides", "noballs", "byes", "legbyes", "penalty"] as const;
const FIELDERS = ["fielder_1", "fielder_2", "fielder_3"];

function readFielders(row: CsvRow, columns: BallColumns): { name: string }[] {
  return [...FIELDERS.map((own) => textIn(row, own)), ...textIn(row, columns.fielders).split(",")]
    .map((name) => name.trim()).filter(Boolean)
    .map((name) => ({ name: name.replace(/ \(sub\)$/, "") }));
}

function readWickets(row: CsvRow, columns: BallColumns): CricsheetDelivery["wickets"] {
  const both = [[columns.kind, columns.playerOut], ["other_wicket_type", "other_player_dismissed"]];
  return both.flatMap(([how, who], i) => {
    const text = textIn(row, how).toLowerCase();
    if (!text) return [];
    const kind = DISMISSALS.find((known) => known === text) ??
      row.fail(`"${text}" is not a way of getting out`, how);
    const fielders = i === 0 ? readFielders(row, columns) : [];
    return { kind, player_out: filledIn(row, who), fielders };
  });
}

/** From a column for each kind of extra, or else from one that names the kind. */
function readExtras(row: CsvRow, columns: BallColumns, runs: number): CricsheetDelivery["extras"] {
  const named = textIn(row, columns.extraType);
  if (!named) {
    return Object.fromEntries(EXTRAS.map((own) => [own, countIn(row, columns[own]) ?? 0]));
  }
  const kind = EXTRAS.find((own) => [columnKey(named), `${columnKey(named)}s`].includes(own)) ??
    row.fail(`expected one of ${EXTRAS.join(", ")}, got "${named}"`, columns.extraType);
  return { [kind]: runs };
}

export function readDelivery(row: CsvRow, columns: BallColumns): CricsheetDelivery {
  const batter = countIn(row, columns.runs) ?? row.fail("is empty", columns.runs);
  const extra = countIn(row, columns.extras) ?? 0;
  const extras = readExtras(row, columns, extra);
  // Some copies of Kaggle's file count the extras of 2018 and 2019 for the batter as well.
  if (batter > 0 && extras?.wides) row.fail("a wide cannot have runs off the bat", columns.runs);
  const total = countIn(row, columns.total) ?? batter + extra;
  return {
    batter: filledIn(row, columns.batter),
    non_striker: filledIn(row, "non_striker"),
    bowler: filledIn(row, "bowler"),
    runs: { batter, extras: extra, total, non_boundary: flagIn(row, "non_boundary") },
    extras,
    wickets: readWickets(row, columns),
  };
}
