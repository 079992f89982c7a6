import { type ColumnTable, table } from "arquero";

/** A table of `rows` with a column for each function. It has its columns even with no rows. */
export function tableOf<Row>(
  rows: readonly Row[],
  columns: Record<string, (row: Row) => unknown>,
): ColumnTable {
  return table(
    Object.fromEntries(
      Object.entries(columns).map(([name, of]) => [
        name,
        rows.map((row) => of(row)),
      ]),
    ),
  );
}
