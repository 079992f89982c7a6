// @ts-types="@types/papaparse"
import Papa from "papaparse";

/** A row as the file has it, before the header is known. */
export interface RawRow {
  line: number;
  cells: string[];
  /** What is wrong with the row's quotes, if anything. */
  fault?: string;
}

/** Drops the padding round quoted cells, which would otherwise not count as quoted. */
function tightenQuotes(text: string, delimiter: string): string {
  if (!text.includes('"')) return text;
  const pad = delimiter === "\t" ? "[ \u00a0]*" : "[ \u00a0\t]*";
  const quoted = `(^|[\n${delimiter}])${pad}("[^"]*(?:""[^"]*)*")${pad}(?=[\n${delimiter}]|$)`;
  return text.replace(new RegExp(quoted, "g"), "$1$2");
}

const UNTIDY = /[\u00a0\u202f\u200b=]/;

function tidy(cell: string): string {
  const text = cell.trim();
  if (!UNTIDY.test(text)) return text;
  // ="0022" is how exports keep a spreadsheet from dropping leading zeros.
  return text.replace(/[\u00a0\u202f]/g, " ").replaceAll("\u200b", "")
    .replace(/^="([^"]*)"$/, "$1").trim();
}

/** The rows of `text` that hold anything, with trimmed cells. Lines must end in a line feed. */
export function splitRows(text: string, delimiter: string): RawRow[] {
  const { data, errors } = Papa.parse<string[]>(tightenQuotes(text, delimiter), {
    delimiter,
    newline: "\n",
  });
  const faults = new Map(
    errors.map(({ row, code }) => [row, code]).reverse() as [number, string][],
  );
  const rows: RawRow[] = [];
  // One look at the whole text spares most files two looks at every cell.
  const clean = UNTIDY.test(text) ? tidy : (cell: string) => cell.trim();
  const quoted = text.includes('"');
  let line = 1;
  data.forEach((raw, index) => {
    const row: RawRow = { line: line++, cells: raw.map(clean) };
    if (quoted) {
      for (const cell of raw) if (cell.includes("\n")) line += cell.split("\n").length - 1;
    }
    if (faults.has(index)) {
      row.fault = faults.get(index) === "MissingQuotes"
        ? "a quote is opened and never closed"
        : 'a quoted cell is not closed, or goes on after its closing quote; write "" for a quote';
    }
    if (row.fault || row.cells.some(Boolean)) rows.push(row);
  });
  return rows;
}
