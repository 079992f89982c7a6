/** The step after the shuffle: plays each match's runs to the same intake as a local ingest has. */
import { createEvents, type Events } from "../../model/events.ts";
import { Intake, type MatchStore } from "../intake.ts";
import type { Sheet } from "../../model/match.ts";
import type { Summary } from "../../ratings/summary.ts";
import {
  type OutputRow,
  packEvents,
  PROBLEM_ROW,
  type ProblemItem,
  type Run,
  SEALED_ROW,
  sealRow,
  type Split,
  SPLIT_ROW,
  type Step,
  unpackEvents,
} from "./rows.ts";

/** A point in the whole stream: the runs and the bad lines that come before it. */
interface Point {
  runs: number;
  holes: number;
}

/** Where each split lies in the whole stream. Splits are added in the stream's order. */
class StreamMap {
  readonly #starts = new Map<string, Point & { lines: number }>();
  /** By the number of a split's first run: the bad lines before that run. */
  readonly #holesAtFirstRun = new Map<number, number>();
  #file = "";
  #lines = 0;
  readonly end: Point = { runs: 0, holes: 0 };

  add(file: string, start: string, split: Split): void {
    if (this.#starts.has(`${start} ${file}`)) return;
    if (file !== this.#file) [this.#file, this.#lines] = [file, 0];
    this.#starts.set(`${start} ${file}`, { ...this.end, lines: this.#lines });
    if (split.runs > 0) {
      this.#holesAtFirstRun.set(this.end.runs, this.end.holes + split.leadingHoles);
    }
    this.#lines += split.lines;
    this.end.runs += split.runs;
    this.end.holes += split.holes;
  }

  startOf(file: string, start: string): Point & { lines: number } {
    return this.#starts.get(`${start} ${file}`)!;
  }

  /** The bad lines before the next run. At a split's end, some of them lie in later splits. */
  holesAfter({ runs, holes }: Point): number {
    return runs === this.end.runs ? this.end.holes : this.#holesAtFirstRun.get(runs) ?? holes;
  }
}

/** One match, in the place of a store. */
class OneMatch implements MatchStore {
  readonly #intake = new Intake(this);
  #sheet: Sheet | undefined;
  #events = createEvents(0);
  #summary: Summary | null = null;
  /** Where its last run ended. */
  #at: Point | undefined;

  constructor(readonly id: number, private readonly stream: StreamMap) {}

  sheet = (): Sheet | undefined => this.#sheet;
  events = (): Events => this.#events;
  putSheet = (sheet: Sheet): void => void (this.#sheet = sheet);
  putEvents = (_id: number, events: Events): void => void (this.#events = events);
  putSummary = (_sheet: Sheet, _count: number, summary: Summary): void =>
    void (this.#summary = summary);

  /** Tells the intake what the rest of the stream did meanwhile, as far as that concerns it. */
  #skipTo(next: Point): void {
    if (!this.#at) return;
    const holes = this.stream.holesAfter(this.#at);
    if (holes > this.#at.holes) this.#intake.addHole();
    if (next.runs > this.#at.runs) this.#intake.leave();
    if (next.holes > holes) this.#intake.addHole();
  }

  play(items: Run["items"], at: Point): void {
    this.#skipTo(at);
    this.#at = { runs: at.runs + 1, holes: at.holes };
    for (const item of items) {
      if (item === null) {
        this.#intake.addHole();
        this.#at.holes++;
      } else if (typeof item === "string") this.#intake.addEvents(this.id, unpackEvents(item));
      else this.#intake.addSheet(item);
    }
  }

  finish(): OutputRow {
    this.#skipTo(this.stream.end);
    this.#intake.save();
    return {
      kind: "match",
      id: this.id,
      sheet: this.#sheet ?? null,
      assembled: { summary: this.#summary, sentWhole: this.#intake.sentWhole.has(this.id) },
      events: packEvents(this.#events),
    };
  }
}

/** Takes the lines of `decodeStep`, sorted by match and then by place, and emits the output's. */
export function assembleStep(emit: (line: string) => void): Step {
  const stream = new StreamMap();
  const buckets = new Set<string>();
  let match: OneMatch | undefined;
  const closeMatch = () => match && emit(sealRow(match.finish()));
  return {
    take(line): void {
      const [bucket, key, file, start, n, payload] = line.split("\t");
      const id = Number(key);
      buckets.add(bucket);
      if (id === SEALED_ROW) return emit(payload);
      if (id === SPLIT_ROW) return stream.add(file, start, JSON.parse(payload));
      const before = stream.startOf(file, start);
      if (id === PROBLEM_ROW) {
        const item: ProblemItem = JSON.parse(payload);
        item.problem.source = file;
        if (item.problem.line > 0) item.problem.line += before.lines;
        return emit(sealRow(item));
      }
      if (match?.id !== id) {
        closeMatch();
        match = new OneMatch(id, stream);
      }
      const run: Run = JSON.parse(payload);
      match.play(run.items, { runs: before.runs + Number(n), holes: before.holes + run.holes });
    },
    end(): void {
      closeMatch();
      emit(sealRow({ kind: "end", buckets: buckets.size }));
    },
  };
}
