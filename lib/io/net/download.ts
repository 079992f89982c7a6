import { setTimeout as sleep } from "node:timers/promises";
import { replaceFile, writeAll } from "../bytes/atomic.ts";
import { DugoutError, messageOf, UsageError } from "../errors.ts";
import { counted } from "../words.ts";

/** How patient a download is, and whom it tells. */
interface DownloadOptions {
  /** Further tries after the first. Default 4. */
  retries?: number;
  /** The first pause between tries, which then doubles. Default 1000. */
  backoffMs?: number;
  /** A try ends when nothing has come for this long. Default 30000. */
  stallMs?: number;
  onProgress?(done: number, total: number | null): void;
  onRetry?(cause: string, waitMs: number): void;
  /** Looks at the whole file before it takes its name, and throws if it is not what was wanted. */
  check?(temporaryPath: string): Promise<void>;
}

/** The default of `retries`. */
export const RETRIES = 4;
const DEFAULTS = { retries: RETRIES, backoffMs: 1000, stallMs: 30_000 };
const LONGEST_WAIT_MS = 60_000;
/** Besides 5xx: accepted but not ready, request timeout, too many requests. */
const TRY_LATER = [202, 408, 429];
const EXIT_CODES = { SIGINT: 130, SIGTERM: 143 } as const;

/** A failure that another try may not meet. `waitMs` is the pause that the server asked for. */
class Transient extends Error {
  constructor(message: string, readonly waitMs = 0) {
    super(message);
  }
}

function checkStatus(url: string, { status, statusText, headers }: Response): void {
  if (status === 200) return;
  const cause = `the server answered ${status} ${statusText}`.trim();
  if (status < 500 && !TRY_LATER.includes(status)) throw new DugoutError(`${url}: ${cause}`);
  throw new Transient(cause, 1000 * Number(headers.get("retry-after")) || 0);
}

/** One try, from the first byte. */
async function attempt(
  url: string,
  path: string,
  { stallMs, onProgress }: DownloadOptions & typeof DEFAULTS,
): Promise<number> {
  using file = await Deno.create(path);
  const abort = new AbortController();
  const network = async <T>(step: Promise<T>): Promise<T> => {
    const timer = setTimeout(() => abort.abort(), stallMs);
    try {
      return await step;
    } catch (error) {
      if (abort.signal.aborted) throw new Transient(`nothing came for ${stallMs / 1000} s`);
      throw new Transient(messageOf((error as Error).cause ?? error));
    } finally {
      clearTimeout(timer);
    }
  };
  const response = await network(fetch(url, { signal: abort.signal }));
  const reader = response.body?.getReader();
  try {
    checkStatus(url, response);
    const { headers } = response;
    const total = headers.has("content-encoding") ? null : Number(headers.get("content-length"));
    let done = 0;
    for (let next; reader && !(next = await network(reader.read())).done;) {
      await writeAll(file, next.value);
      done += next.value.length;
      onProgress?.(done, total || null);
    }
    if (total && done < total) throw new Transient(`only ${done} of ${total} bytes came`);
    return done;
  } finally {
    await reader?.cancel().catch(() => {});
  }
}

async function retrying(url: string, path: string, options: DownloadOptions): Promise<number> {
  const {
    retries = DEFAULTS.retries,
    backoffMs = DEFAULTS.backoffMs,
    stallMs = DEFAULTS.stallMs,
  } = options;
  for (let tries = 1;; tries++) {
    try {
      return await attempt(url, path, { ...options, retries, backoffMs, stallMs });
    } catch (error) {
      if (!(error instanceof Transient)) throw error;
      if (tries > retries) {
        const count = counted(tries, "try", "tries");
        throw new DugoutError(`${url}: gave up after ${count}: ${error.message}`);
      }
      const wait = Math.min(Math.max(backoffMs * 2 ** (tries - 1), error.waitMs), LONGEST_WAIT_MS);
      options.onRetry?.(error.message, wait);
      await sleep(wait);
    }
  }
}

/** Until disposed of, a signal that ends the process first removes `path`. */
function removeOnSignal(path: string): Disposable {
  const signals = Deno.build.os === "windows"
    ? ["SIGINT"] as const
    : ["SIGINT", "SIGTERM"] as const;
  const listeners = signals.map((signal) => {
    const listener = (): never => {
      try {
        Deno.removeSync(path);
      } catch { /* It was not made yet. */ }
      Deno.exit(EXIT_CODES[signal]);
    };
    Deno.addSignalListener(signal, listener);
    return () => Deno.removeSignalListener(signal, listener);
  });
  return { [Symbol.dispose]: () => listeners.forEach((remove) => remove()) };
}

/**
 * Saves `url` as `path` and returns its size in bytes. Network errors, stalls, short bodies and a
 * busy server are tried again. The file appears whole or not at all, also on Ctrl-C.
 */
export async function download(
  url: string,
  path: string,
  options: DownloadOptions = {},
): Promise<number> {
  if (!/^https?:$/.test(URL.parse(url)?.protocol ?? "")) {
    throw new UsageError(`${url}: expected an address that starts with http:// or https://`);
  }
  return await replaceFile(path, async (temporary) => {
    using _cleanup = removeOnSignal(temporary);
    const size = await retrying(url, temporary, options);
    await options.check?.(temporary);
    return size;
  });
}
