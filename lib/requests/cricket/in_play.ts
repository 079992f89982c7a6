/** The chance of winning through a limited-overs match. */
import { z } from "zod";
import { inPlay } from "../../cricket/in_play/chances.ts";
import { inPlayOptions } from "../../cricket/in_play/options.ts";
import { matchReport } from "../../cricket/matches/report.ts";
import { defineKind } from "../kind.ts";
import { requestFor } from "../options.ts";
import { answerFromBalls, ballsFooter, matchHeading, rows } from "./shared.ts";

export const kind = defineKind({
  request: requestFor(
    inPlayOptions,
    "The chance of winning and the projected total after every ball of a cricket match.",
  ),
  response: z.strictObject({ ...matchHeading, par: z.number(), balls: rows, ...ballsFooter }),
  answer: (request, context) =>
    answerFromBalls(context, request, (data, options) => matchReport(inPlay(data, options))),
});
