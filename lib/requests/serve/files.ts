/** The two folders: which files are requests, and how a response is put in place. */
import { join } from "node:path";
import { DugoutError, UsageError } from "../../io/errors.ts";
import { LIMITS } from "../../io/limits.ts";
import { unreadable } from "../../io/bytes/source.ts";

export interface Folders {
  requests: string;
  responses: string;
}

export interface RequestFile {
  name: string;
  size: number;
  /** In milliseconds since 1970. */
  modified: number;
  /** Differs once the file has been changed or replaced. */
  stamp: string;
}

/** Editors' and uploaders' work files start like this, or else do not end in `.json`. */
const REQUEST_NAME = /^(?![.#]|~\$).*\.json$/is;
const OWN_TEMPORARY = /^\.dugout-[\da-f-]{36}\.tmp$/;

/** What `look` gives, or undefined when the system refuses: files come and go at any moment. */
function attempt<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}

function namesIn(folder: string): string[] {
  return Array.from(Deno.readDirSync(folder), ({ name }) => name).sort();
}

export function isFolder(path: string): boolean {
  return attempt(() => Deno.statSync(path).isDirectory) ?? false;
}

/** The requests in a folder, by name. A folder that is not there has none. */
export function listRequests(folder: string): RequestFile[] {
  if (!isFolder(folder)) return [];
  return namesIn(folder).filter((name) => REQUEST_NAME.test(name)).flatMap((name) => {
    const info = attempt(() => Deno.statSync(join(folder, name)));
    if (!info?.isFile) return [];
    const { size, ino, ctime } = info;
    const modified = info.mtime?.getTime() ?? 0;
    return [{ name, size, modified, stamp: [size, ino, modified, ctime?.getTime()].join() }];
  });
}

/** Files that were probably meant as requests, such as Notepad's `a.json.txt`. */
export function misnamedRequests(folder: string): string[] {
  return namesIn(folder).filter((name) => /^(?![.#~]|readme).*\.(txt|jsonc|json5)$/i.test(name));
}

/** A request's bytes. Of one past the limit, only enough is read to show that it is. */
export function readRequest(folder: string, { name, size }: RequestFile): Uint8Array {
  const bytes = new Uint8Array(Math.min(size, LIMITS.requestBytes + 1));
  try {
    using file = Deno.openSync(join(folder, name));
    let length = 0;
    while (length < bytes.length) {
      const count = file.readSync(bytes.subarray(length));
      if (count === null) break;
      length += count;
    }
    return bytes.subarray(0, length);
  } catch (error) {
    throw unreadable(name, error);
  }
}

/** Checks the folders, makes the one for responses, and clears what a killed run left in it. */
export function prepareFolders({ requests, responses }: Folders): void {
  if (!isFolder(requests)) {
    throw new DugoutError(`There is no folder ${requests}. Make it, or name one with --requests.`);
  }
  if (attempt(() => Deno.statSync(responses).isFile)) {
    throw new DugoutError(`${responses} is a file, but responses go into a folder.`);
  }
  Deno.mkdirSync(responses, { recursive: true });
  if (Deno.realPathSync(requests) === Deno.realPathSync(responses)) {
    throw new UsageError(
      `Requests and responses are both in ${requests}; each answer would replace its request.`,
    );
  }
  for (const name of namesIn(responses)) {
    if (OWN_TEMPORARY.test(name)) attempt(() => Deno.removeSync(join(responses, name)));
  }
}

function holds(path: string, text: string): boolean {
  const info = Deno.lstatSync(path);
  return info.isFile && info.size === new TextEncoder().encode(text).length &&
    Deno.readTextFileSync(path) === text;
}

/** Unlike `writeAtomic`, this replaces a link and does not follow it out of the folder. */
function replace(folder: string, name: string, text: string): void {
  const temporary = join(folder, `.dugout-${crypto.randomUUID()}.tmp`);
  try {
    Deno.writeTextFileSync(temporary, text, { createNew: true });
    Deno.renameSync(temporary, join(folder, name));
  } catch (error) {
    attempt(() => Deno.removeSync(temporary));
    throw error;
  }
}

/** Puts a response in place in one step, unless the same one is there. */
export function writeResponse(folder: string, name: string, text: string): void {
  if (attempt(() => holds(join(folder, name), text))) return;
  try {
    replace(folder, name, text);
  } catch (error) {
    if (!(error instanceof Deno.errors.NotFound)) throw error;
    // The folder was removed, or a second runner has just started and cleared the temporary file.
    Deno.mkdirSync(folder, { recursive: true });
    replace(folder, name, text);
  }
}
