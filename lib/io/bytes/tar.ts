import { DugoutError } from "../errors.ts";
import { hasSignature, readRange, type Seekable, type Source } from "./source.ts";
import { decodeText } from "./text.ts";

/** A tar archive is made of blocks of this size, and the first tells that it is one. */
export const TAR_BLOCK = 512;
const MAGIC_OFFSET = 257;
const CHECKSUM = { from: 148, to: 156 };
const SPACE = 32;
const LONGEST_NAME_RECORD = 65_536;

/** Whether `head` starts a POSIX or GNU tar archive. */
export function isTar(head: Uint8Array): boolean {
  return ["ustar\0", "ustar  \0"].some((magic) => hasSignature(head, magic, MAGIC_OFFSET));
}

function field(bytes: Uint8Array, from: number, to: number): string {
  const part = bytes.subarray(from, to);
  return decodeText(part.includes(0) ? part.subarray(0, part.indexOf(0)) : part);
}

function readHeader(
  file: Seekable,
  at: number,
): { path: string; size: number; type: string } | null {
  const header = file.read(at, TAR_BLOCK);
  if (header.every((byte) => byte === 0)) return null;
  const checksum = parseInt(field(header, CHECKSUM.from, CHECKSUM.to), 8);
  const sum = header.fill(SPACE, CHECKSUM.from, CHECKSUM.to).reduce((a, b) => a + b, 0);
  const size = parseInt(field(header, 124, 136), 8);
  if (sum !== checksum || !(size >= 0)) {
    throw new DugoutError(`${file.name}: the tar archive is damaged at byte ${at}`);
  }
  const prefix = hasSignature(header, "ustar\0", MAGIC_OFFSET) ? field(header, 345, 500) : "";
  const path = (prefix && `${prefix}/`) + field(header, 0, 100);
  return { path, size, type: field(header, 156, 157) || "0" };
}

/** The regular files in a tar archive. Links are left out. */
export function tarEntries(file: Seekable): Source[] {
  const entries: Source[] = [];
  let longPath: string | undefined;
  for (let at = 0, header; (header = readHeader(file, at));) {
    const { size, type } = header;
    const start = at + TAR_BLOCK;
    if (type === "L" || type === "x") {
      // GNU and POSIX each put a long name in an entry of its own, before the file.
      const record = field(file.read(start, Math.min(size, LONGEST_NAME_RECORD)), 0, size);
      longPath = type === "L" ? record : /^\d+ path=(.*)$/m.exec(record)?.[1];
    } else {
      const name = `${file.name}/${(longPath ?? header.path).replace(/^\.\//, "")}`;
      if (type === "0") entries.push({ name, size, chunks: () => readRange(file, start, size) });
      longPath = undefined;
    }
    at = start + Math.ceil(size / TAR_BLOCK) * TAR_BLOCK;
  }
  return entries;
}
