import { DugoutError } from "../../../io/errors.ts";
import { describeIssues, parseJson } from "../../../io/bytes/json.ts";
import { LIMITS } from "../../../io/limits.ts";
import {
  type Batch,
  forEachRecord,
  isLineBreak,
  type RawRecord,
} from "../../../io/bytes/records.ts";
import type { Problem } from "../../store/reader.ts";
import type { FeedItem } from "../item.ts";
import { type EventRecord, eventRecord, toEvents } from "./events.ts";
import { matchRecord, toSheet } from "./sheet.ts";
import { UsualEvents } from "./usual_line.ts";

/** What a batch of records came to. Its problems' lines are numbered as `forEachRecord` numbers them. */
export interface Decoded<Item = FeedItem> {
  items: Item[];
  unknownTags: number[];
  lineBreaks: number;
}

/** Events are about 300 characters; one this long has room to be nested past the limit. */
const ROOM_FOR_NESTING = 300 + 2 * LIMITS.nesting;
/** A batch has room for fewer real records than this, so more faults are a flood of scraps. */
const MOST_EXPLAINED = 1000;

function parse(text: string): unknown {
  try {
    if (text.length < ROOM_FOR_NESTING) return JSON.parse(text);
  } catch {
    // The slower parser explains what is wrong.
  }
  return parseJson(text, "");
}

/** Validates records, and gathers them into feed items. */
export class WyscoutDecoder {
  #explained = 0;
  #flood: { kind: "problem"; problem: Problem; records: number } | undefined;
  readonly #items: FeedItem[] = [];
  #pending = new Map<number, EventRecord[]>();
  readonly unknownTags = new Set<number>();

  /** Takes one parsed record. Gives the reason if it is not valid. */
  add(value: unknown): string | undefined {
    if (typeof value !== "object" || value === null || Array.isArray(value)) {
      return "expected a JSON object: a match record or an event";
    }
    if ("teamsData" in value || "wyId" in value) {
      const match = matchRecord.safeParse(value);
      if (!match.success) return `not a valid match record: ${describeIssues(match.error)}`;
      this.#flushEvents();
      this.#items.push({ kind: "sheet", sheet: toSheet(match.data) });
    } else {
      const event = eventRecord.safeParse(value);
      if (!event.success) return `not a valid event: ${describeIssues(event.error)}`;
      this.addEvent(event.data);
    }
  }

  /** Takes an event that is known to be valid. */
  addEvent(event: EventRecord): void {
    const earlier = this.#pending.get(event.matchId);
    if (earlier) earlier.push(event);
    else this.#pending.set(event.matchId, [event]);
  }

  /** Takes one record's text, and sets it aside if it is not valid. */
  addText({ text, line, element, fault, warning }: RawRecord, source: string): void {
    if (this.#explained >= MOST_EXPLAINED) return this.#addInFlood(text, line, source);
    let reason = fault;
    try {
      reason ??= this.add(parse(text));
    } catch (error) {
      if (!(error instanceof DugoutError)) throw error;
      reason = `not valid JSON: ${error.message.replace(/^\W*(line 1, )?|not valid JSON: /g, "")}`;
    }
    const kind = reason === undefined ? "warning" : "rejected";
    if ((reason ??= warning) === undefined) return;
    if (element) reason = `record ${element}: ${reason}`;
    const problem: Problem = { kind, source, line, reason, text };
    this.#flushEvents();
    this.#items.push({ kind: "problem", problem });
    this.#explained++;
  }

  /** A reason for each scrap would take a hundred times the scraps' own time, memory and disk. */
  #addInFlood(text: string, line: number, source: string): void {
    try {
      if (text.includes("Id") && this.add(parse(text)) === undefined) return;
    } catch (error) {
      if (!(error instanceof DugoutError)) throw error;
    }
    if (this.#flood && this.#items.at(-1) === this.#flood) {
      this.#flood.problem.text += `\n${text}`;
      this.#flood.records++;
      return;
    }
    const reason = "a flood of bad records from here on; they are kept together";
    const problem: Problem = { kind: "rejected", source, line, reason, text };
    this.#flushEvents();
    this.#items.push(this.#flood = { kind: "problem", problem, records: 1 });
  }

  #flushEvents(): void {
    for (const [match, records] of this.#pending) {
      this.#items.push({ kind: "events", match, events: toEvents(records, this.unknownTags) });
    }
    // V8 chains a cleared map to its successor, which keeps every record alive until a full GC.
    this.#pending = new Map();
  }

  /** The items since the last call. */
  take(): FeedItem[] {
    this.#flushEvents();
    this.#explained = 0;
    this.#flood = undefined;
    return this.#items.splice(0);
  }
}

/** Parses and validates a batch. It depends on nothing else, so any thread can do it. */
export function decodeBatch(batch: Batch, source: string): Decoded {
  const decoder = new WyscoutDecoder();
  const usual = new UsualEvents(batch.lines ?? new Uint8Array());
  const lineBreaks = forEachRecord(batch, (record) => decoder.addText(record, source), (start) => {
    const event = usual.read(start);
    if (!event || !isLineBreak(batch.lines![usual.end])) return;
    decoder.addEvent(event);
    return usual.end;
  });
  return { items: decoder.take(), unknownTags: [...decoder.unknownTags], lineBreaks };
}
