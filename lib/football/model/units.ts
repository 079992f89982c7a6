/** Which tables have their places in metres. Those of `events`, and users' own, run from 0 to 100. */
import type { ColumnTable } from "arquero";

/** Arquero hands a table's parameters on through every verb, so the unit is kept in one. */
const PARAMETER = "y_in_metres";

type Source = () => ArrayLike<number>;

function source(data: unknown): Source | undefined {
  const table = data as Partial<ColumnTable> | null | undefined;
  return (table?.params?.() as Record<string, Source> | undefined)?.[PARAMETER];
}

/** Marks a table, and all that is made from it, as having its places in metres. */
export function inMetres<Table extends ColumnTable>(table: Table): Table {
  const across = table.column("y");
  table.params({ [PARAMETER]: () => across });
  return table;
}

/** Whether a table was marked, or rows have the columns that only those in metres have. */
export function isInMetres(data: unknown): boolean {
  if (source(data)) return true;
  const table = data as Partial<ColumnTable> | null | undefined;
  const columns = table?.columnNames?.() ?? Object.keys(Array.isArray(data) && data[0] || {});
  return columns.includes("match_id") && !columns.includes("subtype") &&
    ["possession", "p_scores"].some((name) => columns.includes(name));
}

/** Each row's `y` as it was when the table was made, or else as it is now. */
export function metresAcross(data: unknown): number[] {
  const [table, across] = [data as ColumnTable, source(data)?.()];
  return across && across.length === table.totalRows()
    ? Array.from(table.indices(), (row) => across[row])
    : Array.from(data as Iterable<{ y: number }>, ({ y }) => y);
}
