import { DugoutError, messageOf, UsageError } from "../errors.ts";
import { IDLE, pause, within } from "../waiting.ts";

export interface SocketOptions {
  /** Seconds to keep trying to connect. By default: for ever at first, and 10 after a break. */
  waitSeconds?: number;
  /** Seconds of silence after which the producer counts as stalled, and is dialled again. */
  stallSeconds?: number;
  /** Keep dialling after a producer has closed the connection with all sent. */
  stayConnected?: boolean;
  signal?: AbortSignal;
  /** Told of waits, breaks and other things that the user should know. */
  onNotice?(message: string): void;
}

const RECONNECT_SECONDS = 10;
/** The default of `stallSeconds`. */
export const STALL_SECONDS = 120;
const FIRST_DELAY_MS = 50;
const LONGEST_DELAY_MS = 2000;
/** A producer that breaks off this often without getting any further never will. */
const FRUITLESS_TRIES = 4;
const LINE_FEED = 10;

export function isSocketAddress(source: string): boolean {
  return /^tcp:\/\//i.test(source);
}

/** The host and port of `tcp://HOST:PORT`. */
export function parseAddress(source: string): { hostname: string; port: number } {
  const url = URL.parse(source);
  if (!url?.hostname || !Number(url.port)) {
    throw new UsageError(`${source}: expected tcp://HOST:PORT, such as tcp://localhost:6100`);
  }
  return { hostname: url.hostname.replace(/^\[|\]$/g, ""), port: Number(url.port) };
}

/** Connects with back-off. Gives the last error if `seconds` pass, or the signal aborts, first. */
async function dial(
  source: string,
  seconds: number,
  options: SocketOptions,
): Promise<Deno.Conn | Error> {
  const address = parseAddress(source);
  const deadline = performance.now() + seconds * 1000;
  for (let delay = FIRST_DELAY_MS;; delay = Math.min(2 * delay, LONGEST_DELAY_MS)) {
    try {
      return await Deno.connect({ ...address, signal: options.signal });
    } catch (error) {
      const left = deadline - performance.now();
      if (left <= 0 || options.signal?.aborted) return error as Error;
      if (/lookup address/.test(messageOf(error))) throw new DugoutError(`${source}: no such host`);
      if (delay === FIRST_DELAY_MS) options.onNotice?.(`Waiting for a producer on ${source} …`);
      await pause(Math.min(delay, left), options.signal);
    }
  }
}

/** One connection to the producer. The fields are final once `chunks` has ended. */
class Connection {
  bytes = 0;
  stalled = false;
  /** Why the connection did not end cleanly, or null. The reader may set a reason of its own. */
  broke: string | null = null;
  /** Whether the bytes ended without a line ending. */
  midLine = false;

  constructor(private readonly socket: Deno.Conn, private readonly options: SocketOptions) {}

  async *chunks(): AsyncGenerator<Uint8Array> {
    const { stallSeconds = STALL_SECONDS, signal } = this.options;
    const buffer = new Uint8Array(2 ** 18);
    try {
      for (;;) {
        const count = await within(this.socket.read(buffer), stallSeconds * 1000, signal);
        if (count === null) return;
        if (count === IDLE) {
          this.stalled = true;
          this.broke = `has sent nothing for ${stallSeconds} s`;
          return;
        }
        this.bytes += count;
        this.midLine = buffer[count - 1] !== LINE_FEED;
        yield buffer.slice(0, count);
      }
    } catch (error) {
      this.broke = `broke the connection (${messageOf(error)})`;
    }
  }
}

/**
 * A connection to the producer at `source`, and a new one whenever the last one broke. A restarted
 * producer sends everything again, so each is to be read from the top.
 */
export async function* connections(
  source: string,
  options: SocketOptions,
): AsyncGenerator<Connection> {
  const { waitSeconds, stayConnected, signal, onNotice } = options;
  let furthest = -1;
  for (let fruitless = 0; fruitless < FRUITLESS_TRIES;) {
    const first = furthest < 0;
    const seconds = waitSeconds ?? (first || stayConnected ? Infinity : RECONNECT_SECONDS);
    const socket = await dial(source, seconds, options);
    if (socket instanceof Error) {
      if (signal?.aborted) return;
      if (first) {
        throw new DugoutError(`${source}: no producer within ${seconds} s (${socket.message})`);
      }
      return onNotice?.(`${source}: the producer did not come back within ${seconds} s.`);
    }
    const connection = new Connection(socket, options);
    try {
      yield connection;
    } finally {
      socket.close();
    }
    if (signal?.aborted || (connection.broke === null && !stayConnected)) return;
    if (connection.broke) onNotice?.(`${source}: the producer ${connection.broke}; reconnecting.`);
    const goOn = connection.bytes > furthest || connection.stalled || stayConnected;
    fruitless = goOn ? 0 : fruitless + 1;
    furthest = Math.max(furthest, connection.bytes);
    await pause(connection.broke ? FIRST_DELAY_MS * 2 ** fruitless : LONGEST_DELAY_MS, signal);
  }
  onNotice?.(`${source}: the producer gets no further; giving up.`);
}
