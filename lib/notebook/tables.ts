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
const FEW_COLUMNS = 4;
const LONGEST_TEXT = 80;
const MOST_DECIMALS = 7;
const MISSING = "–";

interface Shown {
  /** The name, and then the values. */
  cells: string[];
  numeric: boolean;
}

/**
 * One count of decimals for a whole column, so that its points line up. It gives a typical value
 * three digits, and up to two more if that tells neighbours in a ranking apart.
 */
function decimalsFor(numbers: number[]): number {
  const sizes = numbers.filter((value) => !Number.isInteger(value)).map(Math.abs);
  if (sizes.length === 0) return 0;
  const typical = sizes.sort((a, b) => a - b)[sizes.length >> 1];
  const usual = Math.max(1, 2 - Math.floor(Math.log10(typical)));
  const ranked = [1, -1].some((sign) =>
    numbers.every((n, i) => !(sign * (n - numbers[i - 1]) < 0))
  );
  if (!ranked || usual > MOST_DECIMALS - 2) return usual;
  const distinct = (decimals: number) => new Set(numbers.map((n) => n.toFixed(decimals))).size;
  return [usual, usual + 1].find((decimals) => distinct(decimals) === distinct(usual + 2)) ??
    usual + 2;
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

/** In a table of many columns, `short_name` stands in the place of `name`: legal names are long. */
function shownNames(all: string[]): string[] {
  const short = (name: string) =>
    all.length > FEW_COLUMNS && /^name(_[ab])?$/.test(name) && all.includes(`short_${name}`)
      ? `short_${name}`
      : name;
  return [...new Set(all.map(short))].slice(0, MOST_COLUMNS);
}

function asHtml(columns: Shown[], size: string, hidden: string[]): string {
  const line = (row: number, tag: string) =>
    `<tr>${
      columns.map(({ cells, numeric }) =>
        `<${tag} style="text-align:${numeric ? "right" : "left"}">${escapeXml(cells[row])}</${tag}>`
      ).join("")
    }</tr>`;
  const body = columns[0]?.cells.slice(1).map((_, row) => line(row + 1, "td")).join("") ?? "";
  const more = `<details><summary>Other columns</summary>${escapeXml(hidden.join(", "))}</details>`;
  return `<div class="${NO_MATHS}" style="overflow-x:auto"><table style="white-space:nowrap">` +
    `<thead>${line(0, "th")}</thead><tbody>${body}</tbody></table>` +
    `<p><small>${size}</small></p>${hidden.length > 0 ? more : ""}</div>`;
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
  const names = shownNames(table.columnNames());
  const hidden = table.columnNames().filter((name) => !names.includes(name));
  const columns = names
    .map((name) => shownColumn(name, indices.map((row) => table.column(name)!.at(row))));
  const size =
    `${indices.length < count ? `first ${indices.length} of ` : ""}${counted(count, "row")} × ` +
    (hidden.length > 0 ? `${names.length} of ` : "") + counted(table.numCols(), "column");
  return { "text/html": asHtml(columns, size, hidden), "text/plain": asText(columns, size) };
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
