/** Tables whose rows have a type, and whose columns say what they hold. */
import { type ColumnTable, table } from "arquero";
import { BATCH_ROWS, type Batches, type Kind } from "./batches.ts";

/**
 * Arquero's verbs add and drop columns in ways that types cannot follow.
 * @internal
 */
// deno-lint-ignore no-explicit-any
type Unknown = any;

// deno-fmt-ignore
type Reshaping =
  | "assign" | "count" | "cross" | "derive" | "fold" | "impute" | "join" | "join_full" | "join_left"
  | "join_right" | "lookup" | "pivot" | "rename" | "rollup" | "select" | "spread" | "unroll";

/** @internal */
interface Rows<Row> {
  object(row?: number): Row;
  objects(options?: Parameters<ColumnTable["objects"]>[0]): Row[];
  filter(criteria: (row: Row, params: Unknown) => unknown): this;
  [Symbol.iterator](): Iterator<Row>;
}

/**
 * After a verb that changes the columns, a row may be read by any name.
 * @internal
 */
type Reshaped = { [Verb in Reshaping]: (...args: Parameters<ColumnTable[Verb]>) => TypedTable };

/** An Arquero table whose `objects()`, `object()` and `filter()` know their rows. */
export type TypedTable<Row = Unknown> = Rows<Row> & Reshaped & ColumnTable;

/** What a column holds, what it means, and how to read it from an `Item`. */
export type Column<Item, Value = unknown> = readonly [
  kind: Kind,
  meaning: string,
  read: (item: Item) => Value,
];

/** Columns by name, in their order. */
export type Columns<Item> = Record<string, Column<Item>>;

/** The row that these columns make. */
export type RowType<Of extends Columns<never>> = { [Name in keyof Of]: ReturnType<Of[Name][2]> };

/** A table with a row for each item. It has its columns even with no rows. */
export function typedTable<Item, Of extends Columns<Item>>(
  items: Iterable<Item>,
  columns: Of,
): TypedTable<RowType<Of>> {
  const reads = Object.values(columns).map(([, , read]) => read);
  const cells = reads.map((): unknown[] => []);
  for (const item of items) {
    for (let i = 0; i < reads.length; i++) cells[i].push(reads[i](item));
  }
  const named = Object.keys(columns).map((name, i) => [name, cells[i]]);
  return table(Object.fromEntries(named)) as TypedTable;
}

/** The same rows, some groups of items at a time, so that they need not all fit in memory. */
export function typedBatches<Item>(
  groups: Iterable<readonly Item[]>,
  columns: Columns<Item>,
): Batches {
  const cells = (items: Item[]) =>
    Object.values(columns).map(([, , read]) => items.map((item) => read(item)));
  function* values(): Generator<unknown[][]> {
    let items: Item[] = [];
    for (const group of groups) {
      items = items.concat(group);
      if (items.length >= BATCH_ROWS) yield cells(items.splice(0));
    }
    if (items.length > 0) yield cells(items);
  }
  return {
    columns: Object.entries(columns).map(([name, [kind]]) => ({ name, kind })),
    values: values(),
  };
}
