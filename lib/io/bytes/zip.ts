import { crc32, inflateRawSync } from "node:zlib";
import { DugoutError } from "../errors.ts";
import { inflate, inflateError } from "./gzip.ts";
import { checkWholeSize, readRange, type Seekable, type Source } from "./source.ts";
import { decodeText } from "./text.ts";
import { checkUnpacked, type UnpackBudget } from "./unpack_budget.ts";

// Signatures, sizes and field offsets are those of PKWARE's APPNOTE.TXT, section 4.3.
const LOCAL_HEADER = { signature: 0x04034b50, size: 30 };
const INDEX_HEADER = { signature: 0x02014b50, size: 46 };
const END_RECORD = { signature: 0x06054b50, size: 22 };
const END_LOCATOR_64 = { signature: 0x07064b50, size: 20 };
const END_RECORD_64 = { signature: 0x06064b50, size: 56 };
const LONGEST_COMMENT = 0xffff;
const SEE_ZIP64 = 0xffffffff;
const ZIP64_FIELD = 1;
const ENCRYPTED_FLAG = 1;
const STORED = 0;
const DEFLATED = 8;
const SMALLEST_ZLIB_BUFFER = 64;

interface Entry {
  path: string;
  flags: number;
  method: number;
  crc: number;
  size: number;
  packedSize: number;
  offset: number;
}

function damaged(name: string, cause: string): DugoutError {
  return new DugoutError(`${name}: ${cause}; fetch or copy the zip archive again`);
}

function viewOf(file: Seekable, offset: number, length: number): DataView {
  return new DataView(file.read(offset, length).buffer);
}

const u16 = (view: DataView, at: number): number => view.getUint16(at, true);
const u32 = (view: DataView, at: number): number => view.getUint32(at, true);
const u64 = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));

/** Where the index lies, from the record that ends the archive. */
function findIndex(file: Seekable): { offset: number; size: number; count: number } {
  const length = Math.min(file.size, END_LOCATOR_64.size + END_RECORD.size + LONGEST_COMMENT);
  const tail = viewOf(file, file.size - length, length);
  let at = length - END_RECORD.size;
  while (at >= 0 && u32(tail, at) !== END_RECORD.signature) at--;
  if (at < 0) throw damaged(file.name, "cut short, as its index is missing");
  const locator = at - END_LOCATOR_64.size;
  if (locator < 0 || u32(tail, locator) !== END_LOCATOR_64.signature) {
    return { count: u16(tail, at + 10), size: u32(tail, at + 12), offset: u32(tail, at + 16) };
  }
  const end = viewOf(file, u64(tail, locator + 8), END_RECORD_64.size);
  if (u32(end, 0) !== END_RECORD_64.signature) throw damaged(file.name, "its index is damaged");
  return { count: u64(end, 32), size: u64(end, 40), offset: u64(end, 48) };
}

/** Fills in the numbers that did not fit in 32 bits, from the extra fields in `from..to`. */
function widen(entry: Entry, index: DataView, from: number, to: number): void {
  for (let at = from; at + 4 <= to; at += 4 + u16(index, at + 2)) {
    if (u16(index, at) !== ZIP64_FIELD) continue;
    const wide = (["size", "packedSize", "offset"] as const).filter((k) => entry[k] === SEE_ZIP64);
    wide.forEach((key, place) => entry[key] = u64(index, at + 4 + 8 * place));
  }
}

function readIndex(file: Seekable): Entry[] {
  const { offset, size, count } = findIndex(file);
  checkWholeSize(file.name, Math.min(size, file.size));
  const index = viewOf(file, offset, size);
  const entries: Entry[] = [];
  for (let at = 0; at < size;) {
    if (u32(index, at) !== INDEX_HEADER.signature) throw damaged(file.name, "its index is damaged");
    const name = new Uint8Array(index.buffer, at + INDEX_HEADER.size, u16(index, at + 28));
    const entry = {
      path: decodeText(name).replaceAll("\\", "/"),
      flags: u16(index, at + 8),
      method: u16(index, at + 10),
      crc: u32(index, at + 16),
      packedSize: u32(index, at + 20),
      size: u32(index, at + 24),
      offset: u32(index, at + 42),
    };
    const extra = at + INDEX_HEADER.size + name.length;
    widen(entry, index, extra, extra + u16(index, at + 30));
    entries.push(entry);
    at = extra + u16(index, at + 30) + u16(index, at + 32);
  }
  // Some writers let the 16-bit count wrap round.
  if ((entries.length - count) % 0x10000 !== 0) throw damaged(file.name, "its index is damaged");
  return entries;
}

/** Where the entry's data starts, once it is known to be of a kind that can be read. */
function dataOffset(file: Seekable, entry: Entry, name: string): number {
  if (entry.flags & ENCRYPTED_FLAG) {
    throw new DugoutError(`${name}: encrypted; unpack the archive with its password first`);
  }
  if (entry.method !== STORED && entry.method !== DEFLATED) {
    throw new DugoutError(
      `${name}: packed by zip method ${entry.method}, and only deflate is read; unpack it first`,
    );
  }
  const header = viewOf(file, entry.offset, LOCAL_HEADER.size);
  if (u32(header, 0) !== LOCAL_HEADER.signature) throw damaged(name, "its header is damaged");
  return entry.offset + LOCAL_HEADER.size + u16(header, 26) + u16(header, 28);
}

function inflateWhole(name: string, packed: Uint8Array, size: number): Uint8Array {
  try {
    const room = Math.max(size + 1, SMALLEST_ZLIB_BUFFER);
    const bytes = inflateRawSync(packed, { chunkSize: room, maxOutputLength: room });
    return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
  } catch (error) {
    throw inflateError(name, error);
  }
}

function entrySource(file: Seekable, entry: Entry): Source {
  const name = `${file.name}/${entry.path}`;
  const verify = (size: number, crc: number): void => {
    if (size !== entry.size) throw damaged(name, "its size is not what the index says");
    if (crc !== entry.crc) throw damaged(name, "its checksum (CRC) is wrong");
  };
  async function* chunks(): AsyncGenerator<Uint8Array> {
    const packed = readRange(file, dataOffset(file, entry, name), entry.packedSize);
    let [size, crc] = [0, 0];
    for await (const chunk of entry.method === STORED ? packed : inflate(name, packed)) {
      // The limits were checked against the index, so an entry must not outgrow it.
      if ((size += chunk.length) > entry.size) break;
      crc = crc32(chunk, crc);
      yield chunk;
    }
    verify(size, crc);
  }
  function whole(): Uint8Array {
    const packed = file.read(dataOffset(file, entry, name), entry.packedSize);
    const bytes = entry.method === STORED ? packed : inflateWhole(name, packed, entry.size);
    verify(bytes.length, crc32(bytes));
    return bytes;
  }
  return { name, size: entry.size, chunks, whole };
}

/** The files in a zip archive. Only the index is read, and a bomb is refused from that alone. */
export function zipEntries(file: Seekable, budget: UnpackBudget): Source[] {
  let entries: Entry[];
  try {
    entries = readIndex(file);
  } catch (error) {
    throw error instanceof RangeError ? damaged(file.name, "its index is damaged") : error;
  }
  return entries.filter((entry) => !entry.path.endsWith("/")).map((entry) => {
    const source = entrySource(file, entry);
    checkUnpacked(source.name, entry.size, entry.packedSize);
    budget.spend(entry.size);
    return source;
  });
}
