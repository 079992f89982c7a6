import type { Batch } from "../../../io/bytes/records.ts";
import { InOrder, type Parcel, WorkerPool } from "../../../io/worker_pool.ts";
import { Events } from "../../model/events.ts";
import type { FeedItem } from "../item.ts";
import { decodeBatch, type Decoded } from "./decoder.ts";
import type { DecodeTask, PackedItem } from "./decoder_worker.ts";

/** Only files come in chunks of this many batches. A socket or a pipe is never read ahead of. */
const BATCHES_OF_A_FILE = 4;
/** Starting a thread costs as much as reading a few megabytes, so a single match does without. */
const BATCHES_BEFORE_WORKERS = 16;
const MOST_UNDER_WAY = 96;

function pack({ records, lines }: Batch, source: string): Parcel<DecodeTask> {
  const copy = lines && new Uint8Array(lines);
  return {
    value: { batch: { records, lines: copy }, source },
    transfer: copy ? [copy.buffer] : [],
  };
}

function unpack(decoded: Decoded<PackedItem>): Decoded {
  const items = decoded.items.map((item): FeedItem =>
    item.kind === "events"
      ? { kind: "events", match: item.match, events: new Events(item.buffer) }
      : item
  );
  return { ...decoded, items };
}

/** Decodes batches, in order. Workers take what they can, and this thread does the rest. */
export async function* decodeAll(
  chunks: AsyncIterable<Batch[]>,
  source: string,
): AsyncGenerator<Decoded> {
  const underWay = new InOrder<Decoded>();
  let pool: WorkerPool<DecodeTask, Decoded<PackedItem>> | undefined;
  let count = 0;
  try {
    for await (const batches of chunks) {
      const plenty = batches.length >= BATCHES_OF_A_FILE;
      if (plenty && (count += batches.length) >= BATCHES_BEFORE_WORKERS) {
        pool ??= new WorkerPool(new URL("decoder_worker.ts", import.meta.url));
      }
      for (const batch of batches) {
        const handed = plenty && await pool?.offer(() => pack(batch, source));
        underWay.add(handed ? handed.result.then(unpack) : decodeBatch(batch, source));
        yield* underWay.take(plenty ? MOST_UNDER_WAY : 0);
      }
    }
  } catch (error) {
    // What was read before a file turned out to be cut short is still good.
    yield* underWay.take(0);
    throw error;
  } finally {
    pool?.close();
  }
}
