/** The step before the shuffle: validates lines, and packs them into runs of one match each. */
import { Buffer } from "node:buffer";
import { LIMITS } from "../../../io/limits.ts";
import { PIECE_BYTES, type RawRecord, recordOf } from "../../../io/bytes/records.ts";
import type { FeedItem } from "../../providers/item.ts";
import { decodeBatch, UnknownTags } from "../../providers/stream.ts";
import { runTask } from "./files.ts";
import {
  BUCKETS,
  packEvents,
  PROBLEM_ROW,
  type Run,
  SEALED_ROW,
  type Split,
  SPLIT_ROW,
  type Step,
  TASKS_FILE,
} from "./rows.ts";

/** A longer run goes on in the next row, so that no row is huge. */
const MOST_ITEMS = 64;
const MOST_BYTES_A_CHARACTER = 3;

/** `text` is a mark and the line: `=` before the line itself, or `#` before its bytes in hex. */
function rawRecord(text: string, line: number): RawRecord {
  const plain = text[0] === "=";
  if (plain && text.length * MOST_BYTES_A_CHARACTER < LIMITS.lineBytes) {
    return { text: text.slice(1), line };
  }
  return recordOf(Buffer.from(text.slice(1), plain ? "utf8" : "hex"), line);
}

/** Reads one split. `place` is its file and its offset, each followed by a tab. */
class SplitReader {
  readonly #split: Split = { lines: 0, runs: 0, holes: 0, leadingHoles: 0 };
  readonly #tags = new UnknownTags("");
  #records: RawRecord[] = [];
  #characters = 0;
  #problems = 0;
  #sealed = 0;
  #open: { match: number; run: Run } | undefined;

  readonly holdsFiles: boolean;

  constructor(readonly place: string, private readonly emit: (line: string) => void) {
    this.holdsFiles = place.startsWith(`${TASKS_FILE}\t`);
  }

  take(text: string): void {
    this.#records.push(rawRecord(text, ++this.#split.lines));
    if ((this.#characters += text.length) >= PIECE_BYTES) this.#decode();
  }

  /** One bucket takes the rows of all match files, which keeps them in the order of a local ingest. */
  async takeFiles(text: string): Promise<void> {
    for await (const row of runTask(text.slice(1))) {
      this.emit(`0\t${SEALED_ROW}\t${this.place}${this.#sealed++}\t${row}`);
    }
  }

  end(): void {
    this.#decode();
    this.#closeRun();
    for (let bucket = 0; bucket < BUCKETS; bucket++) this.#row(bucket, SPLIT_ROW, 0, this.#split);
  }

  #row(bucket: number, match: number, n: number, payload: object): void {
    this.emit(`${bucket}\t${match}\t${this.place}${n}\t${JSON.stringify(payload)}`);
  }

  #decode(): void {
    const { items, unknownTags } = decodeBatch({ records: this.#records }, "");
    for (const item of [...items, ...this.#tags.warningsOf(unknownTags)]) this.#add(item);
    this.#records = [];
    this.#characters = 0;
  }

  #add(item: FeedItem): void {
    if (item.kind === "sheet") this.#runOf(item.sheet.id).items.push(item.sheet);
    else if (item.kind === "events") this.#runOf(item.match).items.push(packEvents(item.events));
    else if (item.kind === "problem") {
      // One bucket takes all problems, which keeps them in the order of the stream.
      this.#row(0, PROBLEM_ROW, this.#problems++, item);
      if (item.problem.kind !== "rejected") return;
      if (this.#open) this.#runOf(this.#open.match).items.push(null);
      else this.#split.leadingHoles++;
      this.#split.holes++;
    }
  }

  #runOf(match: number): Run {
    if (this.#open?.match !== match || this.#open.run.items.length >= MOST_ITEMS) this.#closeRun();
    return (this.#open ??= { match, run: { holes: this.#split.holes, items: [] } }).run;
  }

  #closeRun(): void {
    if (!this.#open) return;
    const { match, run } = this.#open;
    this.#row(match % BUCKETS, match, this.#split.runs++, run);
    this.#open = undefined;
  }
}

/** Takes `file, start, text` and emits `bucket, match, file, start, n, payload`, between tabs. */
export function decodeStep(emit: (line: string) => void): Step {
  let reader: SplitReader | undefined;
  return {
    take(line): void | Promise<void> {
      if (!reader || !line.startsWith(reader.place)) {
        reader?.end();
        const end = line.indexOf("\t", line.indexOf("\t") + 1) + 1;
        reader = new SplitReader(line.slice(0, end), emit);
      }
      const text = line.slice(reader.place.length);
      return reader.holdsFiles ? reader.takeFiles(text) : reader.take(text);
    },
    end: () => reader?.end(),
  };
}
