/** Stands in a stream where nothing has come for a while. */
export const IDLE: unique symbol = Symbol("idle");

const CLOSING_MS = 50;

/** What `promise` gives, or `IDLE` if `ms` pass or `signal` aborts first. */
export function within<T>(
  promise: Promise<T>,
  ms: number,
  signal?: AbortSignal,
): Promise<T | typeof IDLE> {
  return new Promise((resolve, reject) => {
    const giveUp = () => settle(() => resolve(IDLE));
    const timer = Number.isFinite(ms) ? setTimeout(giveUp, ms) : undefined;
    const settle = (finish: () => void) => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", giveUp);
      finish();
    };
    signal?.addEventListener("abort", giveUp);
    promise.then((value) => settle(() => resolve(value)), (error) => settle(() => reject(error)));
    if (signal?.aborted) giveUp();
  });
}

/** Waits `ms`, or until `signal` aborts. */
export async function pause(ms: number, signal?: AbortSignal): Promise<void> {
  await within(new Promise(() => {}), ms, signal);
}

/**
 * The items of `source`, with `IDLE` once in each silence longer than `ms`. It ends as soon as
 * `signal` aborts, even while the source is silent.
 */
export async function* withIdle<T>(
  source: AsyncIterable<T>,
  ms: number,
  signal: AbortSignal,
): AsyncGenerator<T | typeof IDLE> {
  const iterator = source[Symbol.asyncIterator]();
  try {
    while (!signal.aborted) {
      const next = iterator.next();
      let result = await within(next, ms, signal);
      if (result === IDLE && !signal.aborted) {
        yield IDLE;
        result = await within(next, Infinity, signal);
      }
      if (result === IDLE || result.done) return;
      yield result.value;
    }
  } finally {
    // A source that is blocked in a read ends only after that read, which may never return.
    const closing = iterator.return?.().catch(() => {});
    if (closing) await within(closing, CLOSING_MS);
  }
}
