import type { CsvRow } from "../../io/tables/csv.ts";

/** A cell that counts something: a whole number from 0, or null where it is missing. */
export function countIn(row: CsvRow, column: string): number | null {
  const value = row.number(column);
  if (value === null || (Number.isInteger(value) && value >= 0)) return value;
  return row.fail(`expected a whole number from 0, got "${row.text(column)}"`, column);
}
