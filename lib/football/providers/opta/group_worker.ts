import { serveTasks } from "../../../io/worker_pool.ts";
import type { FeedItem } from "../item.ts";
import { type GroupRead, type GroupTask, readGroup } from "./group.ts";

type EventsItem = Extract<FeedItem, { kind: "events" }>;

/** Events cross between threads as their bare buffer, which is moved and not copied. */
export type PackedItem =
  | Exclude<FeedItem, EventsItem>
  | Omit<EventsItem, "events"> & { buffer: ArrayBuffer; details: string };

function pack({ events, ...rest }: EventsItem): PackedItem {
  return { ...rest, buffer: events.bytes.buffer, details: events.detailsText };
}

serveTasks<GroupTask, GroupRead<PackedItem>>((task) => {
  const read = readGroup(task);
  const items = read.items.map((item) => item.kind === "events" ? pack(item) : item);
  const transfer = items.flatMap((item) => item.kind === "events" ? [item.buffer] : []);
  return { value: { ...read, items }, transfer };
});
