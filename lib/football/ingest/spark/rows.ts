/** The lines that pass between Spark, the executors' two steps, and `ingest`. */
import { Buffer } from "node:buffer";
import { crc32 } from "node:zlib";
import { type Events, eventsFromBytes } from "../../model/events.ts";
import type { Assembled, FeedItem } from "../../providers/item.ts";
import type { Sheet } from "../../model/match.ts";

/** Matches are dealt into this many buckets, and a bucket goes whole to one task. */
export const BUCKETS = 256;
/** These stand in for a match's id, and so sort before every match. */
export const [SEALED_ROW, SPLIT_ROW, PROBLEM_ROW] = [-3, -2, -1];
/** The staged file whose lines are match files. Every other is a stream. */
export const TASKS_FILE = "tasks.txt";

export type ProblemItem = Extract<FeedItem, { kind: "problem" }>;

type EventsItem = Extract<FeedItem, { kind: "events" }>;
/** An item of a feed, with its events packed. */
export type PackedItem =
  | Exclude<FeedItem, EventsItem>
  | Omit<EventsItem, "events"> & { events: string };

/** Lines of one match that follow each other: sheets, packed events, and null for a bad line. */
export interface Run {
  /** How many bad lines its split had before it. */
  holes: number;
  items: (Sheet | string | null)[];
}

/** What one task's stretch of one file held. Every bucket is told, so as to place its runs. */
export interface Split {
  lines: number;
  runs: number;
  holes: number;
  /** The bad lines before its first run. */
  leadingHoles: number;
}

/** A line of the job's output. `end` is a part's last, and counts the buckets that went into it. */
export type OutputRow =
  | { kind: "match"; id: number; sheet: Sheet | null; events: string; assembled: Assembled }
  | { kind: "items"; items: PackedItem[]; notices: string[] }
  | ProblemItem
  | { kind: "end"; buckets: number };

/** Events as text: their columns in base64, and then their details. */
export function packEvents({ bytes, detailsText }: Events): string {
  return Buffer.from(bytes.buffer).toString("base64") + detailsText;
}

/** The events that `packEvents` packed. */
export function unpackEvents(text: string): Events {
  const [columns] = text.split("{", 1);
  return eventsFromBytes(Buffer.from(columns, "base64"), text.slice(columns.length));
}

/** The row as a line, after its checksum. */
export function sealRow(row: OutputRow): string {
  const json = JSON.stringify(row);
  return `${crc32(json)} ${json}`;
}

/** The row that `sealRow` wrote, or undefined if the line has changed since. */
export function unsealRow(line: string): OutputRow | undefined {
  const json = line.slice(line.indexOf(" ") + 1);
  return line.startsWith(`${crc32(json)} `) ? JSON.parse(json) : undefined;
}

/** The lines of UTF-8 text, as many at a time as have come. */
export async function* linesOf(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string[]> {
  const decoder = new TextDecoder();
  let rest = "";
  for await (const chunk of chunks) {
    const lines = decoder.decode(chunk, { stream: true }).split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop()!;
    yield lines;
  }
  if (rest !== "") yield [rest];
}

/** One of the executors' steps: it takes Spark's lines one by one, and is told of their end. */
export interface Step {
  take(line: string): void | Promise<void>;
  end(): void;
}
