/** Slow requests are answered on threads of their own, so that they hold up no others. */
import type { OpenOptions } from "../../football/season_options.ts";
import { INTERNAL_ERROR, type Reply, type Sources, UNAVAILABLE } from "../kind.ts";

/** What a thread answers from. It opens the store and the files for itself. */
export interface ThreadSetup {
  store?: string;
  /** The options of `football.open`, without its callback. */
  season: OpenOptions;
  sources: Sources;
}

/** Each thread holds its own copy of the data, so they are few, and start only when needed. */
const MOST_THREADS = 4;
/** A longer wait helps nobody: past this, a request is told to come back. */
export const MOST_QUEUED = 32;

type Job = PromiseWithResolvers<Reply> & { request: unknown };

/** Threads that each answer one request at a time, and a queue for them. */
export class RequestThreads {
  /** Each thread, and what it is at. */
  readonly #threads = new Map<Worker, Job | null>();
  readonly #queue: Job[] = [];

  constructor(private readonly setup: ThreadSetup) {}

  /** The response to a parsed request. With a full queue, `Unavailable` at once. */
  respond(request: unknown): Promise<Reply> {
    if (this.#queue.length >= MOST_QUEUED) {
      const reason = `${MOST_QUEUED} slow requests are waiting already; try again shortly`;
      return Promise.resolve({ error: UNAVAILABLE, reason });
    }
    const job = { ...Promise.withResolvers<Reply>(), request };
    this.#queue.push(job);
    this.#assign();
    return job.promise;
  }

  #assign(): void {
    if (this.#queue.length === 0) return;
    const idle = [...this.#threads].find(([, job]) => job === null)?.[0];
    if (!idle && this.#threads.size >= MOST_THREADS) return;
    const [worker, job] = [idle ?? this.#start(), this.#queue.shift()!];
    this.#threads.set(worker, job);
    worker.postMessage({ setup: this.setup, request: job.request });
  }

  #start(): Worker {
    const worker = new Worker(new URL("thread.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }) => {
      this.#threads.get(worker)?.resolve(data);
      this.#threads.set(worker, null);
      this.#assign();
    };
    worker.onerror = (event) => {
      event.preventDefault();
      this.#end(worker, { error: INTERNAL_ERROR, reason: event.message });
      this.#assign();
    };
    return worker;
  }

  #end(worker: Worker, response: Reply): void {
    worker.terminate();
    this.#threads.get(worker)?.resolve(response);
    this.#threads.delete(worker);
  }

  /** Stops at once. What is not answered yet is `Unavailable`. */
  close(): void {
    const response = { error: UNAVAILABLE, reason: "the server is stopping" };
    for (const job of this.#queue.splice(0)) job.resolve(response);
    for (const worker of this.#threads.keys()) this.#end(worker, response);
  }
}
