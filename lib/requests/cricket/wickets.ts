/** A backtest of the wicket warning, and its course through one match. */
import { z } from "zod";
import { FORMATS } from "../../cricket/match.ts";
import { chosenMatch } from "../../cricket/matches/select.ts";
import { backtestWickets } from "../../cricket/wickets/backtest.ts";
import { WICKET_TYPES } from "../../cricket/wickets/ball.ts";
import { matchOptions, wicketBacktestOptions } from "../../cricket/wickets/options.ts";
import { DugoutError, UsageError } from "../../io/errors.ts";
import { defineKind, INVALID_REQUEST, RequestError } from "../kind.ts";
import { requestFor } from "../options.ts";
import { careerHeading, cricketData } from "./shared.ts";

const [share, count, type] = [z.number(), z.int(), z.enum(WICKET_TYPES)];
const skill = z.strictObject({
  auc: share.nullable(),
  brier: share,
  base_brier: share,
  base_rate: share,
  mean_predicted: share,
});
const minute = z.strictObject({
  match_id: z.string(),
  innings: count,
  over: count,
  ball: count,
  probability: share,
  ...Object.fromEntries(WICKET_TYPES.map((own) => [own, share])),
  alert: z.boolean(),
  outcome: type.nullable(),
});

export const kind = defineKind({
  request: requestFor(
    wicketBacktestOptions.safeExtend(matchOptions.shape),
    "The wicket warning, trained on the matches before a date and tested on the rest: by default, Tests. `match` adds its timeline.",
  ),
  response: skill.extend({
    alert_share: share,
    precision: share.nullable(),
    recall: share.nullable(),
    calibration_error: share,
    threshold: share,
    format: z.enum(FORMATS),
    from: z.string(),
    matches: count,
    minutes: count,
    train_matches: count,
    spanning_matches: count,
    calibration: z.array(z.strictObject({ predicted: share, observed: share, count })),
    types: z.record(type, skill),
    credit: careerHeading.credit,
    notes: careerHeading.notes,
    skipped: careerHeading.skipped,
    timeline: (z.array(minute) as z.ZodType<object[]>).optional(),
  }),
  async answer({ format = "test", match, ...options }, context) {
    const data = await cricketData(context, format);
    try {
      const { report, matches, minutes } = await context.cached(
        `cricket wickets ${JSON.stringify([format, options, data.synthetic])}`,
        () => backtestWickets(data, { ...options, format }),
      );
      const id = match && chosenMatch(matches, match, "tested ").id;
      const timeline = id &&
        (minutes.objects() as { match_id: string }[]).filter((row) => row.match_id === id);
      return { ...report, skipped: data.problems, ...timeline && { timeline } };
    } catch (error) {
      if (!(error instanceof DugoutError)) throw error;
      throw new RequestError(
        error instanceof UsageError ? INVALID_REQUEST : "Invalid Match",
        error.message,
      );
    }
  },
});
