import { type ColumnTable, table } from "arquero";
import { batchesOf, type Kind } from "../io/tables/batches.ts";
import { type Bundle, DISPLAY } from "./display.ts";
import { tableBundle } from "./tables.ts";

/** A Danfo.js frame or series. It has no type here, as checking one would fetch the package. */
// deno-lint-ignore no-explicit-any
export type Frame = any;

const DTYPES: Record<Kind, string> = {
  integer: "int32",
  float: "float32",
  boolean: "boolean",
  time: "string",
  text: "string",
};

/** Only a first use fetches and loads it. */
async function loadDanfo(): Promise<{ DataFrame: new (rows: unknown, options: object) => Frame }> {
  const danfo = await import(new URL("danfojs.ts", import.meta.url).href);
  // Methods return instances of classes that are not exported, so this goes on the common base.
  let base = danfo.DataFrame.prototype;
  while (Object.getPrototypeOf(base) !== Object.prototype) base = Object.getPrototypeOf(base);
  Object.assign(base, {
    [DISPLAY](this: Frame): Bundle {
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
export async function toDanfo(source: ColumnTable): Promise<Frame> {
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
export function fromDanfo(frame: Frame): ColumnTable {
  const values: unknown[] = frame.values;
  const [names, labels]: unknown[][] = [frame.columns, frame.index];
  const rows = (frame.$isSeries ? values.map((value) => [value]) : values) as unknown[][];
  const columns = names.map((name, i): [string, unknown[]] => [
    String(name),
    rows.map((row) => Number.isNaN(row[i]) ? null : row[i] ?? null),
  ]);
  const labelled = labels.some((label) => typeof label !== "number");
  if (labelled && !names.includes("index")) columns.unshift(["index", [...labels]]);
  return table(Object.fromEntries(columns), columns.map(([name]) => name));
}
