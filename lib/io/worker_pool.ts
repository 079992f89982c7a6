import { setImmediate } from "node:timers/promises";

/** A task for a worker, and the buffers that go with it and are not copied. */
export interface Parcel<T> {
  value: T;
  transfer: ArrayBuffer[];
}

interface Hand<Result> {
  worker: Worker;
  ready: boolean;
  waiting: PromiseWithResolvers<Result>[];
}

/** Beyond this many, workers only wait for the thread that takes their results. */
const MOST_WORKERS = 3;
/** Enough that a worker never runs dry while the caller is busy with something else. */
const TASKS_A_WORKER = 16;

/** Threads on the spare cores, which run the script that calls `serveTasks`. */
export class WorkerPool<Task, Result> {
  readonly #hands: Hand<Result>[];

  constructor(script: URL, most = MOST_WORKERS) {
    const length = Math.min(most, navigator.hardwareConcurrency - 1);
    this.#hands = Array.from({ length }, () => {
      const hand: Hand<Result> = {
        worker: new Worker(script, { type: "module" }),
        ready: false,
        waiting: [],
      };
      hand.worker.onmessage = ({ data }) => {
        hand.ready = true;
        hand.waiting.shift()?.resolve(data);
      };
      // A worker that cannot start is simply never ready, and the caller does the work.
      hand.worker.onerror = (event) => {
        event.preventDefault();
        hand.ready = false;
        for (const task of hand.waiting.splice(0)) task.reject(new Error(event.message));
      };
      return hand;
    });
  }

  /** Hands a task to a worker with room. Null when there is none: the caller should do it. */
  async offer(pack: () => Parcel<Task>): Promise<{ result: Promise<Result> } | null> {
    const withRoom = () =>
      this.#hands.find((hand) => hand.ready && hand.waiting.length < TASKS_A_WORKER);
    // Workers' messages are only heard between turns of the event loop.
    const hand = withRoom() ?? await setImmediate().then(withRoom);
    if (!hand) return null;
    const task = Promise.withResolvers<Result>();
    const { value, transfer } = pack();
    hand.waiting.push(task);
    hand.worker.postMessage(value, transfer);
    return { result: task.promise };
  }

  close(): void {
    for (const { worker } of this.#hands) worker.terminate();
  }
}

/** Results, of this thread or of workers, that are given out in the order in which they were added. */
export class InOrder<Result> {
  readonly #entries: { done?: Result; later?: Promise<Result> }[] = [];

  add(result: Result | Promise<Result>): void {
    const entry: { done?: Result; later?: Promise<Result> } = {};
    if (result instanceof Promise) entry.later = result.then((done) => entry.done = done);
    else entry.done = result;
    this.#entries.push(entry);
  }

  /** Those that are ready, and as many more as leaves at most `mostLeft` under way. */
  async *take(mostLeft: number): AsyncGenerator<Result> {
    while (this.#entries.length > mostLeft || this.#entries[0]?.done) {
      const { done, later } = this.#entries.shift()!;
      yield done ?? await later!;
    }
  }
}

/** Makes this worker answer a pool's tasks, in order. */
export function serveTasks<Task, Result>(work: (task: Task) => Parcel<Result>): void {
  self.onmessage = ({ data }) => {
    const { value, transfer } = work(data);
    self.postMessage(value, { transfer });
  };
  self.postMessage("ready");
}
