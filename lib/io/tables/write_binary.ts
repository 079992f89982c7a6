import * as arrow from "@uwdata/flechette";
import { ByteWriter, ParquetWriter, schemaFromColumnData } from "hyparquet-writer";
import { type Batches, type Kind, textOf } from "./batches.ts";

const ARROW_TYPES = {
  integer: arrow.int64(),
  float: arrow.float64(),
  boolean: arrow.bool(),
  time: arrow.timestamp(arrow.TimeUnit.MILLISECOND, "UTC"),
  text: arrow.utf8(),
};
const PARQUET_TYPES = {
  integer: "INT64",
  float: "DOUBLE",
  boolean: "BOOLEAN",
  time: "TIMESTAMP",
  text: "STRING",
} as const;

function typed(values: unknown[], kind: Kind): unknown[] {
  if (kind === "boolean" || kind === "time") return values;
  const convert = { integer: BigInt, float: Number, text: textOf }[kind];
  return values.map((value) => value === null ? null : convert(value as number));
}

/** The Arrow IPC file format, also known as Feather. Only the packed columns are held in memory. */
export function* arrowChunks({ columns, values }: Batches): Generator<Uint8Array> {
  const pack = (batch: unknown[][]) =>
    columns.map(({ kind }, i) => arrow.columnFromArray(typed(batch[i], kind), ARROW_TYPES[kind]));
  const packed = Array.from(values, pack);
  const whole = columns.map(({ name, kind }, i): [string, arrow.Column<unknown>] => [
    name,
    new arrow.Column(packed.flatMap((batch) => batch[i].data), ARROW_TYPES[kind]),
  ]);
  yield arrow.tableToIPC(arrow.tableFromColumns(whole), { format: "file" })!;
}

/** Parquet with Snappy, a row group to a batch, each given as soon as it is made. */
export function* parquetChunks({ columns, values }: Batches): Generator<Uint8Array> {
  const writer = new ByteWriter();
  const schema = schemaFromColumnData({
    columnData: columns.map(({ name, kind }) => ({ name, data: [], type: PARQUET_TYPES[kind] })),
  });
  const parquet = new ParquetWriter({ writer, schema });
  for (const batch of values) {
    const columnData = columns.map(({ name, kind }, i) => ({ name, data: typed(batch[i], kind) }));
    parquet.write({ columnData, rowGroupSize: Infinity });
    yield new Uint8Array(writer.getBuffer());
    // The writer's `offset` goes on counting through the file, as for its own files.
    writer.index = 0;
  }
  parquet.finish();
  yield new Uint8Array(writer.getBuffer());
}
