import { Buffer, isUtf8 } from "node:buffer";
import { DugoutError } from "../errors.ts";
import { LIMITS, mebibytes } from "../limits.ts";
import { decodeLegacy } from "./text.ts";

/** The text of one JSON record and the line that it starts on. `fault` says why it is unusable. */
export interface RawRecord {
  text: string;
  line: number;
  /** Its number in a JSON array, where one line may hold them all. */
  element?: number;
  fault?: string;
  /** A lesser fault, with which it is still used. */
  warning?: string;
}

/** A stretch of a stream that needs nothing before or after it, so that any thread can read it. */
export interface Batch {
  /** Records that are cut out already. */
  records: RawRecord[];
  /** Whole lines that follow them, from line break to line break, left for `forEachRecord` to decode. */
  lines?: Uint8Array;
}

/** Cuts UTF-8 bytes, arriving in pieces of any size, into batches. */
interface Splitter {
  push(chunk: Uint8Array): Batch;
  /** What is left when the bytes end. */
  end(): Batch;
}

const [LF, CR, QUOTE, BACKSLASH, COMMA] = [...'\n\r"\\,'].map((c) => c.charCodeAt(0));
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [..."[]{}"].map((c) => c.charCodeAt(0));
const TOO_LONG = `longer than the limit of ${mebibytes(LIMITS.lineBytes)}`;
const STRAY_BYTES = "some of its bytes are not UTF-8, and are read as Windows-1252";
const UTF8 = new TextDecoder();

/** The record in `bytes`. Of one that is too long, only the start is kept. */
export function recordOf(bytes: Uint8Array, line: number): RawRecord {
  return bytes.length > LIMITS.lineBytes
    ? { text: decodeLine(bytes.subarray(0, 200)), line, fault: TOO_LONG }
    : { ...decodeRecord(bytes), line };
}

/** The start of a record whose end has not arrived. Past the limit it is counted, but not kept. */
class Unfinished {
  #parts: Uint8Array[] = [];
  size = 0;

  constructor(readonly source: string) {}

  add(bytes: Uint8Array): void {
    if (this.size <= LIMITS.lineBytes) this.#parts.push(bytes);
    this.size += bytes.length;
    if (this.size <= LIMITS.wholeFileBytes) return;
    throw new DugoutError(`${this.source}: a record never ends; it is ${TOO_LONG}`);
  }

  finish(last: Uint8Array, line: number): RawRecord {
    const bytes = this.size === 0 ? last : Buffer.concat([...this.#parts, last]);
    this.#parts = [];
    this.size = 0;
    return recordOf(bytes, line);
  }
}

function decodeRecord(bytes: Uint8Array): Pick<RawRecord, "text" | "warning"> {
  if (isUtf8(bytes)) return { text: UTF8.decode(bytes) };
  const { text, mixed } = decodeLegacy(bytes);
  return mixed ? { text, warning: STRAY_BYTES } : { text };
}

function decodeLine(bytes: Uint8Array): string {
  return decodeRecord(bytes).text;
}

export function isLineBreak(byte: number): boolean {
  return byte === LF || byte === CR;
}

/**
 * Visits a batch's records, without blank lines. `shortcut` may take a line straight from the bytes,
 * and then gives where it ends. Any thread may do this, so lines are numbered within the batch: the
 * caller adds the line breaks of earlier batches, which this gives.
 */
export function forEachRecord(
  { records, lines = new Uint8Array() }: Batch,
  visit: (record: RawRecord) => void,
  shortcut?: (start: number) => number | undefined,
): number {
  const take = (record: RawRecord) => (record.fault || record.text.trim() !== "") && visit(record);
  records.forEach(take);
  let lineBreaks = 0;
  for (let at = 0; at < lines.length;) {
    const start = at + (lines[at] === CR && lines[at + 1] === LF ? 2 : 1);
    lineBreaks++;
    const end = shortcut?.(start);
    at = end ?? start;
    while (at < lines.length && !isLineBreak(lines[at])) at++;
    if (end === undefined && at > start) take(recordOf(lines.subarray(start, at), lineBreaks + 1));
  }
  return lineBreaks;
}

/** One record a line, with any line ending. A chunk must be shorter than the line limit. */
function lineSplitter(source: string): Splitter {
  const unfinished = new Unfinished(source);
  let afterCr = false;
  return {
    push(chunk: Uint8Array): Batch {
      const bytes = afterCr && chunk[0] === LF ? chunk.subarray(1) : chunk;
      afterCr = chunk.at(-1) === CR;
      // `includes` crosses an endless line many times faster than a search with a callback.
      const [first, last] = bytes.includes(LF) || bytes.includes(CR)
        ? [bytes.findIndex(isLineBreak), bytes.findLastIndex(isLineBreak)]
        : [-1, -1];
      const batch = first < 0 ? { records: [] } : {
        records: [unfinished.finish(bytes.subarray(0, first), 1)],
        lines: bytes.subarray(first, last + 1),
      };
      unfinished.add(bytes.subarray(last + 1));
      return batch;
    },
    end: () => ({ records: [unfinished.finish(new Uint8Array(), 1)] }),
  };
}

/** The elements of a JSON array, or objects spread over several lines, found by their brackets. */
function bracketSplitter(source: string): Splitter {
  const unfinished = new Unfinished(source);
  const state = { line: 1, startLine: 0, depth: 0, inString: false, escaped: false, inList: false };
  let element = 0;
  const numbered = (record: RawRecord) => Object.assign(record, { element: ++element });
  return {
    push(bytes: Uint8Array): Batch {
      const records: RawRecord[] = [];
      let { line, startLine, depth, inString, escaped, inList } = state;
      let start = 0;
      const finish = (end: number, at: number) =>
        records.push(numbered(unfinished.finish(bytes.subarray(start, end), at)));
      for (let i = 0; i < bytes.length; i++) {
        const byte = bytes[i];
        if (inString) {
          if (escaped) escaped = false;
          else if (byte === BACKSLASH) escaped = true;
          else if (byte === QUOTE) inString = false;
          else if (byte === LF) inString = false, line++;
          continue;
        }
        if (byte === LF) line++;
        if (byte <= 32) continue;
        if (depth === 0 && (byte === COMMA || byte === CLOSE_LIST)) {
          if (startLine) finish(i, startLine), startLine = 0;
          if (byte === CLOSE_LIST) inList = false;
        } else if (!startLine && !inList && byte === OPEN_LIST) {
          inList = true;
        } else {
          if (!startLine) startLine = line, start = i;
          if (byte === QUOTE) inString = true;
          else if (byte === OPEN_OBJECT || byte === OPEN_LIST) depth++;
          else if ((byte === CLOSE_OBJECT || byte === CLOSE_LIST) && --depth <= 0) {
            finish(i + 1, startLine), startLine = depth = 0;
          }
        }
      }
      if (startLine) unfinished.add(bytes.subarray(start));
      Object.assign(state, { line, startLine, depth, inString, escaped, inList });
      return { records };
    },
    end(): Batch {
      if (state.startLine) {
        return { records: [numbered(unfinished.finish(new Uint8Array(), state.startLine))] };
      }
      const fault = "the list is never closed, so the file may be cut short";
      return { records: state.inList ? [{ text: "", line: state.line, fault }] : [] };
    },
  };
}

/** Pieces this small keep their text and parsed records in the processor's cache. */
export const PIECE_BYTES = 2 ** 17;
const HEAD_BYTES = 4096;

function piecesOf(bytes: Uint8Array): Uint8Array[] {
  const count = Math.ceil(bytes.length / PIECE_BYTES);
  return Array.from(
    { length: count },
    (_, i) => bytes.subarray(i * PIECE_BYTES, (i + 1) * PIECE_BYTES),
  );
}

/** Whether text that begins with `head` is a JSON array, or objects spread over several lines. */
export function isBracketed(head: Uint8Array): boolean {
  return /^\s*(\[\s*[{\]]|\{[ \t]*[\r\n]\s*")/.test(decodeLine(head.subarray(0, HEAD_BYTES)));
}

/** The splitter for text that begins with `head`, or undefined while that does not tell. */
function splitterFor(head: Uint8Array, source: string): Splitter | undefined {
  const text = decodeLine(head.subarray(0, HEAD_BYTES));
  if (head.length < HEAD_BYTES && /^\s*(\[\s*|\{\s*)?$/.test(text)) return undefined;
  return isBracketed(head) ? bracketSplitter(source) : lineSplitter(source);
}

/** The batches of each chunk of a UTF-8 stream: one record a line, or a JSON array. */
export async function* readBatches(
  chunks: AsyncIterable<Uint8Array>,
  source: string,
): AsyncGenerator<Batch[]> {
  let splitter: Splitter | undefined;
  let head: Uint8Array = new Uint8Array();
  for await (const chunk of chunks) {
    const bytes = splitter ? chunk : head = Buffer.concat([head, chunk]);
    splitter ??= splitterFor(head, source);
    if (splitter) yield piecesOf(bytes).map(splitter.push);
  }
  if (!splitter) yield piecesOf(head).map((splitter = lineSplitter(source)).push);
  yield [splitter.end()];
}
