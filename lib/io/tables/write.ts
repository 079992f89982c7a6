import { extname } from "node:path";
import type { ColumnTable } from "arquero";
import { replaceFile, writeAll } from "../bytes/atomic.ts";
import { UsageError } from "../errors.ts";
import { removeOnSignal } from "../signals.ts";
import { type Batches, batchesOf } from "./batches.ts";
import { csvChunks, jsonChunks } from "./write_text.ts";

/** A format that tables are written in. */
export type TableFormat = "csv" | "json" | "arrow" | "parquet";
export const TABLE_FORMATS: readonly TableFormat[] = ["csv", "json", "arrow", "parquet"];

/** The path that stands for standard output. */
export const STANDARD_OUTPUT = "-";

const FORMAT_OF_ENDING: Record<string, TableFormat> = {
  ".csv": "csv",
  ".json": "json",
  ".arrow": "arrow",
  ".feather": "arrow",
  ".parquet": "parquet",
};
const NEUTRAL_ENDINGS = ["", ".txt"];

/** The format that a path's ending stands for. An ending such as `.xlsx` would mislead, so throws. */
export function formatOf(path: string, neutral: TableFormat = "csv"): TableFormat {
  const ending = extname(path).toLowerCase();
  if (NEUTRAL_ENDINGS.includes(ending)) return neutral;
  if (ending in FORMAT_OF_ENDING) return FORMAT_OF_ENDING[ending];
  throw new UsageError(
    `${path}: cannot tell the format from "${ending}". ` +
      `End the name in ${Object.keys(FORMAT_OF_ENDING).join(", ")}, or name the format.`,
  );
}

async function chunksOf(batches: Batches, format: TableFormat): Promise<Iterable<Uint8Array>> {
  if (format === "csv") return csvChunks(batches);
  if (format === "json") return jsonChunks(batches);
  if (!TABLE_FORMATS.includes(format)) {
    throw new UsageError(`No format "${format}". Choose from ${TABLE_FORMATS.join(", ")}.`);
  }
  const { arrowChunks, parquetChunks } = await import("./write_binary.ts");
  return format === "arrow" ? arrowChunks(batches) : parquetChunks(batches);
}

async function writeChunks(path: string, chunks: Iterable<Uint8Array>): Promise<void> {
  const pour = async (sink: Parameters<typeof writeAll>[0]) => {
    for (const chunk of chunks) await writeAll(sink, chunk);
  };
  const fill = async (file: string) => {
    using sink = await Deno.open(file, { write: true, create: true });
    await pour(sink);
  };
  if ([STANDARD_OUTPUT, "/dev/stdout"].includes(path)) return await pour(Deno.stdout);
  const existing = await Deno.stat(path).catch(() => null);
  const isPipeOrDevice = existing && !existing.isFile && !existing.isDirectory;
  if (isPipeOrDevice) return await fill(path);
  await replaceFile(path, async (temporary) => {
    using _cleanup = removeOnSignal(temporary);
    await fill(temporary);
  });
}

/** `writeTable`, for rows that are made a batch at a time. Gives the number of rows. */
export async function writeBatches(
  batches: Batches,
  path: string,
  format: TableFormat = formatOf(path),
): Promise<number> {
  let rows = 0;
  function* counted(): Generator<unknown[][]> {
    for (const batch of batches.values) {
      rows += batch[0]?.length ?? 0;
      yield batch;
    }
  }
  await writeChunks(path, await chunksOf({ columns: batches.columns, values: counted() }, format));
  return rows;
}

/**
 * Writes an Arquero table as CSV, JSON, Arrow or Parquet, by the path's ending unless `format` is
 * given. The file appears whole or not at all. The path `-` is standard output.
 */
export async function writeTable(
  table: ColumnTable,
  path: string,
  format?: TableFormat,
): Promise<void> {
  await writeBatches(batchesOf(table), path, format);
}
