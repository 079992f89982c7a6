import type { Season } from "../../football/season.ts";
import { messageOf } from "../../io/errors.ts";
import { IncompleteJsonError } from "../../io/bytes/json.ts";
import { pause, within } from "../../io/waiting.ts";
import { type Context, type Reply, UNAVAILABLE } from "../kind.ts";
import { parseRequest, refusal, respond } from "../respond.ts";
import {
  type Folders,
  listRequests,
  prepareFolders,
  readRequest,
  type RequestFile,
  writeResponse,
} from "./files.ts";

/** What became of one request file. */
export interface Outcome {
  file: string;
  response: Reply;
  /** Why the response could not be written, if so. */
  failure?: string;
}

interface PassOptions {
  /** How long after its last change an unfinished file is left alone. */
  patienceMs: number;
  /** The store's version. Requests that were answered from another are answered again. */
  version?: string;
  /** When given, a request that needs an unreadable store waits for it, and this is told why. */
  onUnavailable?(reason: string): void;
  /** When given, the pass goes on past a slow request, and this is told once it is answered. */
  onLate?(outcome: Outcome): void;
  signal?: AbortSignal;
}

/** What is remembered of a file, for as long as its stamp stays the same. */
interface Known {
  stamp: string;
  changedAt: number;
  /** Whether it is being answered. */
  busy?: boolean;
  /** What was last delivered, from which version, and whether the file might still differ. */
  done?: { text: string; version?: string; settled: boolean; failure?: string };
}

/** Coarse file systems give two writes within this time the same stamp. */
const CLOCK_GRAIN_MS = 2000;
/** Signals and HTTP get a turn this often. */
const TURN_MS = 50;

function isCurrent({ done }: Known, version?: string): boolean {
  return done !== undefined && done.settled && done.version === version;
}

/** Answers the files of a folder, each pass only those that are new, changed or out of date. */
export class FolderRunner {
  #known = new Map<string, Known>();

  constructor(readonly folders: Folders, private readonly context: Context) {
    prepareFolders(folders);
  }

  /** Whether another pass would do nothing, unless a file or the store has changed. */
  isSettled(version?: string): boolean {
    return this.#known.values().every((known) => known.busy || isCurrent(known, version));
  }

  #remember(files: RequestFile[]): void {
    this.#known = new Map(files.map(({ name, stamp, modified }) => {
      const known = this.#known.get(name);
      // A file from a machine whose clock is ahead must not be waited for until then.
      const changedAt = Math.min(modified, Date.now());
      return [name, known?.stamp === stamp ? known : { stamp, changedAt }];
    }));
  }

  /** The response, or null for a file that may still be being written. */
  async #reply(file: RequestFile, context: Context, mayWait: boolean): Promise<Reply | null> {
    try {
      const bytes = readRequest(this.folders.requests, file);
      return await respond(parseRequest(bytes, file.name), context);
    } catch (error) {
      return error instanceof IncompleteJsonError && mayWait ? null : refusal(error);
    }
  }

  /** Null when there is nothing new to tell. */
  #deliver(file: string, response: Reply, age: number, version?: string): Outcome | null {
    const known = this.#known.get(file)!;
    const text = `${JSON.stringify(response, null, 2)}\n`;
    const before = known.done;
    let failure: string | undefined;
    try {
      if (before?.text !== text || before.failure) {
        writeResponse(this.folders.responses, file, text);
      }
    } catch (error) {
      failure = messageOf(error).replace(/ \(os error.*/s, "");
    }
    known.done = { text, version, failure, settled: !failure && age > CLOCK_GRAIN_MS };
    return before?.text === text && before.failure === failure ? null : { file, response, failure };
  }

  /** Goes through the folder once. `waiting` counts the files that it had to leave for later. */
  async pass(options: PassOptions): Promise<{ outcomes: Outcome[]; waiting: number }> {
    const { patienceMs, version, onUnavailable, onLate, signal } = options;
    // The stamps are taken now, so ages count up to now: a long pass must not use up the patience.
    const [now, files] = [Date.now(), listRequests(this.folders.requests)];
    this.#remember(files);
    let season: Promise<Season> | undefined;
    const context = { ...this.context, season: () => season ??= this.context.season() };
    const outcomes: Outcome[] = [];
    let [waiting, turn] = [0, performance.now()];
    for (const file of files) {
      if (performance.now() - turn > TURN_MS) turn = await pause(0).then(() => performance.now());
      if (signal?.aborted) break;
      const known = this.#known.get(file.name)!;
      if (known.busy || isCurrent(known, version)) continue;
      const age = Math.max(0, now - known.changedAt);
      let report = (outcome: Outcome): void => void outcomes.push(outcome);
      known.busy = true;
      const answered = this.#reply(file, context, age < patienceMs).then((response) => {
        known.busy = false;
        // A file that changed meanwhile is another request.
        if (this.#known.get(file.name) !== known) return;
        if (response === null) return void waiting++;
        if (response.error === UNAVAILABLE && onUnavailable) return onUnavailable(response.reason!);
        const outcome = this.#deliver(file.name, response, age, version);
        if (outcome) report(outcome);
      });
      await (onLate ? within(answered, TURN_MS) : answered);
      report = onLate ?? report;
    }
    return { outcomes, waiting };
  }
}
