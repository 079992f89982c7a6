import { type DateOrder, dateReadings, parseDate, provenOrder } from "./dates.ts";
import { DugoutError, messageOf } from "../errors.ts";
import { type DecimalMark, numberReadings, provenMarks } from "./numbers.ts";
import { fold } from "../bytes/text.ts";

/** How R, pandas, spreadsheets and score cards write that there is no value. */
const NO_VALUE = /^(?:|[-–—]|#?n\/?a|nan|nat|null|none|<na>)$/i;
/** A number that means the same under either decimal mark. */
const PLAIN_NUMBER = /^-?\d{1,15}(?:\.(?:\d\d?|\d{4,}))?$/;
const LONGEST_QUOTE = 60;

/**
 * The key under which a column is found, whatever its case, accents, spacing and punctuation.
 * The signs that tell `FG%` from `FG`, or `>2.5` from `<2.5`, stay.
 */
export function columnKey(name: string): string {
  return fold(name).replace(/[^\p{L}\p{N}%<>+]/gu, "");
}

/** A cell's text for a message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}

/** One row. Where columns share a name, `occurrence` picks among them, counting from 0. */
export class CsvRow {
  readonly #table: CsvTable;

  /** `line` is where the row starts in the file, and `cells` has one trimmed text a column. */
  constructor(table: CsvTable, readonly line: number, readonly cells: string[]) {
    this.#table = table;
  }

  /** The cell's text, or "" if there is no such column. */
  text(name: string, occurrence = 0): string {
    return this.cells[this.#table.indexOf(name, occurrence)] ?? "";
  }

  /** The cell's number, or null if it is empty or says so (`NA`, `-`). */
  number(name: string, occurrence = 0): number | null {
    const text = this.text(name, occurrence);
    if (PLAIN_NUMBER.test(text)) return Number(text);
    if (NO_VALUE.test(text)) return null;
    const readings = numberReadings(text);
    const { ".": point, ",": comma } = readings;
    if (point === null || comma === null || point === comma) {
      return point ?? comma ?? this.fail(`expected a number, got ${quote(text)}`, name);
    }
    const mark = this.#table.decimalMark(this.#table.indexOf(name, occurrence), text);
    return mark ? readings[mark] : this.fail(
      `${quote(text)} may be ${point} or ${comma}, and the file does not tell which; ` +
        "write it without a thousands mark, or with another number of decimals",
      name,
    );
  }

  /** Throws an error that names the file, this line and the column. */
  fail(cause: string, column?: string): never {
    const { source, header } = this.#table;
    const place = column === undefined
      ? ""
      : `, column ${quote(header[this.#table.indexOf(column)] ?? column)}`;
    throw new DugoutError(`${source}, line ${this.line}${place}: ${cause}`);
  }
}

/** A table whose columns are found by name, in any spelling that `columnKey` makes equal. */
export class CsvTable {
  readonly rows: CsvRow[];
  readonly #delimiter: string;
  readonly #keys: string[];
  readonly #places = new Map<string, number[]>();
  readonly #marks = new Map<number | "all", DecimalMark[]>();

  constructor(
    readonly source: string,
    readonly header: string[],
    rows: readonly { line: number; cells: string[] }[],
    delimiter: string,
  ) {
    this.rows = rows.map(({ line, cells }) => new CsvRow(this, line, cells));
    this.#delimiter = delimiter;
    this.#keys = header.map(columnKey);
  }

  /** The column's place in `header` and `cells`, or -1. Unnamed columns go by the name "". */
  indexOf(name: string, occurrence = 0): number {
    let places = this.#places.get(name);
    if (!places) {
      const wanted = columnKey(name);
      places = this.#keys.flatMap((key, place) => key === wanted ? [place] : []);
      this.#places.set(name, places);
    }
    return places[occurrence] ?? -1;
  }

  /** Whether there is a column of this name. */
  has(name: string): boolean {
    return this.indexOf(name) >= 0;
  }

  /**
   * A column as YYYY-MM-DD, null where empty. Any one value may tell the order for them all; if none
   * does, it is the one that is `usual` in this kind of file.
   */
  dates(name: string, order?: DateOrder, usual?: DateOrder): (string | null)[] {
    const distinct = new Map<string, CsvRow>();
    for (const row of this.rows) {
      const text = row.text(name);
      if (!distinct.has(text) && !NO_VALUE.test(text)) distinct.set(text, row);
    }
    const settled = order ?? orderOf(distinct, name) ?? usual;
    const dates = new Map<string, string>();
    for (const [text, row] of distinct) {
      try {
        dates.set(text, parseDate(text, settled));
      } catch (error) {
        row.fail(messageOf(error), name);
      }
    }
    return this.rows.map((row) => dates.get(row.text(name)) ?? null);
  }

  /** Settles a `text` such as 1,234 by its column, else the whole file, else the delimiter. */
  decimalMark(column: number, text: string): DecimalMark | undefined {
    for (const scope of [column, "all"] as const) {
      if (!this.#marks.has(scope)) {
        const cells = this.rows.flatMap(({ cells }) => scope === "all" ? cells : cells[scope]);
        this.#marks.set(scope, provenMarks(cells));
      }
      const marks = this.#marks.get(scope)!;
      if (marks.length === 1) return marks[0];
      if (marks.length > 1 && scope === column) return undefined;
    }
    if (this.#delimiter === ",") return ".";
    // Semicolons stand in for commas where those are decimal; a point there could be either.
    return this.#delimiter === ";" && text.includes(",") ? "," : undefined;
  }
}

/** The order of day and month that a column's values prove. They must agree. */
function orderOf(values: Map<string, CsvRow>, column: string): DateOrder | undefined {
  let proof: { order: DateOrder; text: string; line: number } | undefined;
  for (const [text, row] of values) {
    const order = provenOrder(dateReadings(text));
    if (!order) continue;
    proof ??= { order, text, line: row.line };
    if (order === proof.order) continue;
    const other = `${quote(proof.text)} on line ${proof.line}`;
    row.fail(`${quote(text)} and ${other} put day and month in different orders`, column);
  }
  return proof?.order;
}
