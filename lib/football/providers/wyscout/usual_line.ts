/** Reads an event as Wyscout usually writes it straight from bytes, which is several times faster. */
import type { EventRecord } from "./events.ts";

const [ZERO, SPACE, QUOTE, BACKSLASH, POINT, OPEN_OBJECT, CLOSE_LIST, TILDE] = [...'0 "\\.{]~']
  .map((character) => character.charCodeAt(0));
/** The most digits in a code or a place, and in an id. The schema accepts every such number. */
const [CODE, ID] = [3, 12];
const MOST_TAGS = 32;
const POWERS_OF_TEN = Array.from({ length: 21 }, (_, power) => Number(`1e${power}`));

/** What stands between a line's values, with `gap` after each colon and comma. */
function layout(gap: string): Record<keyof typeof PARTS, Uint8Array> {
  const encode = (text: string) => new TextEncoder().encode(text.replace(/[:,]/g, `$&${gap}`));
  const parts = Object.entries(PARTS).map(([name, text]) => [name, encode(text)]);
  return Object.fromEntries(parts);
}

// deno-fmt-ignore
const PARTS = {
  eventId: '{"eventId":', subEventName: ',"subEventName":"', tags: '","tags":[', firstTag: '{"id":',
  nextTag: '},{"id":', lastTag: "}", playerId: '],"playerId":', startY: ',"positions":[{"y":',
  x: ',"x":', endY: '},{"y":', matchId: '}],"matchId":', eventName: ',"eventName":"',
  teamId: '","teamId":', matchPeriod: ',"matchPeriod":"', eventSec: 'H","eventSec":',
  subEventId: ',"subEventId":', id: ',"id":', end: "}",
};
const [SPACED, COMPACT] = [layout(" "), layout("")];

/** Reads usual events from bytes. Whatever else it meets is left to `JSON.parse` and zod. */
export class UsualEvents {
  /** Where the last event that was read ends. */
  end = 0;
  #fits = true;

  constructor(private readonly bytes: Uint8Array) {}

  /** The event that begins at `start`, or null unless it is a usual one. */
  read(start: number): EventRecord | null {
    const parts = this.bytes[start + PARTS.eventId.length] === SPACE ? SPACED : COMPACT;
    this.end = start;
    this.#fits = true;
    const eventId = this.#whole(parts.eventId, CODE);
    this.#name(parts.subEventName);
    const tags = this.#tags(parts);
    const playerId = this.#whole(parts.playerId, ID);
    const positions = [
      { y: this.#whole(parts.startY, CODE), x: this.#whole(parts.x, CODE) },
      { y: this.#whole(parts.endY, CODE), x: this.#whole(parts.x, CODE) },
    ];
    const matchId = this.#whole(parts.matchId, ID);
    this.#name(parts.eventName);
    const teamId = this.#whole(parts.teamId, ID);
    const half = this.#whole(parts.matchPeriod, 1);
    const eventSec = this.#decimal(parts.eventSec);
    const subEventId = this.#whole(parts.subEventId, CODE);
    const id = this.#whole(parts.id, ID);
    this.#skip(parts.end);
    if (!this.#fits || (half !== 1 && half !== 2)) return null;
    const matchPeriod = half === 1 ? "1H" : "2H";
    // deno-fmt-ignore
    return { id, matchId, eventId, subEventId, tags, playerId, teamId, matchPeriod, eventSec, positions };
  }

  #skip(part: Uint8Array): void {
    const { bytes, end } = this;
    if (end + part.length > bytes.length) this.#fits = false;
    if (!this.#fits) return;
    let differs = 0;
    for (let i = 0; i < part.length; i++) differs |= bytes[end + i] ^ part[i];
    this.#fits = differs === 0;
    this.end += part.length;
  }

  /** The value of the digits from here on, of which there must be from 1 to `most`. */
  #digits(most: number): number {
    const { bytes, end: start } = this;
    let at = start;
    let value = 0;
    for (; bytes[at] >= ZERO && bytes[at] <= ZERO + 9; at++) {
      value = 10 * value + (bytes[at] - ZERO);
    }
    if (at === start || at - start > most) this.#fits = false;
    this.end = at;
    return value;
  }

  #whole(before: Uint8Array, mostDigits: number): number {
    this.#skip(before);
    if (!this.#fits) return 0;
    // JSON has no leading zeros.
    return this.#digits(this.bytes[this.end] === ZERO ? 1 : mostDigits);
  }

  #decimal(before: Uint8Array): number {
    const start = this.end + before.length;
    const whole = this.#whole(before, 4);
    if (!this.#fits || this.bytes[this.end] !== POINT) return whole;
    const point = ++this.end;
    const fraction = this.#digits(20);
    if (!this.#fits) return 0;
    // A whole number of up to 15 digits is exact, so one division rounds as JSON.parse does.
    const scale = POWERS_OF_TEN[this.end - point];
    if (this.end - start <= 16) return (whole * scale + fraction) / scale;
    let text = "";
    for (let at = start; at < this.end; at++) text += String.fromCharCode(this.bytes[at]);
    return Number(text);
  }

  /** Passes over a text of plain ASCII, up to its closing quote. */
  #name(before: Uint8Array): void {
    this.#skip(before);
    const { bytes } = this;
    let at = this.end;
    while (
      bytes[at] >= SPACE && bytes[at] <= TILDE && bytes[at] !== QUOTE && bytes[at] !== BACKSLASH
    ) at++;
    this.end = at;
  }

  #tags(parts: typeof SPACED): { id: number }[] {
    this.#skip(parts.tags);
    if (this.bytes[this.end] !== OPEN_OBJECT) return [];
    const tags = [{ id: this.#whole(parts.firstTag, ID) }];
    while (this.#fits && this.bytes[this.end + 1] !== CLOSE_LIST && tags.length < MOST_TAGS) {
      tags.push({ id: this.#whole(parts.nextTag, ID) });
    }
    this.#skip(parts.lastTag);
    return tags;
  }
}
