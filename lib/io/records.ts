import { Buffer } from "node:buffer";
import { DugoutError } from "./errors.ts";
import { LIMITS, mebibytes } from "./limits.ts";

/** The text of one JSON record and the line that it starts on. `fault` says why it is unusable. */
export interface RawRecord {
  text: string;
  line: number;
  /** Its number in a JSON array, where one line may hold them all. */
  element?: number;
  fault?: string;
}

/** Cuts UTF-8 bytes, arriving in pieces of any size, into records. */
export interface RecordSplitter {
  push(chunk: Uint8Array): RawRecord[];
  /** What is left when the bytes end. */
  end(): RawRecord[];
}

const [LF, CR, QUOTE, BACKSLASH, COMMA] = [...'\n\r"\\,'].map((c) => c.charCodeAt(0));
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [..."[]{}"].map((c) => c.charCodeAt(0));
const TOO_LONG = `longer than the limit of ${mebibytes(LIMITS.lineBytes)}`;
const STRICT_UTF8 = new TextDecoder("utf-8", { fatal: true });

/** The start of a record whose end has not arrived. Past the limit it is counted, but not kept. */
class Unfinished {
  #parts: Uint8Array[] = [];
  size = 0;

  constructor(readonly source: string) {}

  add(bytes: Uint8Array, line: number): void {
    if (this.size <= LIMITS.lineBytes) this.#parts.push(bytes);
    this.size += bytes.length;
    if (this.size <= LIMITS.wholeFileBytes) return;
    throw new DugoutError(`${this.source}, line ${line}: a record never ends; it is ${TOO_LONG}`);
  }

  finish(last: Uint8Array, line: number): RawRecord {
    const bytes = this.size === 0 ? last : Buffer.concat([...this.#parts, last]);
    const tooLong = this.size + last.length > LIMITS.lineBytes;
    this.#parts = [];
    this.size = 0;
    return tooLong
      ? { text: decodeLine(bytes.subarray(0, 200)), line, fault: TOO_LONG }
      : { text: decodeLine(bytes), line };
  }
}

function decodeLine(bytes: Uint8Array): string {
  try {
    return STRICT_UTF8.decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** Whole lines. One line in another encoding must not spoil the accents of those around it. */
function decodeLines(bytes: Uint8Array): string[] {
  try {
    const text = STRICT_UTF8.decode(bytes);
    return text.includes("\r") ? text.split(/\r\n?|\n/) : text.split("\n");
  } catch {
    const lines = Buffer.from(bytes).toString("latin1").split(/\r\n?|\n/);
    return lines.map((line) => decodeLine(Buffer.from(line, "latin1")));
  }
}

/** One record a line, with any line ending. A chunk must be shorter than the line limit. */
function lineSplitter(source: string): RecordSplitter {
  const unfinished = new Unfinished(source);
  const isBreak = (byte: number) => byte === LF || byte === CR;
  const filled = (record: RawRecord) => record.text.trim() !== "" || record.fault !== undefined;
  let line = 1;
  let afterCr = false;
  return {
    push(chunk: Uint8Array): RawRecord[] {
      const bytes = afterCr && chunk[0] === LF ? chunk.subarray(1) : chunk;
      afterCr = chunk.at(-1) === CR;
      const first = bytes.findIndex(isBreak);
      if (first < 0) return unfinished.add(bytes, line), [];
      const last = bytes.findLastIndex(isBreak);
      const records = [unfinished.finish(bytes.subarray(0, first), line++)];
      // Cut from break to break, so the first and last pieces are empty and stand for no line.
      const lines = decodeLines(bytes.subarray(first, last + 1));
      for (let i = 1; i < lines.length - 1; i++) records.push({ text: lines[i], line: line++ });
      unfinished.add(bytes.subarray(last + 1), line);
      return records.filter(filled);
    },
    end: () => [unfinished.finish(new Uint8Array(), line)].filter(filled),
  };
}

/** The elements of a JSON array, or objects spread over several lines, found by their brackets. */
function bracketSplitter(source: string): RecordSplitter {
  const unfinished = new Unfinished(source);
  const state = { line: 1, startLine: 0, depth: 0, inString: false, escaped: false, inList: false };
  let element = 0;
  const numbered = (record: RawRecord) => Object.assign(record, { element: ++element });
  return {
    push(bytes: Uint8Array): RawRecord[] {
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
      if (startLine) unfinished.add(bytes.subarray(start), startLine);
      Object.assign(state, { line, startLine, depth, inString, escaped, inList });
      return records;
    },
    end(): RawRecord[] {
      if (state.startLine) return [numbered(unfinished.finish(new Uint8Array(), state.startLine))];
      const fault = "the list is never closed, so the file may be cut short";
      return state.inList ? [{ text: "", line: state.line, fault }] : [];
    },
  };
}

/** Records from either layout, told apart by how the text begins: one a line, or a JSON array. */
export function recordSplitter(source: string): RecordSplitter {
  let splitter: RecordSplitter | undefined;
  let head: Uint8Array = new Uint8Array();
  return {
    push(chunk: Uint8Array): RawRecord[] {
      if (splitter) return splitter.push(chunk);
      head = Buffer.concat([head, chunk]);
      const text = decodeLine(head.subarray(0, 4096));
      if (head.length < 4096 && /^\s*(\[\s*|\{\s*)?$/.test(text)) return [];
      const bracketed = /^\s*(\[\s*[{\]]|\{[ \t]*[\r\n]\s*")/.test(text);
      splitter = bracketed ? bracketSplitter(source) : lineSplitter(source);
      return splitter.push(head);
    },
    end(): RawRecord[] {
      if (splitter) return splitter.end();
      const lines = lineSplitter(source);
      return [...lines.push(head), ...lines.end()];
    },
  };
}

/** Pieces this small keep their text and parsed records in the processor's cache. */
const PIECE_BYTES = 2 ** 16;

/** The records of a byte stream, a few at a time. */
export async function* readRecords(
  chunks: AsyncIterable<Uint8Array>,
  source: string,
): AsyncGenerator<RawRecord[]> {
  const splitter = recordSplitter(source);
  for await (const chunk of chunks) {
    for (let start = 0; start < chunk.length; start += PIECE_BYTES) {
      yield splitter.push(chunk.subarray(start, start + PIECE_BYTES));
    }
  }
  yield splitter.end();
}
