/** One row of a Statsguru list as figures: none where the player did not bat or bowl. */
import type { CsvRow } from "../../../io/tables/csv.ts";
import type { Appearance, BattingInnings, BowlingInnings } from "../../figures.ts";
import { isOut } from "../../laws.ts";
import { DISMISSALS } from "../../match.ts";
import { countIn, oversIn } from "../cells.ts";

const NO_INNINGS = /^(t?dnb|sub|absent( hurt| ill)?|[-–—]?|#?n\/?a|nan|null|none)$/i;
const SCORE = /^(\d+)(?:[.,]0+)? ?(\*?)$/;
const SPELLINGS = new Map<string, BattingInnings["dismissal"]>([
  ...DISMISSALS.map((kind) => [kind, kind] as const),
  ["not out", "not out"],
  ["retired notout", "retired not out"],
  ["retired ill", "retired not out"],
  ["obstruct field", "obstructing the field"],
  ["handled ball", "handled the ball"],
  ["hit ball twice", "hit the ball twice"],
]);

function readDismissal(row: CsvRow): BattingInnings["dismissal"] {
  const text = row.text("dismissal").toLowerCase();
  if (NO_INNINGS.test(text)) return null;
  return SPELLINGS.get(text) ?? row.fail(`"${text}" is not a way of getting out`, "dismissal");
}

function inningsOf(row: CsvRow): number | null {
  return countIn(row, "inns") ?? countIn(row, "innings");
}

/** With `scoreOnly`, the row's other columns are not of this innings alone. */
export function readBatting(
  row: CsvRow,
  match: Appearance,
  column: string,
  scoreOnly = false,
): BattingInnings[] {
  const text = row.text(column);
  if (NO_INNINGS.test(text)) {
    const batted = !scoreOnly && /^[1-9]/.test(row.text("bf"));
    return batted ? row.fail("has no score, though he faced balls", column) : [];
  }
  const [, runs, star] = SCORE.exec(text) ??
    row.fail(`expected a score such as 54, 54* or DNB, got "${text}"`, column);
  const how = readDismissal(row);
  // Tools that make the column numeric drop the star, and say it in another column.
  const out = !star && how !== "not out" && (how === null || isOut(how)) &&
    !/^(true|1|yes)$/i.test(row.text("notout"));
  const count = (...names: string[]): number | null =>
    scoreOnly ? null : names.map((name) => countIn(row, name)).find((n) => n !== null) ?? null;
  return [{
    ...match,
    innings: scoreOnly ? null : inningsOf(row),
    position: count("pos"),
    runs: Number(runs),
    out,
    dismissal: how ?? (out ? null : "not out"),
    balls: count("bf", "ballsfaced"),
    minutes: count("mins", "minutes"),
    // R puts an X before a name that starts with a digit.
    fours: count("4s", "x4s", "fours"),
    sixes: count("6s", "x6s", "sixes"),
  }];
}

export function readBowling(row: CsvRow, match: Appearance, runsColumn: string): BowlingInnings[] {
  const missing = (column: string): never => row.fail("is missing, though he bowled", column);
  if (NO_INNINGS.test(row.text("overs"))) {
    return /^[1-9]/.test(row.text(runsColumn)) ? missing("Overs") : [];
  }
  const { balls, perOver } = oversIn(row, "overs") ?? missing("Overs");
  return [{
    ...match,
    innings: inningsOf(row),
    position: countIn(row, "pos"),
    balls,
    ballsPerOver: perOver,
    maidens: countIn(row, "mdns") ?? countIn(row, "maidens"),
    runs: countIn(row, runsColumn) ?? missing(runsColumn),
    wickets: countIn(row, "wkts") ?? countIn(row, "wickets") ?? missing("Wkts"),
  }];
}
