/** Cricsheet's older YAML format, put into the shape of its JSON. */
import { parse } from "yaml";
import { z } from "zod";
import { DugoutError, messageOf } from "../../../io/errors.ts";
import { describeIssues } from "../../../io/bytes/json.ts";
import type { Match } from "../../match.ts";
import { matchFromJson } from "./json.ts";

// Only what differs from JSON is described here; the rest is checked after the conversion.
const wicket = z.looseObject({ fielders: z.array(z.string()).optional() });
const delivery = z.looseObject({
  runs: z.looseObject({}),
  wicket: z.union([wicket, z.array(wicket)]).optional(),
  wickets: z.array(wicket).optional(),
});
const innings = z.looseObject({
  deliveries: z.array(z.record(z.string().regex(/^\d+(\.\d+)?$/), delivery)).nullish(),
});
const schema = z.object({
  info: z.looseObject({
    registry: z.object({ people: z.record(z.string(), z.unknown()) }).optional(),
  }),
  innings: z.array(z.record(z.string(), innings)),
});

/** YAML 1.1, in which the files are written, has more than one word for true. */
function isYes(value: unknown): boolean {
  return /^(true|yes|1)$/i.test(String(value));
}

function readDelivery(raw: z.infer<typeof delivery>): object {
  const { runs } = raw;
  return {
    ...raw,
    batter: raw.batsman ?? raw.batter,
    runs: { ...runs, batter: runs.batsman ?? runs.batter, non_boundary: isYes(runs.non_boundary) },
    wickets: [raw.wicket ?? raw.wickets ?? []].flat().map((own) => ({
      ...own,
      fielders: own.fielders?.map((name) => ({ name: name.replace(/ \(sub\)$/, "") })),
    })),
  };
}

function inningsOf([title, raw]: [string, z.infer<typeof innings>]): object {
  const balls = (raw.deliveries ?? []).flatMap((own) => Object.entries(own));
  const overs = Map.groupBy(balls, ([number]) => parseInt(number));
  return {
    ...raw,
    super_over: /super over/i.test(title) || isYes(raw.super_over),
    declared: isYes(raw.declared),
    forfeited: isYes(raw.forfeited),
    overs: Array.from(overs, ([over, own]) => ({
      over,
      deliveries: own.map(([, ball]) => readDelivery(ball)),
    })),
  };
}

/** A number is kept as text where its spelling matters: the id 12e45678 is not infinity. */
function quoteIds(text: string): string {
  return text.replace(/^( {6}\S.*: )(?=\d)([\da-f]{8})[ \t]*$/gm, '$1"$2"');
}

/** One match from YAML text. */
export function matchFromYaml(text: string, id: string, source: string): Match {
  let value: unknown;
  try {
    value = parse(quoteIds(text.replace(/\r\n?/g, "\n")), { logLevel: "error" });
  } catch (error) {
    const cause = messageOf(error).split("\n")[0].replace(/:$/, "");
    throw new DugoutError(`${source}: not valid YAML: ${cause}`);
  }
  const parsed = schema.safeParse(value);
  if (!parsed.success) {
    throw new DugoutError(`${source}: not a Cricsheet match: ${describeIssues(parsed.error)}`);
  }
  const { info, innings } = parsed.data;
  const json = {
    info: { event: { name: info.competition }, ...info },
    innings: innings.flatMap((own) => Object.entries(own).map(inningsOf)),
  };
  return matchFromJson(json, id, source);
}
