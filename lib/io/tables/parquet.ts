import { brotliDecompressSync, gunzipSync, zstdDecompressSync } from "node:zlib";
import { type FileMetaData, parquetMetadata, parquetReadObjects, parquetSchema } from "hyparquet";
import type { Input } from "../bytes/inputs.ts";
import { DugoutError, messageOf } from "../errors.ts";
import { LIMITS, mebibytes } from "../limits.ts";
import { columnKey, CsvTable } from "./csv_table.ts";

/** What a cell of a table takes as text, give or take. */
const CELL_BYTES = 8;

const unpacker =
  (unpack: (bytes: Uint8Array, options: { maxOutputLength: number }) => Uint8Array) =>
  (bytes: Uint8Array, length: number): Uint8Array =>
    new Uint8Array(unpack(bytes, { maxOutputLength: Math.max(length, 1) }));

/** Snappy is built in. */
const COMPRESSORS = {
  GZIP: unpacker(gunzipSync),
  BROTLI: unpacker(brotliDecompressSync),
  ZSTD: unpacker(zstdDecompressSync),
};

function cellText(value: unknown): string {
  if (value instanceof Date) return value.toJSON() ?? "";
  return value == null || typeof value === "object" ? "" : String(value).trim();
}

/** Records as a table of these columns, which reads as if it were a CSV file. A line is a record. */
export function recordsAsTable(
  records: readonly Record<string, unknown>[],
  columns: string[],
  source: string,
): CsvTable {
  const rows = records.map((record, i) => ({
    line: i + 1,
    cells: columns.map((name) => cellText(record[name])),
  }));
  return new CsvTable(source, columns, rows, ",");
}

/** Hands `read` a Parquet file with its columns' names, and names the file in any failure. */
async function withParquet<T>(
  input: Input,
  read: (file: ArrayBuffer, metadata: FileMetaData, columns: string[]) => Promise<T>,
): Promise<T> {
  const file = new Uint8Array(await input.bytes()).buffer;
  try {
    const metadata = parquetMetadata(file);
    const columns = parquetSchema(metadata).children.map(({ element }) => element.name);
    return await read(file, metadata, columns);
  } catch (error) {
    throw new DugoutError(`${input.name}: cannot be read as Parquet: ${messageOf(error)}`);
  }
}

export function parquetColumns(input: Input): Promise<string[]> {
  return withParquet(input, (_file, _metadata, columns) => Promise.resolve(columns));
}

/** Those of the `wanted` columns that a Parquet file has, under the limits of a CSV file. */
export function readParquet(input: Input, wanted: readonly string[]): Promise<CsvTable> {
  const keys = wanted.map(columnKey);
  return withParquet(input, async (file, metadata, all) => {
    const columns = all.filter((name) => keys.includes(columnKey(name)));
    const [bytes, rows] = (["total_byte_size", "num_rows"] as const)
      .map((key) => metadata.row_groups.reduce((sum, group) => sum + Number(group[key]), 0));
    if (Math.max(bytes, rows * columns.length * CELL_BYTES) > LIMITS.wholeFileBytes) {
      throw new Error(`it unpacks to more than ${mebibytes(LIMITS.wholeFileBytes)}; split it`);
    }
    const records = columns.length === 0
      ? []
      : await parquetReadObjects({ file, metadata, columns, compressors: COMPRESSORS });
    return recordsAsTable(records, columns, input.name);
  });
}
