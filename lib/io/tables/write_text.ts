import { type Batches, jsonOf, numberText, textOf } from "./batches.ts";

/** A spreadsheet runs a cell that starts so, quoted or not. */
const FORMULA = /^(?:[\t\r]|\s*[=+\-@])/;
const PLAIN_NUMBER = /^[+-]?\d+(?:\.\d+)?$/;
/** Semicolons and tabs too, since a spreadsheet may split on them and find a formula behind. */
const NEEDS_QUOTES = /[",;\t\r\n]|^\s|\s$/;

function csvCell(value: unknown): string {
  if (value === null) return "";
  if (typeof value === "number") return numberText(value);
  if (typeof value !== "string" && typeof value !== "object") return String(value);
  const plain = textOf(value);
  const text = FORMULA.test(plain) && !PLAIN_NUMBER.test(plain) ? `'${plain}` : plain;
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function rowsOf(batch: unknown[][], line: (values: unknown[]) => string): string[] {
  return (batch[0] ?? []).map((_, row) => line(batch.map((column) => column[row])));
}

/** UTF-8 with a header line. A missing value is an empty cell. */
export function* csvChunks({ columns, values }: Batches): Generator<Uint8Array> {
  const encoder = new TextEncoder();
  // Readers skip a blank line, which a lone missing value would otherwise be.
  const line = (cells: unknown[]) => `${cells.map(csvCell).join(",") || '""'}\n`;
  yield encoder.encode(line(columns.map(({ name }) => name)));
  for (const batch of values) yield encoder.encode(rowsOf(batch, line).join(""));
}

/** One array of objects, a row to a line. */
export function* jsonChunks({ columns, values }: Batches): Generator<Uint8Array> {
  const encoder = new TextEncoder();
  const keys = columns.map(({ name }) => `${JSON.stringify(name)}:`);
  const line = (cells: unknown[]) => `{${cells.map((cell, i) => keys[i] + jsonOf(cell)).join()}}`;
  let before = "[\n";
  for (const batch of values) {
    const rows = rowsOf(batch, line);
    if (rows.length === 0) continue;
    yield encoder.encode(before + rows.join(",\n"));
    before = ",\n";
  }
  yield encoder.encode(before === "[\n" ? "[]\n" : "\n]\n");
}
