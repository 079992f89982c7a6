import { DugoutError, messageOf } from "../errors.ts";
import { LIMITS, mebibytes } from "../limits.ts";

/** The most that one chunk holds. */
export const CHUNK_BYTES = 2 ** 20;

/** Bytes as they lie in a file, a pipe or an archive, before their kind is known. */
export interface Source {
  name: string;
  /** Set for a regular file. */
  path?: string;
  size?: number;
  /** A pipe, or something unpacked from one, which can be read only once. */
  once?: boolean;
  chunks(): AsyncIterable<Uint8Array>;
  /** A quicker way to all of the bytes than joining the chunks. */
  whole?(): Uint8Array;
}

/** Bytes that can be read at any offset, as an archive's index needs. */
export interface Seekable {
  name: string;
  size: number;
  /** A fresh copy of exactly `length` bytes. */
  read(offset: number, length: number): Uint8Array;
}

/** The system's refusal to read `name`, in the user's terms. */
export function unreadable(name: string, error: unknown): DugoutError {
  if (error instanceof DugoutError) return error;
  const cause = error instanceof Deno.errors.NotFound
    ? "no such file or folder"
    : `cannot be read: ${messageOf(error).replace(/ \(os error.*/s, "")}`;
  return new DugoutError(`${name}: ${cause}`, { cause: error });
}

/** The pieces as one fresh array. */
export function concat(pieces: readonly Uint8Array[]): Uint8Array {
  const all = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    all.set(piece, offset);
    offset += piece.length;
  }
  return all;
}

/** Refuses to hold more than `LIMITS.wholeFileBytes` in memory. */
export function checkWholeSize(name: string, size: number): void {
  if (size <= LIMITS.wholeFileBytes) return;
  const limit = mebibytes(LIMITS.wholeFileBytes);
  throw new DugoutError(`${name}: larger than ${limit}, the limit for a file that is read whole`);
}

/** All of a source's bytes. */
export async function readWhole(source: Source): Promise<Uint8Array> {
  checkWholeSize(source.name, source.size ?? 0);
  if (source.whole) return source.whole();
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of source.chunks()) {
    checkWholeSize(source.name, size += chunk.length);
    pieces.push(chunk);
  }
  return pieces.length === 1 ? pieces[0] : concat(pieces);
}

async function* readChunks(name: string, path: string | null): AsyncGenerator<Uint8Array> {
  let file: Deno.FsFile | undefined;
  try {
    if (path !== null) file = await Deno.open(path);
    let buffer = new Uint8Array(CHUNK_BYTES);
    for (let count; (count = await (file ?? Deno.stdin).read(buffer)) !== null;) {
      // A full buffer is handed over; a short read is copied, so that it does not pin a mebibyte.
      const full = count === buffer.length;
      yield full ? buffer : buffer.slice(0, count);
      if (full) buffer = new Uint8Array(CHUNK_BYTES);
    }
  } catch (error) {
    throw unreadable(name, error);
  } finally {
    file?.close();
  }
}

/** A regular file. */
export function fileSource(path: string, size: number): Source {
  const whole = (): Uint8Array => {
    try {
      return Deno.readFileSync(path);
    } catch (error) {
      throw unreadable(path, error);
    }
  };
  return { name: path, path, size, whole, chunks: () => readChunks(path, path) };
}

/** A named pipe or device, or standard input if `path` is null. */
export function pipeSource(path: string | null): Source {
  const name = path ?? "standard input";
  return { name, once: true, chunks: () => readChunks(name, path) };
}

function checkRange(name: string, size: number, offset: number, length: number): void {
  if (offset >= 0 && length >= 0 && offset + length <= size) return;
  throw new DugoutError(`${name}: the archive is cut short or damaged; fetch or copy it again`);
}

/** Random access to a file. No handle stays open between reads, so nothing has to be closed. */
export function seekableFile(path: string, size: number): Seekable {
  const read = (offset: number, length: number): Uint8Array => {
    checkRange(path, size, offset, length);
    try {
      using file = Deno.openSync(path);
      file.seekSync(offset, Deno.SeekMode.Start);
      const bytes = new Uint8Array(length);
      for (let done = 0; done < length;) {
        const count = file.readSync(bytes.subarray(done));
        if (count === null) throw new DugoutError(`${path}: the file shrank while it was read`);
        done += count;
      }
      return bytes;
    } catch (error) {
      throw unreadable(path, error);
    }
  };
  return { name: path, size, read };
}

/** Random access to bytes in memory. */
export function seekableBytes(name: string, bytes: Uint8Array): Seekable {
  const read = (offset: number, length: number): Uint8Array => {
    checkRange(name, bytes.length, offset, length);
    return bytes.slice(offset, offset + length);
  };
  return { name, size: bytes.length, read };
}

/** A stretch of `file`, chunk by chunk. */
export async function* readRange(
  file: Seekable,
  offset: number,
  length: number,
): AsyncGenerator<Uint8Array> {
  for (let done = 0; done < length; done += CHUNK_BYTES) {
    yield file.read(offset + done, Math.min(CHUNK_BYTES, length - done));
  }
}

/**
 * Reads the start of `chunks` until `enough` is content, and returns it with the whole stream, that
 * start included. A failure waits in the stream, behind the bytes that came before it.
 */
export async function peek(
  chunks: AsyncIterable<Uint8Array>,
  enough: (head: Uint8Array) => boolean,
): Promise<{ head: Uint8Array; stream: AsyncGenerator<Uint8Array>; close(): Promise<unknown> }> {
  const iterator = chunks[Symbol.asyncIterator]();
  const close = async (): Promise<unknown> => await iterator.return?.();
  let head: Uint8Array = new Uint8Array(0);
  let failure: unknown;
  try {
    while (!enough(head)) {
      const next = await iterator.next();
      if (next.done) break;
      head = head.length === 0 ? next.value : concat([head, next.value]);
    }
  } catch (error) {
    failure = error;
  }
  async function* stream(): AsyncGenerator<Uint8Array> {
    try {
      if (head.length > 0) yield head;
      if (failure) throw failure;
      for (let next; !(next = await iterator.next()).done;) yield next.value;
    } finally {
      await close();
    }
  }
  return { head, stream: stream(), close };
}

/** Whether `bytes` holds `signature`, one character a byte, at `offset`. */
export function hasSignature(bytes: Uint8Array, signature: string, offset = 0): boolean {
  return [...signature].every((byte, index) => bytes[offset + index] === byte.charCodeAt(0));
}
