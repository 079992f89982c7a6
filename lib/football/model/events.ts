import { Period, Subtype, Tag, Type } from "./vocabulary.ts";

/**
 * A match's events in columns, all views of one buffer, which is also how the store keeps them.
 * Places run from 0 to 100 as the acting team sees the pitch: x from its own goal to the other,
 * y from its left touchline to its right. An unknown place is NaN.
 */
export interface Events {
  readonly length: number;
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly id: Float64Array;
  /** Seconds since the period began. */
  readonly seconds: Float64Array;
  readonly player: Float64Array;
  readonly team: Float64Array;
  readonly x: Float32Array;
  readonly y: Float32Array;
  readonly endX: Float32Array;
  readonly endY: Float32Array;
  /** Three words of bits; use `hasTag` and `setTag`. */
  readonly tags: readonly Uint32Array[];
  readonly type: Uint16Array;
  readonly subtype: Uint16Array;
  readonly period: Uint8Array;
}

const BYTES_PER_EVENT = 65;

/** The events that `buffer` holds, without a copy. */
export function viewEvents(buffer: ArrayBuffer): Events {
  const length = buffer.byteLength / BYTES_PER_EVENT;
  return {
    length,
    bytes: new Uint8Array(buffer),
    id: new Float64Array(buffer, 0, length),
    seconds: new Float64Array(buffer, 8 * length, length),
    player: new Float64Array(buffer, 16 * length, length),
    team: new Float64Array(buffer, 24 * length, length),
    x: new Float32Array(buffer, 32 * length, length),
    y: new Float32Array(buffer, 36 * length, length),
    endX: new Float32Array(buffer, 40 * length, length),
    endY: new Float32Array(buffer, 44 * length, length),
    tags: [48, 52, 56].map((offset) => new Uint32Array(buffer, offset * length, length)),
    type: new Uint16Array(buffer, 60 * length, length),
    subtype: new Uint16Array(buffer, 62 * length, length),
    period: new Uint8Array(buffer, 64 * length, length),
  };
}

/** `length` blank events, for a feed to fill in. */
export function createEvents(length: number): Events {
  return viewEvents(new ArrayBuffer(length * BYTES_PER_EVENT));
}

/** The events whose `bytes` these were. */
export function eventsFromBytes(bytes: Uint8Array): Events {
  return viewEvents(new Uint8Array(bytes).buffer);
}

function columnsOf(
  events: Events,
): (Float64Array | Float32Array | Uint32Array | Uint16Array | Uint8Array)[] {
  const { id, seconds, player, team, x, y, endX, endY, tags, type, subtype, period } = events;
  return [id, seconds, player, team, x, y, endX, endY, ...tags, type, subtype, period];
}

export function concatEvents(parts: readonly Events[]): Events {
  if (parts.length === 1) return parts[0];
  const all = createEvents(parts.reduce((sum, part) => sum + part.length, 0));
  const targets = columnsOf(all);
  let offset = 0;
  for (const part of parts) {
    columnsOf(part).forEach((column, i) => targets[i].set(column, offset));
    offset += part.length;
  }
  return all;
}

/** The given rows, in the given order. */
export function takeEvents(events: Events, rows: readonly number[]): Events {
  const taken = createEvents(rows.length);
  const sources = columnsOf(events);
  columnsOf(taken).forEach((target, i) => {
    // Rows mostly come in long runs, and copying a run at once is far quicker than cell by cell.
    for (let from = 0, to = 1; from < rows.length; from = to++) {
      while (to < rows.length && rows[to] === rows[to - 1] + 1) to++;
      target.set(sources[i].subarray(rows[from], rows[from] + to - from), from);
    }
  });
  return taken;
}

export function hasTag(events: Events, row: number, tag: Tag): boolean {
  return (events.tags[tag >> 5][row] & (1 << (tag & 31))) !== 0;
}

export function setTag(events: Events, row: number, tag: Tag): void {
  events.tags[tag >> 5][row] |= 1 << (tag & 31);
}

/** Whether the event put the ball in the opponents' goal, other than in a shoot-out. */
export function isGoal(events: Events, row: number): boolean {
  return hasTag(events, row, Tag.goal) && events.period[row] !== Period.shootOut;
}

/** Whether the event put the ball in the player's own goal. */
export function isOwnGoal(events: Events, row: number): boolean {
  return hasTag(events, row, Tag.ownGoal) && events.period[row] !== Period.shootOut;
}

/** Whether the event is an attempt at goal: from open play, a free kick or the penalty spot. */
export function isAttempt(events: Events, row: number): boolean {
  const subtype = events.subtype[row];
  return events.type[row] === Type.shot || subtype === Subtype.freeKickShot ||
    subtype === Subtype.penalty;
}
