/**
 * Lays out local sources for Spark, as numbered files in one folder. Spark would otherwise choose
 * their order, skip a name that starts with `_`, and judge gzip by a file's ending.
 */
import { statSync } from "node:fs";
import { join, resolve } from "node:path";
import { constants, gunzipSync } from "node:zlib";
import { writeAll } from "../../../io/bytes/atomic.ts";
import { DugoutError } from "../../../io/errors.ts";
import { GZIP } from "../../../io/bytes/gzip.ts";
import { type Input, listInputs } from "../../../io/bytes/inputs.ts";
import { isBracketed, readBatches } from "../../../io/bytes/records.ts";
import { hasSignature, peek, seekableFile } from "../../../io/bytes/source.ts";
import { asUtf8 } from "../../../io/bytes/text.ts";
import { groupFiles } from "../../providers/files.ts";
import type { Provider, ReadOptions, SourceFile } from "../../providers/provider.ts";
import { NotAStreamError, readStream } from "../../providers/stream.ts";
import { taskLines } from "./files.ts";
import { TASKS_FILE } from "./rows.ts";

const HEAD_BYTES = 4096;
const NUMBER_DIGITS = 9;

/** The ending under which Spark can read the file where it lies, or null if it cannot. */
function endingInPlace({ name }: Input): string | null {
  let head: Uint8Array;
  try {
    const info = statSync(name);
    if (!info.isFile()) return null;
    head = seekableFile(name, info.size).read(0, Math.min(info.size, HEAD_BYTES));
  } catch {
    // It is an archive's entry, or a pipe.
    return null;
  }
  const packed = hasSignature(head, GZIP);
  const text = packed ? gunzipSync(head, { finishFlush: constants.Z_SYNC_FLUSH }) : head;
  // UTF-16 has zeros, and so has the header of a second gzip.
  if (text.includes(0) || isBracketed(text)) return null;
  return packed ? ".gz" : ".txt";
}

/** The input as UTF-8 with one record a line. */
async function* asLines(input: Input): AsyncGenerator<Uint8Array> {
  const { head, stream } = await peek(asUtf8(input.chunks()), (head) => head.length >= HEAD_BYTES);
  if (!isBracketed(head)) return yield* stream;
  for await (const batches of readBatches(stream, input.name)) {
    const lines = batches.flatMap(({ records }) => records).map(({ text, line, fault }) => {
      if (fault) throw new DugoutError(`${input.name}, line ${line}: ${fault}`);
      return `${text.replace(/[\r\n]/g, " ")}\n`;
    });
    yield new TextEncoder().encode(lines.join(""));
  }
}

async function place(input: Input, stem: string): Promise<string> {
  const ending = endingInPlace(input);
  const path = stem + (ending ?? ".txt");
  // Where the file system has no links, a copy will do.
  if (ending) {
    await Deno.symlink(resolve(input.name), path).catch(() => Deno.copyFile(input.name, path));
  } else {
    using file = await Deno.open(path, { write: true, createNew: true });
    for await (const chunk of asLines(input)) await writeAll(file, chunk);
  }
  return path;
}

/** Throws as a local ingest would for the wrong file, having read only up to the first record. */
async function checkIsStream(path: string, name: string): Promise<void> {
  const [input] = await listInputs([path]);
  async function* smallPieces(): AsyncGenerator<Uint8Array> {
    for await (const chunk of input.chunks()) {
      for (let at = 0; at < chunk.length; at += HEAD_BYTES) {
        yield chunk.subarray(at, at + HEAD_BYTES);
      }
    }
  }
  for await (const _ of readStream(smallPieces(), name)) return;
}

/** Puts in `folder` the files of the providers whose matches are no stream, if there are any. */
export async function stageMatchFiles(
  claims: ReadonlyMap<Provider, SourceFile[]>,
  folder: string,
  options: ReadOptions,
): Promise<void> {
  if (claims.size === 0) return;
  using file = await Deno.open(join(folder, TASKS_FILE), { write: true, createNew: true });
  for (const [provider, files] of claims) {
    for await (const line of taskLines(provider, await groupFiles(provider, files), options)) {
      await writeAll(file, new TextEncoder().encode(line));
    }
  }
}

/** Puts `streams` in `folder`, and gives their names by number. */
export async function stage(
  streams: readonly SourceFile[],
  folder: string,
  onNotice: (message: string) => void,
): Promise<string[]> {
  await Deno.mkdir(folder, { recursive: true });
  const names: string[] = [];
  for (const input of streams) {
    const stem = join(folder, String(names.length).padStart(NUMBER_DIGITS, "0"));
    const path = await place(input, stem);
    try {
      await checkIsStream(path, input.name);
      names.push(input.name);
    } catch (error) {
      if (input.named || !(error instanceof NotAStreamError)) throw error;
      onNotice(`Skipped ${input.name}: it holds no match record or event.`);
      await Deno.remove(path);
    }
  }
  return names;
}
