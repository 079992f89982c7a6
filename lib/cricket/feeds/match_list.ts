/** A list with a row a match and its winner: Kaggle's `matches.csv`, or Statsguru's match results. */
import type { CsvRow } from "../../io/tables/csv.ts";
import { areSame } from "../../names/likeness.ts";
import type { Format, Outcome } from "../match.ts";
import { SIDES } from "../names/sides.ts";
import { countIn, genderIn, idIn, isBlank, readVerdict, textIn, winnerNamed } from "./cells.ts";
import type { InfoRows } from "./cricsheet/csv_info.ts";
import { type Sheet, sheetColumn } from "./sheets.ts";
import { formatOfRow } from "./statsguru/labels.ts";

/** One row. What it does not tell is null or empty. */
export interface ListedMatch {
  row: CsvRow;
  id: string;
  date: string;
  teams: [string, string];
  ground: string;
  format: Format | null;
  gender: string | null;
  outcome: Pick<Outcome, "result" | "winner" | "eliminator" | "byRuns" | "byWickets">;
}

/** The columns by which a table of balls may refer to a row. */
export const IDS = ["match_id", "id", "match_number", "match_no"];

/** As `5 wickets`; in a column for each unit; or as a number beside a column that names its unit. */
function readMargin(row: CsvRow, unit: "run" | "wicket"): number | null {
  const amount = textIn(row, "margin", "result_margin");
  const stated = `${amount} ${textIn(row, "won_by", "result")}`.toLowerCase();
  if (stated.includes(unit)) {
    return Number(amount.normalize("NFKC").replace(/\s*(run|wicket).*/i, "")) || null;
  }
  return countIn(row, `winner_${unit}s`) || countIn(row, `win_by_${unit}s`) || null;
}

function readOutcome(row: CsvRow, teams: string[], column: string): ListedMatch["outcome"] {
  const named = isBlank(row.text(column)) ? "" : textIn(row, column);
  const said = [named, ...["result", "outcome", "won_by"].map((own) => textIn(row, own))]
    .map((text) => /^super ?over$/i.test(text) ? "tie" : readVerdict(text))
    .find((verdict) => verdict === "tie" || verdict === "no result");
  const side = (name: string) => teams.find((own) => areSame(SIDES.read(own), SIDES.read(name)));
  const winner = teams.includes(named) ? named : named && side(winnerNamed(named)) || null;
  const drawn = /^drawn?$/i.test(named);
  if (named && !winner && !said && !drawn) {
    row.fail(`expected ${teams.join(", ")}, tied or no result, got "${named}"`, column);
  }
  const result = said ?? (drawn ? "draw" : winner ? "win" : "unknown");
  return {
    result,
    winner: result === "win" ? winner : null,
    eliminator: result === "tie" ? winner ?? (textIn(row, "eliminator") || null) : null,
    byRuns: readMargin(row, "run"),
    byWickets: readMargin(row, "wicket"),
  };
}

/** The rows of a list that has `Team 1`, `Team 2` and a date, but for those without sides yet. */
export function listedMatches({ table, dateOrder }: Sheet): ListedMatch[] {
  const [day, first, second, ground, winner] =
    (["date", "first", "second", "ground", "winner"] as const).map((c) => sheetColumn(table, c));
  const dates = table.dates(day, dateOrder);
  return table.rows.flatMap((row, i) => {
    const teams: [string, string] = [row.text(first), row.text(second)];
    if (teams.some(isBlank)) return [];
    return {
      ...{ row, teams, id: idIn(row, ...IDS), ground: textIn(row, ground) },
      ...{ format: formatOfRow(row), gender: genderIn(row, teams[0]) },
      date: dates[i] ?? row.fail("expected a date", day),
      outcome: readOutcome(row, teams, winner),
    };
  });
}

/** What the row tells, as csv2's info file would. */
export function listedInfo({ row, date, teams, ground, gender, outcome }: ListedMatch): InfoRows {
  const { result, winner, eliminator, byRuns, byWickets } = outcome;
  const values = {
    ...{ date, gender, winner, eliminator, venue: ground, city: textIn(row, "city") },
    ...{ winner_runs: byRuns, winner_wickets: byWickets, event: textIn(row, "event") },
    outcome: result === "win" || result === "unknown" ? null : result,
    method: textIn(row, "method") || (row.text("dl_applied") === "1" ? "D/L" : null),
    toss_winner: textIn(row, "toss_decision") && textIn(row, "toss_winner"),
    toss_decision: textIn(row, "toss_decision").toLowerCase().replace("bowl", "field"),
    balls_per_over: countIn(row, "balls_per_over"),
  };
  const info: InfoRows = new Map([["team", teams.map((team) => [team])]]);
  for (const [key, value] of Object.entries(values)) if (value) info.set(key, [[String(value)]]);
  for (const key of ["target_runs", "target_overs"]) {
    if (row.number(key)) info.set(key, [["2", String(row.number(key))]]);
  }
  return info;
}
