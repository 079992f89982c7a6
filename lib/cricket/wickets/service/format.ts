/** What the service takes and gives. */
import { z } from "zod";
import { choice, integer } from "../../../options/fields.ts";
import type { LiveBall, LiveOutlook } from "../../in_play/live.ts";
import { DISMISSALS, type Format, FORMATS } from "../../match.ts";
import type { Place } from "../ball.ts";
import type { Chances } from "../model.ts";

export interface PostedBall extends LiveBall {
  match: string;
  /** The match's first day. */
  date?: string;
  format?: Format;
  revision: number;
}

/** The five minutes after a match's latest ball, whose place and time these are. */
export interface Prediction extends Place, Chances {
  match: string;
  time: string | null;
  clock: "stamped" | "assumed";
  alert: boolean;
  threshold: number;
  /** Those in the latest ball of whom the model has no record. */
  unknown_players: string[];
  /** Only if the model has the chance of winning. Null where that cannot be told. */
  in_play?: LiveOutlook | null;
  model: { id: string; synthetic: boolean; trained_to: string };
}

/** What became of a posted ball. The last two change nothing. */
export type Status = "stored" | "late" | "corrected" | "repeated" | "outdated";

export interface Receipt {
  status: Status;
  prediction: Prediction;
}

export interface Alert {
  /** Rises by one with each alert of a store. */
  id: number;
  event: "start" | "stop";
  /** `expired`: no ball came in the five minutes that the prediction was for. */
  reason: "threshold" | "expired";
  match: string;
  at: string;
  prediction: Prediction;
}

const LONGEST_TEXT = 300;

function expected(what: string): { error(issue: { input?: unknown }): string } {
  return { error: ({ input }) => input === undefined ? "missing" : `expected ${what}` };
}

/** A null or an empty element says no more than a missing key. */
function withoutBlanks(value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).filter(([, own]) => own !== null && own !== ""));
}

const name = z.preprocess(
  (value) => Number.isSafeInteger(value) ? String(value) : value,
  z.string(expected("text")).trim().min(1).max(LONGEST_TEXT)
    .regex(/^[^\p{Cc}\p{Cs}]*$/u, "has a control character"),
);
const extra = integer(0, 99).default(0);
const wicket = z.strictObject({ kind: choice(DISMISSALS), player: name.optional() });

// Strict, since a misspelt `noballs` would otherwise pass for a legal ball.
const fields = z.strictObject({
  match: name,
  innings: integer(1, 4),
  over: integer(0, 999),
  ball: integer(1, 99),
  batter: name,
  non_striker: name,
  bowler: name,
  team: name.optional(),
  venue: name.optional(),
  runs: integer(0, 99),
  wides: extra,
  no_balls: extra,
  byes: extra,
  leg_byes: extra,
  penalty: extra,
  wickets: z.array(z.preprocess(withoutBlanks, wicket)).max(10).default([]),
  time: z.iso.datetime({ offset: true, ...expected("a time such as 2019-08-01T10:00:40Z") })
    .transform((text) => new Date(text).toISOString()).optional(),
  date: z.iso.date(expected("a date such as 2019-08-01")).optional(),
  format: choice(FORMATS).optional(),
  revision: integer(0, 1e9).default(0),
  opponent: name.optional(),
  innings_balls: integer(1, 999).optional(),
  target: integer(1, 999).optional(),
  balls_per_over: integer(1, 10).optional(),
});

/** Two posts of one ball come out alike, key for key, however each was written. */
export const ballSchema: z.ZodType<PostedBall> = z.preprocess(withoutBlanks, fields)
  .transform((ball, context) => {
    const wickets = ball.wickets.map(({ kind, player = ball.batter }, i) => {
      const absent = kind === "timed out" || kind.startsWith("retired");
      if (!absent && player !== ball.batter && player !== ball.non_striker) {
        const message = "is neither the batter nor the non_striker";
        context.addIssue({ code: "custom", path: ["wickets", i, "player"], message });
      }
      return { kind, player };
    });
    return { ...ball, wickets };
  });
