/** The events of a football store of format 1, or of Spark output 1. */
import { createEvents, type Events } from "../../model/events.ts";
import { classify } from "../classify.ts";
import { isPlaceholder } from "../wyscout/events.ts";

/** They had today's columns up to `period`, in the same order. */
export const FORMAT_1_BYTES_PER_EVENT = 65;

/** Released events with their neutral columns. They give the actions that saved values were for. */
export function upgradeEvents(bytes: Uint8Array): Events {
  const events = createEvents(bytes.length / FORMAT_1_BYTES_PER_EVENT);
  events.bytes.set(bytes);
  for (let row = 0; row < events.length; row++) {
    events.falseEnd[row] = Number(isPlaceholder(events.endX[row], events.endY[row]));
  }
  return classify(events);
}
