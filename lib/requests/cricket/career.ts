/** A cricketer's record, form and splits. */
import { z } from "zod";
import {
  battingSchema as batting,
  bowlingSchema as bowling,
} from "../../cricket/careers/records.ts";
import { careerReport } from "../../cricket/careers/report.ts";
import { chosenCareer, reportOptions } from "../../cricket/options.ts";
import { defineKind } from "../kind.ts";
import { requestFor } from "../options.ts";
import { careerHeading, requestedCareer, rows } from "./shared.ts";

const count = z.int().min(0);

export const kind = defineKind({
  request: requestFor(
    chosenCareer.extend(reportOptions.shape),
    "A cricketer's batting and bowling record in one format.",
  ),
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
    return { ...careerReport(career, request), skipped };
  },
});
