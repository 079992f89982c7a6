import { type ColumnTable, table } from "arquero";
import { batchesOf, type Kind } from "../io/tables/batches.ts";
import { type Bundle, DISPLAY } from "./display.ts";
import { tableBundle } from "./tables.ts";

/** @ignore Danfo.js documents it. */
type DataFrame = import("danfojs").DataFrame;
/** @ignore Danfo.js documents it. */
type Series = import("danfojs").Series;

const DTYPES: Record<Kind, string> = {
  integer: "int32",
  float: "float32",
  boolean: "boolean",
  time: "string",
  text: "string",
};

/** Danfo.js takes a second and hundreds of megabytes to load, so only a first use loads it. */
async function loadDanfo(): Promise<typeof import("danfojs")> {
  const danfo = await import("danfojs");
  // Methods return instances of classes that are not exported, so this goes on the common base.
  let base = danfo.DataFrame.prototype;
  while (Object.getPrototypeOf(base) !== Object.prototype) base = Object.getPrototypeOf(base);
  Object.assign(base, {
    [DISPLAY](this: DataFrame | Series): Bundle {
      return tableBundle(fromDanfo(this));
    },
  });
  return danfo;
}

/** Danfo's sums and means pass over NaN, but would count null as 0. */
function danfoValue(value: unknown, kind: Kind): unknown {
  if (kind === "integer" || kind === "float") return Number(value ?? NaN);
  return value instanceof Date ? value.toISOString() : value;
}

/** An Arquero table as a Danfo.js frame, which shows itself in a notebook as a table does. */
export async function toDanfo(source: ColumnTable): Promise<DataFrame> {
  const { DataFrame } = await loadDanfo();
  const { columns, values } = batchesOf(source);
  const rows = Array.from(values).flatMap((batch) =>
    batch[0].map((_, row) => columns.map(({ kind }, i) => danfoValue(batch[i][row], kind)))
  );
  return new DataFrame(rows, {
    columns: columns.map(({ name }) => name),
    dtypes: columns.map(({ kind }) => DTYPES[kind]),
  });
}

/** A Danfo.js frame or series as an Arquero table. An index of labels becomes a column, `index`. */
export function fromDanfo(frame: DataFrame | Series): ColumnTable {
  const rows =
    (frame.$isSeries ? frame.values.map((value) => [value]) : frame.values) as unknown[][];
  const columns = frame.columns.map((name, i): [string, unknown[]] => [
    String(name),
    rows.map((row) => Number.isNaN(row[i]) ? null : row[i] ?? null),
  ]);
  const labelled = frame.index.some((label) => typeof label !== "number");
  if (labelled && !frame.columns.includes("index")) columns.unshift(["index", [...frame.index]]);
  return table(Object.fromEntries(columns), columns.map(([name]) => name));
}
