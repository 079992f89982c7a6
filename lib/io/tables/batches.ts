import type { ColumnTable } from "arquero";

/** What a column holds. Anything else, and a mixture, is written as text. */
export type Kind = "integer" | "float" | "boolean" | "time" | "text";

/** A table that is read once, some rows at a time, so that it need not fit in memory. */
export interface Batches {
  columns: { name: string; kind: Kind }[];
  /** Each batch has an array for each column, with null for what is missing. */
  values: Iterable<unknown[][]>;
}

export const BATCH_ROWS = 10_000;

/** Undefined, NaN and an invalid date all mean that the value is missing. */
function orNull(value: unknown): unknown {
  return Number.isNaN(value instanceof Date ? value.getTime() : value) ? null : value ?? null;
}

function kindOfValue(value: unknown): Kind {
  if (typeof value === "number") return Number.isSafeInteger(value) ? "integer" : "float";
  if (typeof value === "bigint") return BigInt.asIntN(64, value) === value ? "integer" : "text";
  if (typeof value === "boolean") return "boolean";
  return value instanceof Date ? "time" : "text";
}

/** The kind that fits all of `values`; text when none is known. */
function kindOf(values: Iterable<unknown>): Kind {
  const kinds = new Set<Kind>();
  for (const value of values) if (orNull(value) !== null) kinds.add(kindOfValue(value));
  if (kinds.has("float")) kinds.delete("integer");
  return kinds.size === 1 ? [...kinds][0] : "text";
}

/** A value that is not missing, as text. Lists and objects become JSON. */
export function textOf(value: unknown): string {
  if (typeof value !== "object") return String(value);
  return value instanceof Date ? value.toISOString() : jsonOf(value);
}

/** Written out in full, a float beyond 2^53 would be read as an integer that overflows. */
export function numberText(value: number): string {
  return Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : String(value);
}

/** JSON in which a bigint keeps all its digits. */
export function jsonOf(value: unknown): string {
  if (typeof value === "bigint") return String(value);
  if (Number.isFinite(value)) return numberText(value as number);
  if (typeof value !== "object" || value === null) return JSON.stringify(value) ?? "null";
  return JSON.stringify(value, (_, inner) => typeof inner === "bigint" ? String(inner) : inner);
}

/** A table's rows as its filter and order give them. */
export function batchesOf(table: ColumnTable): Batches {
  const names = table.columnNames();
  const rows = table.indices();
  function* values(): Generator<unknown[][]> {
    for (let start = 0; start < rows.length; start += BATCH_ROWS) {
      const some = Array.from(rows.subarray(start, start + BATCH_ROWS));
      yield names.map((name) => table.column(name)!)
        .map((column) => some.map((row) => orNull(column.at(row))));
    }
  }
  return {
    columns: names.map((name) => ({ name, kind: kindOf(table.array(name) as unknown[]) })),
    values: values(),
  };
}
