/** For providers that label events with a type, a subtype and tags: the neutral reading of those. */
import { type Events, hasTag } from "../model/events.ts";
import { Body, EventKind, EventResult, Flight, isDuel } from "../model/kinds.ts";
import { KIND_LABELS } from "../model/labels.ts";
import { Subtype, Tag } from "../model/vocabulary.ts";

const key = (type: number, subtype: number) => type << 16 | subtype;
const KINDS = new Map(KIND_LABELS.map(({ kind, type, subtype }) => [key(type, subtype), kind]));

function kindAt(events: Events, row: number): number {
  const type = events.type[row];
  const kind = KINDS.get(key(type, events.subtype[row])) ?? KINDS.get(key(type, Subtype.none));
  if (kind !== EventKind.touch) return kind ?? EventKind.other;
  if (hasTag(events, row, Tag.interception)) return EventKind.interception;
  return hasTag(events, row, Tag.missedBall) ? EventKind.badTouch : kind;
}

function resultAt(events: Events, row: number): number {
  const duel = isDuel(events.kind[row]);
  if (hasTag(events, row, duel ? Tag.won : Tag.accurate)) return EventResult.success;
  if (hasTag(events, row, Tag.neutral)) return EventResult.neutral;
  const failed = hasTag(events, row, Tag.lost) || hasTag(events, row, Tag.inaccurate);
  return failed ? EventResult.fail : EventResult.none;
}

function bodyAt(events: Events, row: number): number {
  const subtype = events.subtype[row];
  if (subtype === Subtype.handPass || hasTag(events, row, Tag.hands)) return Body.hands;
  if (subtype === Subtype.headPass || hasTag(events, row, Tag.headOrBody)) return Body.head;
  if (hasTag(events, row, Tag.leftFoot)) return Body.leftFoot;
  return hasTag(events, row, Tag.rightFoot) ? Body.rightFoot : Body.foot;
}

function flightAt(events: Events, row: number): number {
  const subtype = events.subtype[row];
  if (subtype === Subtype.smartPass || hasTag(events, row, Tag.through)) return Flight.through;
  const high = subtype === Subtype.highPass || subtype === Subtype.launch ||
    hasTag(events, row, Tag.high);
  return high ? Flight.high : Flight.plain;
}

/** Fills in each event's kind, result, body part and flight. */
export function classify(events: Events): Events {
  for (let row = 0; row < events.length; row++) {
    events.kind[row] = kindAt(events, row);
    events.result[row] = resultAt(events, row);
    events.body[row] = bodyAt(events, row);
    events.flight[row] = flightAt(events, row);
  }
  return events;
}
