import { z } from "zod";
import { STALL_SECONDS } from "../../io/net/socket.ts";
import * as field from "../../options/fields.ts";
import type { Problem } from "../store/reader.ts";

/** The source that stands for the synthetic sample league. */
export const SAMPLE_SOURCE = "sample:";

/** The file by which a folder is known as the output of a Spark job. */
export const SPARK_MANIFEST = "dugout-spark.json";

/** A time that may also be for ever. */
function seconds(least: number): field.Field<number> {
  const forEver = z.literal([Infinity, "Infinity"]).transform(Number);
  const error = `expected a number of at least ${least}`;
  return z.union([field.number(least), forEver], { error }) as field.Field<number>;
}

/** The options of `ingest` and `follow`. */
export const ingestOptions = z.object({
  store: field.path.optional().describe("the store's folder"),
  players: field.path.optional().describe("the roster's players.csv or players.json"),
  teams: field.path.optional().describe("the roster's teams.csv or teams.json"),
  competitions: field.list(field.name).optional().meta({
    flag: "--competition <name>",
    description: "read only this one, by name or id",
  }),
  seasons: field.list(field.name).optional().meta({
    flag: "--season <name>",
    description: "read only this one, by name or id, of files that name their seasons",
  }),
  aliases: field.pairs.optional().meta({
    flag: "--alias <name=other>",
    description: "two providers' names for one club or player",
  }),
  dateOrder: field.shared.dateOrder,
  waitSeconds: seconds(0).optional().meta({
    flag: "--wait <seconds>",
    description: "how long to wait for a producer (default: for ever, and 10 after a break)",
  }),
  stallSeconds: seconds(0.001).default(STALL_SECONDS).meta({
    flag: "--stall <seconds>",
    description: "reconnect after this long a silence",
  }),
  stayConnected: field.boolean.optional().meta({
    flag: "--follow",
    description: "until Ctrl-C, take in a folder's files as they appear, or keep reconnecting",
  }),
  /** Ends the reading. What has come is saved. */
  signal: field.value<AbortSignal>("an AbortSignal", (it) => it instanceof AbortSignal).optional(),
  onNotice: field.shared.onNotice,
  /** Told of each record that is set aside, and of each lesser fault in a source. */
  onProblem: field.callback<[problem: Problem]>().optional(),
  /** Told how many match records and events have been read so far. */
  onProgress: field.callback<[read: { matches: number; events: number }]>().optional(),
});

/** What `ingest` and `follow` take. */
export type IngestOptions = z.input<typeof ingestOptions>;
/** The same, checked and with their defaults. */
export type IngestSettings = z.output<typeof ingestOptions>;
