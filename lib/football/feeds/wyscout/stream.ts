import { DugoutError } from "../../../io/errors.ts";
import { describeIssues, parseJson } from "../../../io/json.ts";
import { LIMITS } from "../../../io/limits.ts";
import { type RawRecord, readRecords } from "../../../io/records.ts";
import { asUtf8 } from "../../../io/text.ts";
import type { Problem } from "../../storage/reader.ts";
import type { FeedItem } from "../item.ts";
import { type EventRecord, eventRecord, toEvents } from "./events.ts";
import { matchRecord, toSheet } from "./sheet.ts";

/** A source holds nothing that looks like a match or an event. */
export class NotAStreamError extends DugoutError {}

/** A source whose first records are all unusable is the wrong file, not a stream with faults. */
const HOPELESS_AFTER = 1000;
/** Events are about 300 characters; one this long has room to be nested past the limit. */
const ROOM_FOR_NESTING = 300 + 2 * LIMITS.nesting;

function parse(text: string): unknown {
  try {
    if (text.length < ROOM_FOR_NESTING) return JSON.parse(text);
  } catch {
    // The slower parser explains what is wrong.
  }
  return parseJson(text, "");
}

/** Turns the records of one source, in order, into feed items. */
export class WyscoutDecoder {
  #items: FeedItem[] = [];
  #pending = new Map<number, EventRecord[]>();
  #unknownTags = new Set<number>();
  #reportedTags = 0;
  accepted = 0;

  constructor(readonly source: string) {}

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
      const earlier = this.#pending.get(event.data.matchId);
      if (earlier) earlier.push(event.data);
      else this.#pending.set(event.data.matchId, [event.data]);
    }
    this.accepted++;
  }

  /** Takes one record's text, and sets it aside if it is not valid. */
  addText({ text, line, element, fault }: RawRecord): void {
    let reason = fault;
    try {
      reason ??= this.add(parse(text));
    } catch (error) {
      if (!(error instanceof DugoutError)) throw error;
      reason = `not valid JSON: ${error.message.replace(/^\W*(line 1, )?/, "")}`;
    }
    if (reason === undefined) return;
    this.#flushEvents();
    this.#report({
      kind: "rejected",
      line,
      text,
      reason: element ? `record ${element}: ${reason}` : reason,
    });
  }

  #report(problem: Omit<Problem, "source">): void {
    this.#items.push({ kind: "problem", problem: { ...problem, source: this.source } });
  }

  #flushEvents(): void {
    for (const [match, records] of this.#pending) {
      this.#items.push({ kind: "events", match, events: toEvents(records, this.#unknownTags) });
    }
    // V8 chains a cleared map to its successor, which keeps every record alive until a full GC.
    this.#pending = new Map();
  }

  /** The items since the last call. */
  take(): FeedItem[] {
    this.#flushEvents();
    for (const tag of [...this.#unknownTags].slice(this.#reportedTags, HOPELESS_AFTER)) {
      this.#report({
        kind: "warning",
        line: 0,
        text: "",
        reason: `tag ${tag} is unknown, and left out`,
      });
      this.#reportedTags++;
    }
    return this.#items.splice(0);
  }
}

/** Reads Wyscout's match records and events: one a line, or as a JSON array. */
export async function* wyscoutStream(
  chunks: AsyncIterable<Uint8Array>,
  source: string,
): AsyncGenerator<FeedItem[]> {
  const decoder = new WyscoutDecoder(source);
  const held: FeedItem[] = [];
  for await (const records of readRecords(asUtf8(chunks), source)) {
    for (const record of records) decoder.addText(record);
    for (const item of decoder.take()) held.push(item);
    if (decoder.accepted > 0) yield held.splice(0);
    else if (held.length > HOPELESS_AFTER) break;
  }
  if (held[0]?.kind !== "problem") return;
  const { line, reason } = held[0].problem;
  throw new NotAStreamError(`${source} holds no match record or event. Line ${line}: ${reason}`);
}
