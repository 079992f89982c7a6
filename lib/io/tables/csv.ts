import { type RawRow, splitRows } from "./csv_split.ts";
import { columnKey, CsvTable, quote } from "./csv_table.ts";
import { DugoutError } from "../errors.ts";
import type { Input } from "../bytes/inputs.ts";
import { readText, withoutFence } from "../bytes/text.ts";

export { columnKey, type CsvRow, type CsvTable } from "./csv_table.ts";

/** How to know the header row, which may lie under a title. */
interface TableOptions {
  /** Says whether a row is the header, given the `columnKey` of each of its cells. */
  isHeader?(keys: string[]): boolean;
  /** Columns that must be there. Without `isHeader`, the first row with them all is the header. */
  required?: readonly string[];
  /** Told the line of each row with cells past the header. Without it, such a row is refused. */
  onStrayCells?(line: number): void;
}

interface Layout {
  delimiter: string;
  header: RawRow;
  /** How many of the sample's rows are as wide as the header. */
  fit: number;
}

const DELIMITERS = [",", ";", "\t", "|"];
const SEPARATOR_LINE = /^"?sep=([,;\t|:~ ])"?[,;\t]*(?=\n)/i;
/** The header is looked for in this much of the file. */
const SAMPLE = { characters: 65_536, rows: 100 };
const COLUMNS_SHOWN = 20;
const TOTAL = /^(grand )?totals?:?$/i;
const UNIT = /^(-*|\(\D*\)|\[\D*\])$/;

function filled(cells: string[]): number {
  return cells.filter(Boolean).length;
}

/** The number of cells up to the last that holds something. */
function extent(cells: string[]): number {
  return cells.findLastIndex(Boolean) + 1;
}

/** With no names to go by, the header is the first row that is too full to be a title. */
function likelyHeader(rows: RawRow[]): RawRow | undefined {
  const counts = rows.map(({ cells }) => filled(cells)).sort((a, b) => a - b);
  return rows.find(({ cells }) => 2 * filled(cells) > counts[counts.length >> 1]);
}

/** The delimiter under which `pick` finds a header that most rows fit. */
function bestLayout(
  samples: [string, RawRow[]][],
  pick: (rows: RawRow[]) => RawRow | undefined,
): Layout | undefined {
  const layouts = samples.flatMap(([delimiter, rows]) => {
    const header = pick(rows);
    if (!header) return [];
    const width = header.cells.length;
    const fit = width > 1 ? rows.filter(({ cells }) => cells.length === width).length : 0;
    return [{ delimiter, header, fit }];
  });
  return layouts.sort((a, b) => b.fit - a.fit || b.header.cells.length - a.header.cells.length)[0];
}

function findLayout(
  text: string,
  source: string,
  delimiters: string[],
  { isHeader, required = [] }: TableOptions,
): Layout {
  const sample = text.slice(0, SAMPLE.characters);
  const samples = delimiters.map((delimiter): [string, RawRow[]] => {
    return [delimiter, splitRows(sample, delimiter).slice(0, SAMPLE.rows)];
  });
  const lacking = (keys: string[]): string[] =>
    required.filter((n) => !keys.includes(columnKey(n)));
  const accepts = isHeader ?? (required.length > 0 && ((keys: string[]) => !lacking(keys).length));
  const named = accepts && bestLayout(samples, (rows) =>
    // Under a wrong delimiter each row is one long cell, whose key is slow to work out.
    rows.find(({ cells }) => cells.length >= required.length && accepts(cells.map(columnKey))));
  const layout = named || bestLayout(samples, likelyHeader);
  if (!layout) throw new DugoutError(`${source}: the file is empty; expected a header row`);
  const { cells, line, fault } = layout.header;
  const missing = lacking(cells.map(columnKey));
  if (missing.length === 0 && (named || !accepts)) return layout;
  const cause = missing.length > 0
    ? `no column named ${missing.map(quote).join(" or ")}`
    : "no header row with the expected columns";
  const found = cells.filter(Boolean).slice(0, COLUMNS_SHOWN).map(quote).join(", ");
  throw new DugoutError(`${source}, line ${line}: ${fault ?? `${cause}; found ${found}`}`);
}

/** Why the row's cells cannot be trusted to lie under their headers, if so. */
function faultOf(
  row: RawRow,
  { header, delimiter }: Layout,
  { onStrayCells }: TableOptions,
): string | undefined {
  if (row.fault) return row.fault;
  const { cells } = row;
  const width = extent(header.cells);
  if (cells.length > header.cells.length && extent(cells) > width) {
    if (onStrayCells) return void onStrayCells(row.line);
    return `${extent(cells)} cells under a header of ${width}, the last being ` +
      `${quote(cells[extent(cells) - 1])}; a cell that holds ${quote(delimiter)} needs quotes`;
  }
  if (width < 2 || !cells.some((cell) => cell.includes("\n"))) return undefined;
  // Two stray quotes make valid CSV, in which the rows between them vanish into one cell.
  const lines = cells.join(delimiter).split("\n");
  if (lines.some((line) => line.split(delimiter).length < width)) return undefined;
  return `a quote opened here is closed only on line ${row.line + lines.length - 1}`;
}

function repeatsHeader(cells: string[], keys: string[], first: number): boolean {
  // Most rows differ in their first letter, which spares working out their keys.
  const initial = cells[first]?.[0]?.toLowerCase() ?? "";
  if (/[a-z\d]/.test(initial) && initial !== keys[first][0]) return false;
  return keys.every((key, place) => columnKey(cells[place] ?? "") === key);
}

/** The rows under the header, checked, without comments, units, totals and repeated headers. */
function bodyRows(text: string, source: string, layout: Layout, options: TableOptions): RawRow[] {
  const fail = (row: RawRow, cause: string): never => {
    throw new DugoutError(`${source}, line ${row.line}: ${cause}`);
  };
  const keys = layout.header.cells.map(columnKey);
  const first = Math.max(0, keys.findIndex(Boolean));
  const rows = splitRows(text, layout.delimiter).filter((row) => {
    const fault = row.line < layout.header.line ? undefined : faultOf(row, layout, options);
    if (fault) fail(row, fault);
    const comment = keys.length > 1 && row.cells.length === 1 && row.cells[0].startsWith("#");
    return row.line > layout.header.line && !comment && !repeatsHeader(row.cells, keys, first);
  });
  if (rows[0]?.cells.every((cell) => UNIT.test(cell))) rows.shift();
  if (keys.length > 1 && TOTAL.test(rows.at(-1)?.cells.find(Boolean) ?? "")) rows.pop();
  const width = extent(layout.header.cells);
  const short = rows.filter(({ cells }) => cells.length < width);
  if (!text.endsWith("\n") && rows.length > 1 && short.length === 1 && short[0] === rows.at(-1)) {
    fail(
      short[0],
      `the file ends after ${short[0].cells.length} of ${width} cells; is it cut off?`,
    );
  }
  return rows;
}

/**
 * Reads delimited text however it was saved: see docs/files.md. `source` names it in errors.
 *
 * @example parseTable("Name;Height\nAda;1,82\n", "a.csv").rows[0].number("height") === 1.82
 */
export function parseTable(text: string, source: string, options: TableOptions = {}): CsvTable {
  // DOS tools end a file with Ctrl-Z, and joining files leaves byte-order marks inside.
  // deno-lint-ignore no-control-regex
  const lines = withoutFence(text.replace(/\r{0,2}\n|\r/g, "\n").replace(/\ufeff|\x1a$/g, ""));
  if (lines.includes("\0")) throw new DugoutError(`${source}: not text, as it holds zero bytes`);
  const declared = SEPARATOR_LINE.exec(lines);
  const body = lines.slice(declared?.[0].length ?? 0);
  const layout = findLayout(body, source, declared ? [declared[1]] : DELIMITERS, options);
  const rows = bodyRows(body, source, layout, options);
  const width = [layout.header, ...rows].reduce(
    (most, row) => Math.max(most, extent(row.cells)),
    0,
  );
  for (const { cells } of [layout.header, ...rows]) {
    while (cells.length < width) cells.push("");
    cells.length = width;
  }
  return new CsvTable(source, layout.header.cells, rows, layout.delimiter);
}

/** `parseTable` for an input, in any encoding that `decodeText` knows. */
export async function readTable(input: Input, options: TableOptions = {}): Promise<CsvTable> {
  return parseTable(await readText(input), input.name, options);
}
