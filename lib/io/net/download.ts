import { setTimeout as sleep } from "node:timers/promises";
import { replaceFile, writeAll } from "../bytes/atomic.ts";
import { DugoutError, messageOf, UsageError } from "../errors.ts";
import { removeOnSignal } from "../signals.ts";
import { counted } from "../words.ts";
import { request } from "./fetch.ts";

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
/** How rustls words a certificate that it does not trust. */
const CERTIFICATE_FAULT = /invalid peer certificate|UnknownIssuer/i;

/** A failure that another try may not meet. `waitMs` is the pause that the server asked for. */
class Transient extends Error {
  constructor(message: string, readonly waitMs = 0) {
    super(message);
  }
}

/** The server lets only a browser in, so the user has to save the file. */
export class BrowserOnlyError extends DugoutError {
  override name = "BrowserOnlyError";
}

/** The pause that `Retry-After` asks for, in seconds or as a date by the server's own clock. */
function askedWaitMs(headers: Headers): number {
  const after = headers.get("retry-after")?.trim() ?? "";
  if (/^\d+$/.test(after)) return 1000 * Number(after);
  return Date.parse(after) - (Date.parse(headers.get("date") ?? "") || Date.now()) || 0;
}

function checkStatus(url: string, { status, statusText, headers }: Response): void {
  if (status === 200) return;
  if (headers.has("x-amzn-waf-action") || headers.get("cf-mitigated") === "challenge") {
    throw new BrowserOnlyError(`${url}: the server lets only a browser in`);
  }
  const cause = `the server answered ${status} ${statusText}`.trim();
  if (status < 500 && !TRY_LATER.includes(status)) throw new DugoutError(`${url}: ${cause}`);
  const waitMs = askedWaitMs(headers);
  if (waitMs <= LONGEST_WAIT_MS) throw new Transient(cause, waitMs);
  const wait = counted(Math.ceil(waitMs / 60_000), "minute");
  throw new DugoutError(`${url}: ${cause}, and asks to be left for ${wait}; try again then`);
}

/** What a failed connection means. A certificate is no more trusted on another try. */
function networkFailure(url: string, error: unknown): Error {
  const cause = messageOf((error as Error).cause ?? error);
  if (!CERTIFICATE_FAULT.test(cause)) return new Transient(cause);
  return new DugoutError(
    `${url}: its certificate is not trusted (${cause}). On a network that inspects traffic, set ` +
      "DENO_TLS_CA_STORE=system to trust this machine's certificates, and HTTPS_PROXY to its proxy.",
  );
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
      throw networkFailure(url, error);
    } finally {
      clearTimeout(timer);
    }
  };
  const response = await network(request(url, { signal: abort.signal }));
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

/**
 * Saves `url` as `path` and returns its size in bytes. Network errors, stalls, short bodies and a
 * busy server are tried again. The file appears whole or not at all, also on Ctrl-C.
 * With DUGOUT_MIRROR set, `https://HOST/PATH` is fetched from `MIRROR/HOST/PATH`.
 */
export async function download(
  url: string,
  path: string,
  options: DownloadOptions = {},
): Promise<number> {
  if (!/^https?:$/.test(URL.parse(url)?.protocol ?? "")) {
    throw new UsageError(`${url}: expected an address that starts with http:// or https://`);
  }
  const mirror = Deno.env.get("DUGOUT_MIRROR")?.replace(/\/+$/, "");
  if (mirror) url = url.replace(/^https:\//, mirror);
  return await replaceFile(path, async (temporary) => {
    using _cleanup = removeOnSignal(temporary);
    const size = await retrying(url, temporary, options);
    await options.check?.(temporary);
    return size;
  });
}
