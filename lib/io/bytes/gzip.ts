import type { Transform } from "node:stream";
import { createGunzip, createInflateRaw } from "node:zlib";
import { DugoutError, messageOf } from "../errors.ts";
import { CHUNK_BYTES, type Source } from "./source.ts";
import { checkUnpacked, type UnpackBudget } from "./unpack_budget.ts";

/** The bytes that a gzip file starts with. */
export const GZIP = "\x1f\x8b";
/** Deflate expands a thousandfold at most, so one step of this size yields 32 MiB at most. */
const STEP_BYTES = 32 * 1024;

/** Why zlib gave up on `name`. */
export function inflateError(name: string, error: unknown): DugoutError {
  const cause = /unexpected end/.test(messageOf(error))
    ? "is cut short"
    : `is damaged (${messageOf(error)})`;
  return new DugoutError(`${name}: the compressed data ${cause}; fetch or copy it again`);
}

/**
 * Feeds `engine` step by step. Piping would be shorter, but a stream that fails drops what it has
 * buffered, and the part of a file before the damage is worth having.
 */
async function* pump(
  name: string,
  packed: AsyncIterable<Uint8Array>,
  engine: Transform,
  onStep?: (bytes: number) => void,
): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  let failure: unknown;
  let stopped = false;
  let wake = (): void => {};
  const stop = (error?: unknown): void => {
    failure ??= error;
    stopped = true;
    wake();
  };
  // zlib's pieces share a buffer that it still writes to, and a reader may transfer its chunks.
  engine.on("data", (piece) => ready.push(new Uint8Array(piece))).on("error", stop).on("end", stop);
  const feed = (step: Uint8Array | null): Promise<void> =>
    new Promise((resolve) => {
      wake = resolve;
      if (stopped) resolve();
      else if (step) engine.write(step, () => resolve());
      else engine.end();
    });
  try {
    for await (const chunk of packed) {
      for (let at = 0; at < chunk.length && !stopped; at += STEP_BYTES) {
        const step = chunk.subarray(at, at + STEP_BYTES);
        onStep?.(step.length);
        await feed(step);
        while (ready.length > 0) yield ready.shift()!;
      }
      if (stopped) break;
    }
    await feed(null);
    yield* ready;
    if (failure) throw inflateError(name, failure);
  } finally {
    engine.destroy();
  }
}

/** Unpacks bare deflate data, as a zip entry holds it. */
export function inflate(
  name: string,
  packed: AsyncIterable<Uint8Array>,
): AsyncIterable<Uint8Array> {
  return pump(name, packed, createInflateRaw({ chunkSize: CHUNK_BYTES }));
}

/** What a gzip source holds, all of its members in a row. */
export function gunzipped(source: Source, budget: UnpackBudget): Source {
  // Reading the same bytes a second time costs the budget nothing.
  let charged = 0;
  async function* chunks(): AsyncGenerator<Uint8Array> {
    let [packed, unpacked] = [0, 0];
    const engine = createGunzip({ chunkSize: CHUNK_BYTES });
    const count = (bytes: number): void => {
      budget.packed = Math.max(budget.packed, packed += bytes);
    };
    for await (const chunk of pump(source.name, source.chunks(), engine, count)) {
      checkUnpacked(source.name, unpacked += chunk.length, packed);
      budget.spend(Math.max(0, unpacked - charged));
      charged = Math.max(charged, unpacked);
      yield chunk;
    }
  }
  return { name: source.name, once: source.once, chunks };
}
