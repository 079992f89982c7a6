/** What every wrapper is read into, still in Opta's own terms. */
import { z } from "zod";
import { describeIssues } from "../../../io/bytes/json.ts";
import { DugoutError } from "../../../io/errors.ts";
import { PROVIDER_ID_RANGE } from "../../model/ids.ts";
import { STATUSES } from "../../model/match.ts";
import { type Role, ROLES } from "../../model/roster.ts";
import type { Problem } from "../../store/reader.ts";
import { type Node, toNumber } from "./nodes.ts";

/** Opta's and WhoScored's ids are numbers, and Stats Perform's text. */
export type SourceId = number | string;

/** Takes note of a fault in the file being read. */
export type Report = (kind: Problem["kind"], reason: string, record?: unknown) => void;

/** `p59966`, `"59966"` and 59966 are one id. Null for none, which 0 also means. */
export function sourceId(value: unknown): SourceId | null {
  if (typeof value === "number") {
    return Number.isInteger(value) && value > 0 && value < PROVIDER_ID_RANGE ? value : null;
  }
  if (typeof value !== "string") return null;
  const digits = /^\s*[a-z]?(\d{1,11})(?:\.0)?\s*$/.exec(value)?.[1];
  return (digits === undefined ? value.trim() : Number(digits)) || null;
}

export interface OptaEvent {
  id: SourceId | null;
  /** Counted per team. Qualifiers refer to other events by it. */
  number: number;
  type: number;
  period: number;
  /** Seconds on the match clock, which runs on from 45:00 in the second half. */
  clock: number;
  team: SourceId;
  player: SourceId | null;
  success: boolean;
  x: number;
  y: number;
  /** The qualifiers' numbers, and in the same order their values. */
  qualifiers: number[];
  values: unknown[];
}

/** An event's fields as a wrapper finds them. */
export type RawEvent =
  & Record<"id" | "number" | "type" | "period" | "minute" | "second", unknown>
  & Record<"team" | "player" | "outcome" | "x" | "y", unknown>
  & Pick<OptaEvent, "qualifiers" | "values">;

const LAST_PERIOD = 16;
const LAST_MINUTE = 300;

const isBetween = (value: number, least: number, most: number) => value >= least && value <= most;

/**
 * The event, or what is wrong with it. A schema would take longer over a season's events than
 * parsing them does.
 */
function checkEvent(raw: RawEvent): OptaEvent | string {
  const [type, period] = [toNumber(raw.type), toNumber(raw.period)];
  const [minute, second] = [toNumber(raw.minute), toNumber(raw.second ?? 0)];
  const team = sourceId(raw.team);
  if (!Number.isInteger(type)) return "its type is no whole number";
  if (!Number.isInteger(period) || !isBetween(period, 1, LAST_PERIOD)) {
    return `its period is no whole number from 1 to ${LAST_PERIOD}`;
  }
  if (!isBetween(minute, 0, LAST_MINUTE) || !isBetween(second, 0, 60)) {
    return "its minute and second are no time in a match";
  }
  if (team === null) return "it has no team";
  return {
    id: typeof raw.id === "number" ? raw.id : sourceId(raw.id),
    number: toNumber(raw.number),
    type,
    period,
    clock: 60 * minute + second,
    team,
    player: sourceId(raw.player),
    success: raw.outcome === true || toNumber(raw.outcome) === 1,
    x: toNumber(raw.x),
    y: toNumber(raw.y),
    qualifiers: raw.qualifiers,
    values: raw.values,
  };
}

/** The valid ones of a file's events. The others are reported. */
export function checkEvents<T>(
  records: readonly T[],
  read: (record: T) => RawEvent,
  report: Report,
): OptaEvent[] {
  const events: OptaEvent[] = [];
  records.forEach((record, i) => {
    const event = record ? checkEvent(read(record)) : "it is empty";
    if (typeof event !== "string") events.push(event);
    else report("rejected", `event ${i + 1} is not valid: ${event}`, record);
  });
  return events;
}

export function has(event: OptaEvent, qualifier: number): boolean {
  return event.qualifiers.includes(qualifier);
}

export function qualifierValue(event: OptaEvent, qualifier: number): unknown {
  const at = event.qualifiers.indexOf(qualifier);
  return at < 0 ? undefined : event.values[at];
}

const POSITIONS: readonly RegExp[] = [
  /^(1|goal.*)$/i,
  /^(2|defender|wing.*)$/i,
  /^3$|midfield/i,
  /^(4|forward|striker|attacker)$/i,
];

/** The role for one of Opta's positions, as a word or a number. A substitute's place is none. */
export function toRole(position: unknown): Role | null {
  return ROLES[POSITIONS.findIndex((words) => words.test(String(position)))] ?? null;
}

const id = z.union([z.number(), z.string()], { error: "missing" });
const name = z.string().nullable().default(null);
const positive = z.number().positive().nullable().catch(null);
const goals = z.int().min(0).max(200).nullable();

const person = z.object({
  id,
  name,
  shortName: name,
  role: z.enum(ROLES).nullable().default(null),
  starter: z.boolean().default(false),
  height: positive,
  weight: positive,
  age: positive,
  rating: positive,
});

const side = z.object({
  id,
  name,
  /** Null where the file does not say, and the events have to. */
  score: goals,
  shootOutScore: goals,
  people: z.array(person),
});

const header = z.object({
  id,
  kickoff: z.iso.datetime({ error: "missing, or no date and time" }),
  competition: id.nullable(),
  competitionName: name,
  season: id.nullable(),
  seasonName: name,
  international: z.boolean().default(false),
  status: z.enum(STATUSES),
  /** Whether the file says so itself, whatever its events show. */
  extraTime: z.boolean().default(false),
  venue: name,
  gameweek: z.int().nullable().catch(null),
  home: side,
  away: side,
}).refine(({ home, away }) => home.id !== away.id, "a team plays itself");

export type Person = z.output<typeof person>;
export type Side = z.output<typeof side>;
export type Header = z.output<typeof header>;

/** What one feed says of a match. A feed of line-ups has no events. */
export interface OptaMatch extends Header {
  events?: OptaEvent[];
  /** The names of those whom no line-up need list. */
  names?: Map<SourceId, string>;
}

/** An F24 that has been stripped of what it says of its match. */
export interface BareEvents {
  events: OptaEvent[];
}

/** Throws unless `fields` describe a match. */
export function checkHeader(fields: Partial<Record<keyof Header, unknown>>): Header {
  const parsed = header.safeParse(fields);
  if (parsed.success) return parsed.data;
  throw new DugoutError(`not a valid match: ${describeIssues(parsed.error)}`);
}

/** Stands in for the id of a match whose file gives none. */
export function fixtureId(kickoff: string | null, home: Node, away: Node): string {
  return `${kickoff?.slice(0, 10)} ${home.id} ${away.id}`;
}

/** A time as `2017-08-11T18:45:00Z`. Opta and WhoScored write one with no zone in London's. */
export function toUtc(time: string | null): string | null {
  if (time === null) return null;
  try {
    const instant = /:?\d\d(\.\d+)?(Z|[+-]\d\d:?\d\d)$/.test(time) && /[T ]/.test(time)
      ? Temporal.Instant.from(time)
      : Temporal.PlainDateTime.from(time).toZonedDateTime("Europe/London").toInstant();
    return instant.toString({ smallestUnit: "second" });
  } catch {
    return null;
  }
}
