/** Following folders: their files are read as they appear or change. */
import { realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { DugoutError } from "../../io/errors.ts";
import { pause } from "../../io/waiting.ts";
import { counted } from "../../io/words.ts";
import { claimFiles, groupFiles, listFiles } from "../providers/files.ts";
import type { Feed, FeedItem } from "../providers/item.ts";
import type { Provider, ReadOptions, SourceFile } from "../providers/provider.ts";

/** Looking is the one way that also works on network drives. */
const POLL_MS = 500;
/** In a large folder, looking takes at most one part in this many of the time. */
const IDLE_RATIO = 50;
/** A file with a fault may only be half written, until it has stood still this long. */
const PATIENCE_MS = 10_000;
/** Hidden files, downloads under way, and a store that lies in the folder. */
const PASSED_OVER = /^[.~]|^__MACOSX$|\.(part|partial|crdownload|download|tmp)$|\.sqlite/i;

/** A file on disk, which may be an archive of many. */
interface Found {
  stamp: string;
  /** Since when it has been as it is. */
  since: number;
  files?: SourceFile[];
  /** `new` until it has stood still for one look, and `due` from then until it is read. */
  state: "new" | "due" | "waiting" | "read";
}

/** The path, stamp and time of every file below `folder`. One that goes while we look is no error. */
function* walk(folder: string, entered = new Set<string>()): Generator<[string, string, number]> {
  try {
    if (entered.has(realpathSync(folder))) return;
    entered.add(realpathSync(folder));
    for (const name of Array.from(Deno.readDirSync(folder), ({ name }) => name).sort()) {
      const path = join(folder, name);
      const info = PASSED_OVER.test(name) ? undefined : statSync(path, { throwIfNoEntry: false });
      if (info?.isDirectory()) yield* walk(path, entered);
      else if (info?.isFile() && info.size > 0) {
        yield [path, `${info.size} ${info.mtimeMs}`, info.mtimeMs];
      }
    }
  } catch (error) {
    if (!(error instanceof Error && "code" in error)) throw error;
  }
}

/** Whether the files read to their end with no record set aside. Nothing is kept of the trial. */
async function readCleanly(
  provider: Provider,
  files: SourceFile[],
  options: ReadOptions,
): Promise<boolean> {
  try {
    const { feeds } = await provider.read(files, { ...options, onNotice() {} });
    for (const feed of feeds) {
      for await (const items of feed) {
        if (items.some((item) => item.kind === "problem" && item.problem.kind === "rejected")) {
          return false;
        }
      }
    }
    return true;
  } catch (error) {
    if (error instanceof DugoutError) return false;
    throw error;
  }
}

/** What is known of the followed folders. */
class Watched {
  #found = new Map<string, Found>();

  constructor(private readonly folders: readonly string[], private readonly options: ReadOptions) {}

  /** Looks through the folders. True if anything is due to be read. */
  look(): boolean {
    const [before, now] = [this.#found, Date.now()];
    this.#found = new Map();
    for (const [path, stamp, modified] of this.folders.flatMap((folder) => [...walk(folder)])) {
      const known = before.get(path);
      const found: Found = known?.stamp === stamp
        ? known
        : { stamp, since: Math.min(now, modified), state: "new" };
      const settled = found.state === "new" && found === known;
      if (settled || (found.state === "waiting" && !isYoung(found))) found.state = "due";
      this.#found.set(path, found);
    }
    return [...this.#found.values()].some(({ state }) => state === "due");
  }

  /** Every file that has stood still, with where it was found. */
  async #list(): Promise<Map<SourceFile, Found>> {
    const places = new Map<SourceFile, Found>();
    for (const [path, found] of this.#found) {
      if (found.state === "new") continue;
      try {
        if (found.state === "due" && !found.files) {
          const files = await listFiles(path);
          for (const file of files) await file.head();
          found.files = files.map((file) => ({ ...file, named: false }));
        }
      } catch (error) {
        found.state = isYoung(found) ? "waiting" : "read";
        if (found.state === "read") this.#tell(error);
      }
      for (const file of found.files ?? []) places.set(file, found);
    }
    return places;
  }

  #tell(error: unknown): void {
    if (!(error instanceof DugoutError)) throw error;
    this.options.onNotice(error.message);
  }

  /** Reads what is due, each file with the others of its match. Gives how many were due. */
  async *read(): AsyncGenerator<FeedItem[], number> {
    const places = await this.#list();
    const due = new Set([...places.keys()].filter((file) => places.get(file)!.state === "due"));
    for (const file of due) places.get(file)!.state = "read";
    for (const [provider, own] of await claimFiles([...places.keys()], this.options)) {
      const ready: SourceFile[] = [];
      for (const group of await groupFiles(provider, own)) {
        if (!group.some((file) => due.has(file))) continue;
        const young = group.map((file) => places.get(file)!).filter(isYoung);
        if (young.length === 0 || await readCleanly(provider, group, this.options)) {
          ready.push(...group);
        } else {
          for (const found of young) found.state = "waiting";
          for (const file of group) due.delete(file);
        }
      }
      try {
        const reading = ready.length > 0 ? await provider.read(ready, this.options) : undefined;
        if (reading) yield reading.roster;
        for (const feed of reading?.feeds ?? []) yield* this.#guarded(feed);
      } catch (error) {
        this.#tell(error);
      }
    }
    return due.size;
  }

  async *#guarded(feed: Feed): Feed {
    try {
      yield* feed;
    } catch (error) {
      this.#tell(error);
    }
  }
}

function isYoung({ since }: Found): boolean {
  return Date.now() - since < PATIENCE_MS;
}

/** The matches in `folders`, now and as they come, until `signal` aborts. No bad file ends it. */
export async function* watchFolders(
  folders: readonly string[],
  options: ReadOptions & { signal?: AbortSignal },
): Feed {
  const { onNotice, signal } = options;
  const watched = new Watched(folders, options);
  onNotice(`Following ${folders.join(", ")}; Ctrl-C stops.`);
  let total = 0;
  while (!signal?.aborted) {
    const began = performance.now();
    const due = watched.look();
    const rest = Math.max(POLL_MS, IDLE_RATIO * (performance.now() - began));
    const count = due ? yield* watched.read() : 0;
    if (count > 0) onNotice(`Read ${counted(count, "file")}, ${total += count} in all.`);
    await pause(Math.min(rest, PATIENCE_MS), signal);
  }
}
