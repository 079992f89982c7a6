/** What the users' own files of players share. */
import { type Input, listInputs } from "../../../io/bytes/inputs.ts";
import { DugoutError } from "../../../io/errors.ts";
import { columnKey, type CsvRow, type CsvTable } from "../../../io/tables/csv.ts";
import { quote } from "../../../io/tables/csv_table.ts";
import { numberReadings } from "../../../io/tables/numbers.ts";

/** No player has cost half as much. A larger number is in the API's tenths. */
const DEAREST = 35;

export async function onlyInput(path: string): Promise<Input> {
  const inputs = await listInputs([path]);
  if (inputs.length === 1) return inputs[0];
  throw new DugoutError(`${path}: expected one file, but it holds ${inputs.length}`);
}

/** Whether a row's keys have one of these headings. */
export function hasHeading(keys: readonly string[], headings: readonly string[]): boolean {
  return headings.some((heading) => keys.includes(columnKey(heading)));
}

/** The first of these headings that the table has. */
export function findColumn(table: CsvTable, headings: readonly string[]): string | undefined {
  return headings.find((heading) => table.has(heading));
}

/** A price such as `5.5`, `£5.5m` or the API's `55`, in tenths; null if the cell is empty. */
export function readPrice(row: CsvRow, column: string): number | null {
  const text = row.text(column);
  const bare = /^£\s*(.*?)\s*m?$|^(.*\d)\s*(?:m|£)$/i.exec(text);
  const readings = bare && numberReadings(bare[1] ?? bare[2]);
  const price = readings?.["."] ?? readings?.[","] ?? row.number(column);
  if (price === null) return null;
  const tenths = price > DEAREST ? price : 10 * price;
  if (tenths > 0 && tenths <= 10 * DEAREST && Math.abs(tenths - Math.round(tenths)) < 1e-4) {
    return Math.round(tenths);
  }
  return row.fail(`expected a price such as 5.5, got ${quote(text)}`, column);
}
