import { join } from "node:path";
import { DugoutError } from "../errors.ts";
import { GZIP } from "./gzip.ts";
import {
  fileSource,
  hasSignature,
  peek,
  pipeSource,
  readWhole,
  type Seekable,
  seekableBytes,
  seekableFile,
  type Source,
  unreadable,
} from "./source.ts";
import { isTar, TAR_BLOCK, tarEntries } from "./tar.ts";
import { UnpackBudget } from "./unpack_budget.ts";

/** One file's worth of bytes, wherever it lies. Only pipes cannot be read a second time. */
export interface Input {
  /** For messages: the path, or `a.zip/inner.json`. */
  name: string;
  /** The last part of the path, in lower case and without a `.gz` ending. */
  base: string;
  /** Set only for a plain, uncompressed file on disk. */
  path?: string;
  /** Set for a pipe. */
  once?: boolean;
  /** The bytes in fresh buffers of up to 1 MiB, in bounded memory. */
  chunks(): AsyncIterable<Uint8Array>;
  /** All of the bytes, within `LIMITS.wholeFileBytes`. */
  bytes(): Promise<Uint8Array>;
}

const STANDARD_INPUT = ["-", "/dev/stdin", "/dev/fd/0"];
const ZIPS = ["PK\x03\x04", "PK\x05\x06"];
const DEEPEST_ARCHIVE = 4;
const ARCHIVE_NAME = /\.(zip|gz|tgz|tar)$/i;
const CLUTTER = /^(\.(?!\.?$)|~\$|__MACOSX$|Thumbs\.db$|desktop\.ini$)/i;
/** Office and OpenDocument files are zips too, but their parts are no use to a reader. */
const DOCUMENT_PARTS = ["[Content_Types].xml", "META-INF/manifest.xml"];

function byName(a: { name: string }, b: { name: string }): number {
  return a.name < b.name ? -1 : a.name > b.name ? 1 : 0;
}

function toInput(source: Source): Input {
  const { name, path, once, chunks } = source;
  const base = name.split(/[\\/]/).at(-1)!.toLowerCase().replace(/\.gz$/, "");
  return {
    name,
    base,
    ...path && { path },
    ...once && { once },
    chunks,
    bytes: () => readWhole(source),
  };
}

/** A live producer's first line must not wait for more, so a pipe is judged on what has come. */
function tellsKind(head: Uint8Array): boolean {
  const start = String.fromCharCode(...head.subarray(0, TAR_BLOCK));
  return ![GZIP, ...ZIPS].some((magic) => magic.length > start.length && magic.startsWith(start));
}

/** The first bytes of a source, and a source that still has them. */
async function sniff(source: Source): Promise<[Uint8Array, Source]> {
  const { path, size = 0 } = source;
  if (path) return [seekableFile(path, size).read(0, Math.min(size, TAR_BLOCK)), source];
  const { head, stream, close } = await peek(source.chunks(), tellsKind);
  if (!source.once) return await close().then(() => [head, source]);
  let taken = false;
  const chunks = (): AsyncIterable<Uint8Array> => {
    if (taken) throw new DugoutError(`${source.name}: a pipe can be read only once`);
    taken = true;
    return stream;
  };
  return [head, { ...source, chunks }];
}

async function seekable(source: Source, budget: UnpackBudget): Promise<Seekable> {
  if (source.path) return seekableFile(source.path, source.size ?? 0);
  const bytes = await readWhole(source);
  budget.hold(bytes.length);
  budget.packed ||= bytes.length;
  return seekableBytes(source.name, bytes);
}

/** The inputs in a source: itself, or what it holds if it is an archive. */
async function unpack(
  packed: Source,
  budget = new UnpackBudget(packed.name, packed.size ?? 0),
  depth = 0,
): Promise<Input[]> {
  const [head, source] = await sniff(packed);
  const gzip = hasSignature(head, GZIP);
  const zip = ZIPS.some((magic) => hasSignature(head, magic));
  if (!gzip && !zip && !isTar(head)) return [toInput(source)];
  if (depth === DEEPEST_ARCHIVE) {
    throw new DugoutError(`${source.name}: archives are nested more than ${depth} deep`);
  }
  // zlib is loaded only here, as plain files should not pay for it at start-up.
  if (gzip) return unpack((await import("./gzip.ts")).gunzipped(source, budget), budget, depth + 1);
  const file = await seekable(source, budget);
  const entries = zip ? (await import("./zip.ts")).zipEntries(file, budget) : tarEntries(file);
  const pathOf = (entry: Source): string => entry.name.slice(file.name.length + 1);
  if (entries.some((entry) => DOCUMENT_PARTS.includes(pathOf(entry)))) {
    return [toInput({ ...source, whole: () => file.read(0, file.size) })];
  }
  const found: Input[][] = [];
  for (const entry of entries.sort(byName)) {
    if (pathOf(entry).split("/").some((part) => CLUTTER.test(part))) continue;
    // Looking into every entry would unpack an archive of small files twice.
    const nested = ARCHIVE_NAME.test(entry.name);
    found.push(nested ? await unpack(entry, budget, depth + 1) : [toInput(entry)]);
  }
  return found.flat();
}

/** What lies at `path`. `seen` holds the folders entered so far, which ends loops of links. */
function* sourcesAt(path: string, seen: Set<string>): Generator<Source> {
  try {
    const info = Deno.statSync(path);
    if (info.isFile) return yield fileSource(path, info.size);
    if (!info.isDirectory) {
      // A pipe that merely lies in a folder would block for ever.
      if (seen.size === 0) yield pipeSource(path);
      return;
    }
    const folder = Deno.realPathSync(path);
    if (seen.has(folder)) return;
    seen.add(folder);
    for (const { name } of [...Deno.readDirSync(path)].sort(byName)) {
      if (!CLUTTER.test(name)) yield* sourcesAt(join(path, name), seen);
    }
  } catch (error) {
    throw unreadable(path, error);
  }
}

/**
 * Every file in `paths`, which may name files, folders, gzip, zip and tar archives, pipes, or `-`
 * for standard input. Folders and archives are listed by name, without hidden files. Nothing is
 * extracted to disk.
 */
export async function listInputs(paths: readonly string[]): Promise<Input[]> {
  const found: Input[][] = [];
  for (const path of paths) {
    const sources = STANDARD_INPUT.includes(path) ? [pipeSource(null)] : sourcesAt(path, new Set());
    for (const source of sources) found.push(await unpack(source));
  }
  return found.flat();
}
