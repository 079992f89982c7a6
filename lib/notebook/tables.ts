import { type ColumnTable, Table } from "arquero";
import { escapeXml } from "../charts/kit/svg.ts";
import { UsageError } from "../io/errors.ts";
import { textOf } from "../io/tables/batches.ts";
import { counted } from "../io/words.ts";
import { type Bundle, DISPLAY, type Displayable, NO_MATHS } from "./display.ts";

/** A table this short is shown whole, so that a league table is. */
const WHOLE_ROWS = 25;
const FIRST_ROWS = 10;
const MOST_COLUMNS = 30;
const LONGEST_TEXT = 80;
const MOST_DECIMALS = 6;
const MISSING = "–";

interface Shown {
  /** The name, and then the values. */
  cells: string[];
  numeric: boolean;
}

/** One count of decimals for a whole column, so that its points line up, set by a typical value. */
function decimalsFor(numbers: number[]): number {
  const sizes = numbers.filter((value) => !Number.isInteger(value)).map(Math.abs);
  if (sizes.length === 0) return 0;
  const typical = sizes.sort((a, b) => a - b)[sizes.length >> 1];
  return typical >= 100 ? 1 : typical >= 10 ? 2 : Math.max(3, 1 - Math.floor(Math.log10(typical)));
}

function cellText(value: unknown, decimals: number): string {
  if (value === null || value === undefined || Number.isNaN(value?.valueOf?.())) return MISSING;
  if (typeof value === "number") {
    return decimals > MOST_DECIMALS ? value.toExponential(2) : value.toFixed(decimals);
  }
  const text = value instanceof Date ? textOf(value).replace("T00:00:00.000Z", "") : textOf(value);
  const letters = [...text.replace(/\p{Cc}/gu, " ")];
  return letters.slice(0, LONGEST_TEXT).join("") + (letters.length > LONGEST_TEXT ? "…" : "");
}

function shownColumn(name: string, values: unknown[]): Shown {
  const numbers = values.filter((value) => Number.isFinite(value)) as number[];
  const decimals = decimalsFor(numbers);
  return {
    cells: [name, ...values].map((value) => cellText(value, decimals)),
    numeric: numbers.length > 0 || values.some((value) => typeof value === "bigint"),
  };
}

function sizeOf(shown: number, all: number, noun: string): string {
  const whole = counted(all, noun);
  return shown < all ? `first ${shown} of ${whole}` : whole;
}

function asHtml(columns: Shown[], size: string): string {
  const line = (row: number, tag: string) =>
    `<tr>${
      columns.map(({ cells, numeric }) =>
        `<${tag} style="text-align:${numeric ? "right" : "left"}">${escapeXml(cells[row])}</${tag}>`
      ).join("")
    }</tr>`;
  const body = columns[0]?.cells.slice(1).map((_, row) => line(row + 1, "td")).join("") ?? "";
  return `<div class="${NO_MATHS}" style="overflow-x:auto"><table style="white-space:nowrap">` +
    `<thead>${line(0, "th")}</thead><tbody>${body}</tbody></table>` +
    `<p><small>${size}</small></p></div>`;
}

function asText(columns: Shown[], size: string): string {
  const padded = columns.map(({ cells, numeric }) => {
    const width = cells.reduce((widest, text) => Math.max(widest, text.length), 0);
    return cells.map((text) => numeric ? text.padStart(width) : text.padEnd(width));
  });
  const lines = padded[0]?.map((_, row) => padded.map((cells) => cells[row]).join("  ").trimEnd());
  return [...lines ?? [], size].join("\n");
}

/** A table as escaped HTML and as text, cut to `rows` rows, with its size below. */
export function tableBundle(table: Table, rows?: number): Bundle {
  const count = table.numRows();
  const limit = rows ?? (count <= WHOLE_ROWS ? count : FIRST_ROWS);
  const indices = Array.from(table.indices().subarray(0, limit));
  const columns = table.columnNames().slice(0, MOST_COLUMNS)
    .map((name) => shownColumn(name, indices.map((row) => table.column(name)!.at(row))));
  const size = `${sizeOf(indices.length, count, "row")} × ` +
    sizeOf(columns.length, table.numCols(), "column");
  return { "text/html": asHtml(columns, size), "text/plain": asText(columns, size) };
}

/** Shows a table with more rows, or fewer, than it would show by itself. By default all. */
export function show(table: ColumnTable, rows: number = Infinity): Displayable {
  if (!(rows >= 0)) throw new UsageError(`rows: expected a number of at least 0, got ${rows}.`);
  return { [DISPLAY]: () => tableBundle(table, rows) };
}

/** Has every Arquero table show itself. Verbs make new tables, so this goes on their prototype. */
export function displayTables(): void {
  Object.assign(Table.prototype, {
    [DISPLAY](this: Table): Bundle {
      return tableBundle(this);
    },
  });
}
