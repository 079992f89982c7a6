import type { ColumnTable } from "arquero";
import { snakeCase } from "../../io/words.ts";

/** `T` with its tables as rows, and `ballsPerOver` as JSON spells it. */
export type MatchReport<T> =
  & { [Key in Exclude<keyof T, "ballsPerOver">]: T[Key] extends ColumnTable ? object[] : T[Key] }
  & { balls_per_over: number };

/** A scorecard or a match's chances as plain data, which the command and the request both give. */
export function matchReport<T extends { ballsPerOver: number }>(own: T): MatchReport<T> {
  const entries = Object.entries(own as Record<string, unknown>)
    .map(([key, value]) => [snakeCase(key), (value as ColumnTable | null)?.objects?.() ?? value]);
  return Object.fromEntries(entries);
}
