import type { CommonOptions } from "./options.ts";

/** Says something on standard error, which keeps standard output for results. */
export function warn(message: string): void {
  console.error("%s", message);
}

/** Prints `result` as JSON under `--json`, and otherwise what `readable` makes of it. */
export function print(options: CommonOptions, result: unknown, readable: () => string): void {
  console.log("%s", options.json ? JSON.stringify(result, null, 2) : readable());
}

function cell(value: unknown): string {
  if (value === null || value === undefined || Number.isNaN(value)) return "";
  if (typeof value === "number" && !Number.isInteger(value)) {
    return value.toFixed(Math.abs(value) < 1 ? 4 : 2);
  }
  if (value instanceof Date) return value.toISOString().slice(0, 10);
  // A control character in a name would reach the terminal as a command.
  return String(value).replace(/\p{Cc}/gu, " ");
}

/** Rows as aligned text under their column names, with numbers to the right. */
export function textTable(rows: readonly object[]): string {
  if (rows.length === 0) return "(no rows)";
  const columns = Object.keys(rows[0]).map((name) => {
    const values = rows.map((row) => (row as Record<string, unknown>)[name]);
    const cells = [name, ...values.map(cell)];
    const width = cells.reduce((widest, text) => Math.max(widest, text.length), 0);
    const numeric = values.some((value) => typeof value === "number");
    return cells.map((text) => numeric ? text.padStart(width) : text.padEnd(width));
  });
  return columns[0].map((_, row) => columns.map((cells) => cells[row]).join("  ").trimEnd())
    .join("\n");
}
