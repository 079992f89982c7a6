/** A cricket match's scorecard. */
import { z } from "zod";
import { selectOptions } from "../../cricket/matches/options.ts";
import { matchReport } from "../../cricket/matches/report.ts";
import { scorecard } from "../../cricket/matches/scorecard.ts";
import { defineKind } from "../kind.ts";
import { requestFor } from "../options.ts";
import { answerFromBalls, ballsFooter, matchHeading, rows } from "./shared.ts";

export const kind = defineKind({
  request: requestFor(selectOptions, "The scorecard of a cricket match: by default, the latest."),
  response: z.strictObject({
    ...matchHeading,
    ...{ totals: rows, batting: rows, bowling: rows, wickets: rows, overs: rows },
    ...ballsFooter,
  }),
  answer: (request, context) =>
    answerFromBalls(context, request, (data, options) => matchReport(scorecard(data, options))),
});
