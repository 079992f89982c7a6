import { Buffer } from "node:buffer";
import { DugoutError, messageOf } from "../errors.ts";

/** Among the parts of a stream, a place where the producer pauses. */
export const PAUSE: unique symbol = Symbol("pause");

export type Part = Uint8Array | typeof PAUSE;
type Parts = AsyncIterable<Part> | Iterable<Part>;

interface ProducerOptions {
  /** 0 picks a free port. */
  port: number;
  pauseSeconds: number;
  /** Goes on serving after a consumer has had everything. */
  keepOpen?: boolean;
}

export interface Producer {
  /** Where to connect, as `tcp://127.0.0.1:PORT`. */
  url: string;
  /** Settles once the producer has stopped. It rejects if the stream could not be read. */
  done: Promise<void>;
  /** Stops at once, cutting off any consumer. */
  close(): void;
}

/** The longest pause that may be asked for: a day. */
export const MAX_PAUSE_SECONDS = 86_400;
export const MAX_PORT = 65_535;
/** How long a consumer that was sent everything has to hang up, or to show that it read nothing. */
const LINGER_SECONDS = 3;
const NEWLINE = 0x0a;

function listen(port: number): Deno.TcpListener {
  try {
    return Deno.listen({ hostname: "127.0.0.1", port });
  } catch (error) {
    const cause = error instanceof Deno.errors.AddrInUse ? "it is in use" : messageOf(error);
    throw new DugoutError(`Cannot listen on port ${port}: ${cause}. Choose another port.`);
  }
}

/** Waits so many seconds, or until `signal` aborts. */
function wait(seconds: number, signal: AbortSignal): Promise<void> {
  if (seconds === 0 || signal.aborted) return Promise.resolve();
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer);
      signal.removeEventListener("abort", end);
      resolve();
    };
    const timer = setTimeout(end, seconds * 1000);
    signal.addEventListener("abort", end);
  });
}

function succeeded(attempt: Promise<unknown>): Promise<boolean> {
  return attempt.then(() => true, () => false);
}

async function writeAll(connection: Deno.Conn, bytes: Uint8Array): Promise<void> {
  for (let sent = 0; sent < bytes.length;) sent += await connection.write(bytes.subarray(sent));
}

/** Reads to the consumer's end. It fails if the consumer hung up with bytes unread. */
async function drain(connection: Deno.Conn): Promise<void> {
  const ignored = new Uint8Array(4096);
  while (await connection.read(ignored) !== null);
}

/** Sends the stream to one consumer, and says whether it took all of it. */
async function serve(
  connection: Deno.Conn,
  parts: () => Parts,
  pauseSeconds: number,
  stopped: AbortSignal,
): Promise<boolean> {
  const left = new AbortController();
  const over = AbortSignal.any([stopped, left.signal]);
  over.addEventListener("abort", () => connection.close());
  // A clean end proves nothing yet: some consumers shut their sending side at the start.
  const drained = drain(connection).catch(() => left.abort());
  try {
    for await (const part of parts()) {
      if (part === PAUSE) await wait(pauseSeconds, over);
      else if (!await succeeded(writeAll(connection, part))) return false;
    }
    // A short stream fits in the socket's buffer, so even a port probe seems to have taken it. If
    // the peer is gone already this empty write fails, and if it goes later `drain` does.
    if (!await succeeded(connection.write(new Uint8Array(0)))) return false;
    if (!await succeeded(connection.closeWrite())) return false;
    await Promise.race([drained, wait(LINGER_SECONDS, over)]);
    return !over.aborted;
  } finally {
    left.abort();
  }
}

/**
 * Serves a stream on loopback. Each consumer gets a fresh `parts()`, from the top. Once one has had
 * everything the producer takes no more, unless `keepOpen`; one that leaves early does not count.
 */
export function startProducer(parts: () => Parts, options: ProducerOptions): Producer {
  const listener = listen(options.port);
  const [full, stopped] = [new AbortController(), new AbortController()];
  full.signal.addEventListener("abort", () => listener.close());
  const close = (): void => [full, stopped].forEach((controller) => controller.abort());
  const failures: unknown[] = [];
  const fail = (error: unknown): void => {
    failures.push(error);
    close();
  };

  async function run(): Promise<void> {
    const sessions = new Set<Promise<unknown>>();
    for await (const connection of listener) {
      if (stopped.signal.aborted) {
        connection.close();
        break;
      }
      const session: Promise<unknown> = serve(
        connection,
        parts,
        options.pauseSeconds,
        stopped.signal,
      )
        .then((whole) => whole && !options.keepOpen && full.abort(), fail)
        .finally(() => sessions.delete(session));
      sessions.add(session);
    }
    await Promise.all(sessions);
    if (failures.length > 0) throw failures[0];
  }

  const done = run();
  // A caller that is still busy consuming must meet the failure at `await done`, not as a crash.
  done.catch(close);
  return { url: `tcp://127.0.0.1:${listener.addr.port}`, done, close };
}

/** The same bytes, in blocks that end where a line ends. */
async function* wholeLines(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Buffer> {
  let held: Uint8Array[] = [];
  for await (const chunk of chunks) {
    const end = chunk.lastIndexOf(NEWLINE) + 1;
    if (end > 0) {
      yield Buffer.concat([...held, chunk.subarray(0, end)]);
      held = [];
    }
    held.push(Uint8Array.from(chunk.subarray(end)));
  }
  yield Buffer.concat(held);
}

/** The bytes unchanged, with a pause before each line that holds `marker`, except the first. */
export async function* pausingBefore(
  marker: string,
  chunks: AsyncIterable<Uint8Array>,
): AsyncGenerator<Part> {
  let seen = false;
  for await (const block of wholeLines(chunks)) {
    let sent = 0;
    for (let found = block.indexOf(marker); found >= 0;) {
      if (seen) {
        const lineStart = block.lastIndexOf(NEWLINE, found) + 1;
        yield block.subarray(sent, lineStart);
        yield PAUSE;
        sent = lineStart;
      }
      seen = true;
      const lineEnd = block.indexOf(NEWLINE, found);
      found = lineEnd < 0 ? -1 : block.indexOf(marker, lineEnd);
    }
    yield block.subarray(sent);
  }
}
