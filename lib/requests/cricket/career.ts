/** A cricketer's record, form and splits. */
import { z } from "zod";
import { careerReport } from "../../cricket/careers/report.ts";
import { SPLITS } from "../../cricket/careers/choices.ts";
import { defineKind } from "../kind.ts";
import { careerFields, careerHeading, requestedCareer, wordField } from "./shared.ts";

const [count, rate] = [z.int().min(0), z.number().nullable()];
const batting = z.object({
  innings: count,
  not_outs: count,
  runs: count,
  highest: z.string().nullable(),
  average: rate,
  balls: count.nullable(),
  strike_rate: rate,
  hundreds: count,
  fifties: count,
  ducks: count,
  fours: count.nullable(),
  sixes: count.nullable(),
});
const bowling = z.object({
  innings: count,
  balls: count,
  overs: z.string(),
  maidens: count.nullable(),
  runs: count,
  wickets: count,
  best: z.string().nullable(),
  average: rate,
  economy: rate,
  strike_rate: rate,
  five_wickets: count,
});
const split = wordField(SPLITS);
const rows = z.array(z.looseObject({})) as z.ZodType<object[]>;

export const kind = defineKind({
  request: careerFields.extend({
    by: z.union([split, z.array(split).max(SPLITS.length)], {
      error: `expected one or a list of ${SPLITS.join(", ")}`,
    }).optional(),
    last: z.coerce.number().int().min(1).optional().describe("The innings that make up form."),
  }).describe("A cricketer's batting and bowling record in one format."),
  response: z.strictObject({
    ...careerHeading,
    matches: count,
    batting,
    bowling,
    dismissals: z.record(z.string(), count),
    form: z.strictObject({ batting, bowling }),
    splits: z.record(z.string(), z.strictObject({ batting: rows, bowling: rows })),
  }),
  async answer(request, context) {
    const { career, skipped } = await requestedCareer(request, context);
    return { ...careerReport(career, [request.by ?? []].flat(), request.last), skipped };
  },
});
