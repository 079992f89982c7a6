import { EventKind } from "./kinds.ts";
import { Period, Tag } from "./vocabulary.ts";

/** Columns that only some providers have, with a cell for each event. Null means none. */
export interface Details {
  /** The provider's own id, where `Events.id` is not it. */
  sourceId?: (string | number | null)[];
  /** The player whom a pass reached, or was meant for. */
  receiver?: (number | null)[];
  /** The `id`s of the events that the provider ties to this one. */
  related?: (number[] | null)[];
  /** The provider's own expected goals. */
  xg?: (number | null)[];
  /** Any other column is a qualifier with a value, such as `possession`. */
  [qualifier: string]: (string | number | number[] | null)[] | undefined;
}

/** The size of an event without its details. */
export const BYTES_PER_EVENT = 70;

/**
 * A match's events in columns, all views of one buffer, which is also how the store keeps them.
 * Places run from 0 to 100 as the acting team sees the pitch: x from its own goal to the other,
 * y from its left touchline to its right. An unknown place is NaN.
 */
export class Events {
  readonly length: number;
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** Unique within a match. It orders the events of one moment. */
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
  /** These four hold the codes of kinds.ts. */
  readonly kind: Uint8Array;
  readonly result: Uint8Array;
  readonly body: Uint8Array;
  readonly flight: Uint8Array;
  /** 1 where the end is only what the provider writes for "unknown". */
  readonly falseEnd: Uint8Array;
  #details: Details | string;

  /** The events that `buffer` holds, without a copy. `details` may be an earlier `detailsText`. */
  constructor(buffer: ArrayBuffer, details: Details | string = "") {
    const length = this.length = buffer.byteLength / BYTES_PER_EVENT;
    this.bytes = new Uint8Array(buffer);
    this.id = new Float64Array(buffer, 0, length);
    this.seconds = new Float64Array(buffer, 8 * length, length);
    this.player = new Float64Array(buffer, 16 * length, length);
    this.team = new Float64Array(buffer, 24 * length, length);
    this.x = new Float32Array(buffer, 32 * length, length);
    this.y = new Float32Array(buffer, 36 * length, length);
    this.endX = new Float32Array(buffer, 40 * length, length);
    this.endY = new Float32Array(buffer, 44 * length, length);
    this.tags = [48, 52, 56].map((offset) => new Uint32Array(buffer, offset * length, length));
    this.type = new Uint16Array(buffer, 60 * length, length);
    this.subtype = new Uint16Array(buffer, 62 * length, length);
    [this.period, this.kind, this.result, this.body, this.flight, this.falseEnd] = [
      64,
      65,
      66,
      67,
      68,
      69,
    ].map((offset) => new Uint8Array(buffer, offset * length, length));
    this.#details = details;
  }

  /** Parsed on first use, since most readers want none of them. */
  get details(): Details {
    if (typeof this.#details === "string") this.#details = JSON.parse(this.#details || "{}");
    return this.#details as Details;
  }

  /** The details as JSON; empty if there are none. */
  get detailsText(): string {
    if (typeof this.#details === "string") return this.#details;
    return Object.keys(this.#details).length > 0 ? JSON.stringify(this.#details) : "";
  }
}

/** `length` blank events, for a provider to fill in. */
export function createEvents(length: number, details?: Details): Events {
  return new Events(new ArrayBuffer(length * BYTES_PER_EVENT), details);
}

/** The events whose `bytes` and `detailsText` these were. */
export function eventsFromBytes(bytes: Uint8Array, details?: string): Events {
  return new Events(new Uint8Array(bytes).buffer, details);
}

function columns(
  events: Events,
): (Float64Array | Float32Array | Uint32Array | Uint16Array | Uint8Array)[] {
  const { id, seconds, player, team, x, y, endX, endY, tags, type, subtype, period } = events;
  const neutral = [events.kind, events.result, events.body, events.flight, events.falseEnd];
  return [id, seconds, player, team, x, y, endX, endY, ...tags, type, subtype, period, ...neutral];
}

/** The events of all `parts`, one after the other. */
export function concatEvents(parts: readonly Events[]): Events {
  if (parts.length === 1) return parts[0];
  const all = createEvents(parts.reduce((sum, part) => sum + part.length, 0));
  const targets = columns(all);
  let offset = 0;
  for (const part of parts) {
    columns(part).forEach((column, i) => targets[i].set(column, offset));
    offset += part.length;
  }
  for (const name of new Set(parts.flatMap(({ details }) => Object.keys(details)))) {
    all.details[name] = parts.flatMap((part) =>
      part.details[name] ?? Array(part.length).fill(null)
    );
  }
  return all;
}

/** The given rows, in the given order. */
export function takeEvents(events: Events, rows: readonly number[]): Events {
  const taken = createEvents(rows.length);
  const sources = columns(events);
  columns(taken).forEach((target, i) => {
    // Rows mostly come in long runs, and copying a run at once is far quicker than cell by cell.
    for (let from = 0, to = 1; from < rows.length; from = to++) {
      while (to < rows.length && rows[to] === rows[to - 1] + 1) to++;
      target.set(sources[i].subarray(rows[from], rows[from] + to - from), from);
    }
  });
  for (const [name, cells] of Object.entries(events.details)) {
    taken.details[name] = rows.map((row) => cells![row]);
  }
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
  const kind = events.kind[row];
  return kind === EventKind.shot || kind === EventKind.freeKickShot || kind === EventKind.penalty;
}
