import type { z } from "zod";
import type { reportOptions } from "../options.ts";
import type { Career } from "./career.ts";
import { type BattingRecord, battingRecord, type BowlingRecord, bowlingRecord } from "./records.ts";
import { dismissals, splits } from "./tables.ts";

/** A career as plain data, which the command and the request both give. */
export interface CareerReport extends Pick<Career, "format" | "matches" | "batting" | "bowling"> {
  player: Pick<Career, "id" | "name" | "team">;
  dismissals: Record<string, number>;
  /** The records over the latest innings. */
  form: { batting: BattingRecord; bowling: BowlingRecord };
  splits: Record<string, { batting: object[]; bowling: object[] }>;
  credit: string;
  notes: string[];
}

export function careerReport(
  career: Career,
  { by, last }: z.output<typeof reportOptions>,
): CareerReport {
  const { id, name, team, format, matches, batting, bowling, innings, credit, notes } = career;
  const ways = dismissals(career).objects() as { dismissal: string; count: number }[];
  return {
    ...{ player: { id, name, team }, format, matches, batting, bowling },
    dismissals: Object.fromEntries(ways.map(({ dismissal, count }) => [dismissal, count])),
    form: {
      batting: battingRecord(innings.batting.slice(-last)),
      bowling: bowlingRecord(innings.bowling.slice(-last)),
    },
    splits: Object.fromEntries(by.map((split) => [split, {
      batting: splits(career, split, "batting").objects(),
      bowling: splits(career, split, "bowling").objects(),
    }])),
    ...{ credit, notes },
  };
}
