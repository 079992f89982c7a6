import type { Batch } from "../../../io/bytes/records.ts";
import { serveTasks } from "../../../io/worker_pool.ts";
import type { FeedItem } from "../item.ts";
import { decodeBatch, type Decoded } from "./decoder.ts";

export interface DecodeTask {
  batch: Batch;
  source: string;
}

/** Events cross between threads as their bare buffer, which is moved and not copied. */
export type PackedItem =
  | Exclude<FeedItem, { kind: "events" }>
  | { kind: "events"; match: number; buffer: ArrayBuffer };

serveTasks<DecodeTask, Decoded<PackedItem>>(({ batch, source }) => {
  const decoded = decodeBatch(batch, source);
  const items = decoded.items.map((item): PackedItem =>
    item.kind === "events"
      ? { kind: "events", match: item.match, buffer: item.events.bytes.buffer }
      : item
  );
  const transfer = items.flatMap((item) => item.kind === "events" ? [item.buffer] : []);
  return { value: { ...decoded, items }, transfer };
});
