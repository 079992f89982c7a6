import { DugoutError } from "../../io/errors.ts";
import type { Problem } from "../store/reader.ts";
import type { FeedItem } from "./item.ts";
import type { SourceFile } from "./provider.ts";

/** What is wrong with one file, gathered so that it does not end the reading of a thousand. */
export class Faults {
  readonly #problems: Problem[] = [];
  readonly #unknown = new Map<string, number>();

  constructor(readonly source: string) {}

  add(kind: Problem["kind"], reason: string, record?: unknown, line = 0): void {
    const text = JSON.stringify(record) ?? "";
    this.#problems.push({ kind, source: this.source, line, reason, text });
  }

  /** Counts an event whose type we do not know. */
  unknownType(name: string): void {
    this.#unknown.set(name, (this.#unknown.get(name) ?? 0) + 1);
  }

  /** Each id once. A different record under an id that is taken is set aside. */
  unique<T>(records: readonly T[], id: (record: T) => string | number): T[] {
    const byId = new Map<string | number, T>();
    for (const record of records) {
      const earlier = byId.get(id(record));
      if (!earlier) byId.set(id(record), record);
      else if (JSON.stringify(earlier) !== JSON.stringify(record)) {
        this.add("rejected", `a second, different event has id ${id(record)}`, record);
      }
    }
    return [...byId.values()];
  }

  /** Send these after the match's events, so that a rejected one counts against no other match. */
  items(): FeedItem[] {
    for (const [name, count] of this.#unknown) {
      this.add("warning", `unknown event type "${name}" (${count} in all); kept as unknown`);
    }
    this.#unknown.clear();
    return this.#problems.splice(0).map((problem) => ({ kind: "problem", problem }));
  }
}

/** Throws the `error` of a file that the user named. One that was only found is set aside. */
export function setAside(file: SourceFile, error: unknown): FeedItem[] {
  if (file.named || !(error instanceof DugoutError)) throw error;
  const faults = new Faults(file.name);
  faults.add("rejected", error.message.replace(file.name, "").replace(/^[,:] /, ""));
  return faults.items();
}
