/** The cells that cricket's tables share. */
import { fold } from "../../io/bytes/text.ts";
import type { CsvRow } from "../../io/tables/csv.ts";
import { BALLS_PER_OVER, oversToBalls } from "../laws.ts";

export type Verdict = "won" | "lost" | "tie" | "no result";

const VERDICTS: [RegExp, Verdict][] = [
  [/^(won|win|w)$/, "won"],
  [/^(lost|loss|l)$/, "lost"],
  [/^(match )?(tied?|t)$/, "tie"],
  [/^(match )?(n\/?r|no ?results?|aban(doned)?|canc(elled)?|wash(ed)?[ -]?out)$/, "no result"],
];
const NO_TEXT = /^([-–—]|#?n\/?a|nan|null|none)$/i;
/** What Statsguru puts after the name of a women's side. */
export const WOMEN = /[ -](women|wmn|w)$/i;

/** A cell that counts something: a whole number from 0, or null where it is missing. */
export function countIn(row: CsvRow, column: string): number | null {
  const value = row.number(column);
  if (value === null || (Number.isInteger(value) && value >= 0)) return value;
  return row.fail(`expected a whole number from 0, got "${row.text(column)}"`, column);
}

/** The first of these cells that holds more than R's `NA` or the like; else "". */
export function textIn(row: CsvRow, ...columns: string[]): string {
  for (const column of columns) {
    const text = row.text(column);
    if (text && !NO_TEXT.test(text)) return text;
  }
  return "";
}

/** An id, less the `.0` that a column with a gap gets from pandas. */
export function idIn(row: CsvRow, ...columns: string[]): string {
  return textIn(row, ...columns).replace(/^(\d+)[.,]0+$/, "$1");
}

/** Whether a cell is empty, or says that its side or result is not yet known. */
export function isBlank(cell: string | undefined): boolean {
  return /^(|[-–—]+|na|nan|null|tb[acd]|to be \w+)$/.test(fold(cell ?? ""));
}

/** The side in `India won by 5 wickets` or `Tied (India won the super over)`. */
export function winnerNamed(result: string): string {
  return result.replace(/^.*\(|\s+(won|wins?|beat|by)\b.*$/gi, "");
}

/** A cell that may not be empty. */
export function filledIn(row: CsvRow, column: string): string {
  return row.text(column) || row.fail("is empty", column);
}

/** A cell that says yes or no. An empty one says no. */
export function flagIn(row: CsvRow, column: string): boolean {
  const text = textIn(row, column);
  if (/^(|false|f|no|n|0([.,]0+)?)$/i.test(text)) return false;
  return /^(true|t|yes|y|1([.,]0+)?)$/i.test(text) ||
    row.fail(`expected true or false, got "${text}"`, column);
}

/** Overs such as `49.3`, or `39.4x8` where they were of eight balls. A `bpo` column says that too. */
export function oversIn(row: CsvRow, column: string): { balls: number; perOver: number } | null {
  const [, stated, length] = /^(\d+(?:[.,]\d)?) ?[x×] ?([4-8])$/i.exec(row.text(column)) ?? [];
  const overs = stated ? Number(stated.replace(",", ".")) : row.number(column);
  if (overs === null) return null;
  const perOver = Number(length) || countIn(row, "bpo") || BALLS_PER_OVER;
  const balls = oversToBalls(overs, perOver) ??
    row.fail(`expected overs and balls such as 8.3, got "${row.text(column)}"`, column);
  return { balls, perOver };
}

/** By the row's `gender` column, or by a name such as `India Women`. Null if neither tells. */
export function genderIn(row: CsvRow, side = ""): "male" | "female" | null {
  const text = textIn(row, "gender", "sex");
  if (!text) return WOMEN.test(side) ? "female" : null;
  if (/^(f|w|female|wom[ae]n('?s)?)$/i.test(text)) return "female";
  if (/^(m|male|m[ae]n('?s)?)$/i.test(text)) return "male";
  return row.fail(`expected male or female, got "${text}"`, "gender");
}

/** What a word such as `won` or `n/r` says. */
export function readVerdict(text: string): Verdict | undefined {
  const word = fold(text);
  return VERDICTS.find(([pattern]) => pattern.test(word))?.[1];
}
