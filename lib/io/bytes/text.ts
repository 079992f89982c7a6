import { isUtf8 } from "node:buffer";
import { DugoutError } from "../errors.ts";
import { concat, hasSignature, peek } from "./source.ts";

type WideEncoding = "utf-16le" | "utf-16be" | "utf-32le" | "utf-32be";

const UTF8_MARK = "\xef\xbb\xbf";
/** This many different non-ASCII letters in a row are no Western word. */
const FOREIGN_RUN = 4;
const REPLACEMENT = "\ufffd";
/** The shape of a UTF-8 character that was read as Windows-1252. */
const UTF8_SEQUENCE = /[Â-ß][\x80-¿Œ-™]|[à-ï][\x80-¿Œ-™]{2}|[ð-ô][\x80-¿Œ-™]{3}/g;
const XML_ENCODING = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/;

/** Files that people mistake for text, by their first bytes, each with its remedy. */
const NOT_TEXT: readonly (readonly [string, string])[] = [
  ["PK\x03\x04", "a spreadsheet workbook or an archive; save the sheet as CSV, or unpack it"],
  ["\xd0\xcf\x11\xe0", "an Excel workbook; save the sheet as CSV"],
  ["%PDF-", "a PDF document"],
  ["PAR1\x15", "a Parquet file; save it as CSV"],
  ...["\x1f\x8b", "BZh91AY", "\xfd7zXZ", "\x28\xb5\x2f\xfd", "7z\xbc\xaf", "Rar!\x1a"]
    .map((magic) => [magic, "a compressed file; unpack it first"] as const),
];

/** Tells UTF-16 and UTF-32 by a byte-order mark, or by the zero bytes of the first characters. */
function wideEncoding([a, b, c, d]: Uint8Array): WideEncoding | null {
  if (a === 0xff && b === 0xfe) return c === 0 && d === 0 ? "utf-32le" : "utf-16le";
  if (a === 0xfe && b === 0xff) return "utf-16be";
  if (a === 0 && b === 0) return (c === 0 && d) || (c === 0xfe && d === 0xff) ? "utf-32be" : null;
  if (b === 0) return c === 0 && d === 0 ? "utf-32le" : "utf-16le";
  return a === 0 && b ? "utf-16be" : null;
}

/** A decoder that is fed chunk by chunk, and then called with nothing to flush it. */
function wideDecoder(encoding: WideEncoding): (chunk?: Uint8Array) => string {
  if (encoding.startsWith("utf-16")) {
    const decoder = new TextDecoder(encoding);
    return (chunk) => decoder.decode(chunk, { stream: chunk !== undefined });
  }
  let rest: Uint8Array = new Uint8Array(0);
  return (chunk) => {
    if (!chunk) return rest.length > 0 ? REPLACEMENT : "";
    const bytes = concat([rest, chunk]);
    const view = new DataView(bytes.buffer);
    rest = bytes.subarray(bytes.length - bytes.length % 4);
    let text = "";
    for (let at = 0; at + 4 <= bytes.length; at += 4) {
      const point = view.getUint32(at, encoding === "utf-32le");
      if (point !== 0xfeff) text += point > 0x10ffff ? REPLACEMENT : String.fromCodePoint(point);
    }
    return text;
  };
}

/** Windows-1252 gives one character a byte, so a run's place in the text is its place in bytes. */
function legacyRuns(
  bytes: Uint8Array,
): { text: string; bytesOf(run: string, at: number): Uint8Array } {
  const text = new TextDecoder("windows-1252").decode(bytes);
  return { text, bytesOf: (run, at) => bytes.subarray(at, at + run.length) };
}

/**
 * Bytes that are not all UTF-8, as Windows-1252. What is valid UTF-8 is still read as such, and the
 * text is then `mixed`: a file to which Excel added rows has both, as has a line with a stray byte.
 */
export function decodeLegacy(bytes: Uint8Array): { text: string; mixed: boolean } {
  const { text, bytesOf } = legacyRuns(bytes);
  const runs = text.matchAll(/[\x80-\uffff]{2,}/g);
  const mixed = runs.some(({ 0: run, index }) => isUtf8(bytesOf(run, index)));
  if (!mixed) return { text, mixed };
  const utf8 = new TextDecoder();
  const mend = (run: string, at: number) =>
    isUtf8(bytesOf(run, at)) ? utf8.decode(bytesOf(run, at)) : run;
  return { text: text.replace(UTF8_SEQUENCE, mend), mixed };
}

/** Cyrillic, Greek or Asian words, read as Windows-1252, give runs that no Western word has. */
function checkCodePage(bytes: Uint8Array, name: string): void {
  if (wideEncoding(bytes) || isUtf8(bytes)) return;
  const { text, bytesOf } = legacyRuns(bytes);
  for (const { 0: run, index } of text.matchAll(/[\x80-\uffff]{4,}/g)) {
    const letters = new Set(run.replace(/[\s‘’“”«»–—…•]/g, ""));
    // A run at the very end may be UTF-8 that is still being written.
    const last = index + run.length === text.length;
    if (letters.size < FOREIGN_RUN || last || isUtf8(bytesOf(run, index))) continue;
    const line = text.slice(0, index).split(/\r\n?|\n/).length;
    throw new DugoutError(
      `${name}, line ${line}: the text is neither Unicode nor Windows-1252; save the file as UTF-8`,
    );
  }
}

/** Text from UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = wideEncoding(bytes);
  if (!encoding) return isUtf8(bytes) ? new TextDecoder().decode(bytes) : decodeLegacy(bytes).text;
  const decode = wideDecoder(encoding);
  return decode(bytes) + decode();
}

/**
 * The text in the code page that `charset` or an XML declaration names. Null for Unicode, which
 * shows itself whatever is declared: editors convert a file and leave its declaration.
 */
export function declaredText(bytes: Uint8Array, name: string, charset?: string): string | null {
  if (wideEncoding(bytes) || isUtf8(bytes)) return null;
  const label = charset ?? XML_ENCODING.exec(decodeText(bytes.subarray(0, 200)))?.[1];
  if (!label || /^utf/i.test(label)) return null;
  try {
    return new TextDecoder(label).decode(bytes);
  } catch {
    throw new DugoutError(`${name}: the encoding "${label}" is unknown; use UTF-8`);
  }
}

/** Blanks the ``` lines round text that was pasted from a chat or a README. */
export function withoutFence(text: string): string {
  const opening = /^\s*```\w* *(?=\n)/.exec(text)?.[0];
  if (!opening) return text;
  const inner = opening.replace(/[^\n]/g, "") + text.slice(opening.length);
  return inner.trimEnd().endsWith("\n```") ? inner.trimEnd().slice(0, -3) : inner;
}

/** An input's whole text. Workbooks and other binary files are refused by name. */
export async function readText(
  input: { name: string; bytes(): Promise<Uint8Array> },
): Promise<string> {
  return checkedText(await input.bytes(), input.name);
}

/** The same, for the bytes of the file `name`. */
export function checkedText(bytes: Uint8Array, name: string): string {
  const kind = NOT_TEXT.find(([magic]) => hasSignature(bytes, magic));
  if (kind) throw new DugoutError(`${name}: not text but ${kind[1]}`);
  checkCodePage(bytes, name);
  return decodeText(bytes);
}

/** Two bytes settle ordinary UTF-8. Marks and zero bytes take up to four. */
function tellsEncoding(head: Uint8Array): boolean {
  if (head.length < 2) return false;
  if (head[0] === UTF8_MARK.charCodeAt(0)) return head.length >= UTF8_MARK.length;
  return head.length >= 4 || (head[0] !== 0 && wideEncoding(head) === null);
}

/** A stream as UTF-8 with no byte-order mark. All but UTF-16 and UTF-32 passes through as it is. */
export async function* asUtf8(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  const { head, stream } = await peek(chunks, tellsEncoding);
  const encoding = wideEncoding(head);
  if (!encoding) {
    let skip = hasSignature(head, UTF8_MARK) ? UTF8_MARK.length : 0;
    for await (const chunk of stream) {
      if (chunk.length > skip) yield skip ? chunk.slice(skip) : chunk;
      skip = 0;
    }
    return;
  }
  const [decode, encoder] = [wideDecoder(encoding), new TextEncoder()];
  for await (const chunk of stream) yield encoder.encode(decode(chunk));
  const last = decode();
  if (last) yield encoder.encode(last);
}

/** Letters that Unicode does not split into a plain letter and an accent. */
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  "ø": "o",
  "ł": "l",
  "đ": "d",
  "ð": "d",
  "ħ": "h",
  "ı": "i",
  "ß": "ss",
  "æ": "ae",
  "œ": "oe",
  "þ": "th",
};

/** The key for matching names: lower case, no accents, plain dashes, apostrophes and spaces. */
export function fold(text: string): string {
  return text
    .replace(/[‘’‛ʼʻ´`′]/g, "'")
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\p{Mn}\p{Cf}]/gu, "")
    .replace(/[^ -~]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .replace(/[\p{Pd}−]/gu, "-")
    .replace(/\s+/g, " ")
    .trim();
}
