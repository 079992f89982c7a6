/** A forecast of a batter's runs. */
import { z } from "zod";
import { RUN_MODELS } from "../../cricket/forecast/models.ts";
import { forecastReport } from "../../cricket/forecast/report.ts";
import { forecastRuns } from "../../cricket/forecast/runs.ts";
import { chosenCareer, runForecastOptions } from "../../cricket/options.ts";
import { date } from "../../options/fields.ts";
import { defineKind } from "../kind.ts";
import { requestFor } from "../options.ts";
import { careerHeading, requestedCareer } from "./shared.ts";

const [model, number] = [z.enum(RUN_MODELS), z.number()];
const score = z.strictObject({
  model,
  rmse_daily: number,
  rmse_innings: number,
  rmse_strict: number,
  coverage: number,
});
const forecast = z.strictObject({
  date: z.string(),
  model,
  runs: number,
  low: number,
  high: number,
});

export const kind = defineKind({
  request: requestFor(
    chosenCareer.extend({ ...runForecastOptions.shape, date: date.optional() }),
    "A batter's runs on given dates by four models, and how well each did in the past.",
  ),
  response: z.strictObject({
    ...careerHeading,
    period: z.int(),
    holdout: z.strictObject({ from: z.string(), to: z.string(), days: z.int(), innings: z.int() }),
    scores: z.array(score) as z.ZodType<object[]>,
    recommended: model,
    interval: number,
    forecasts: z.array(forecast) as z.ZodType<object[]>,
    parameters: z.partialRecord(model, z.record(z.string(), number)),
  }),
  async answer(request, context) {
    const { career, skipped } = await requestedCareer(request, context);
    const { date, period, holdout } = request;
    const dates = [date ?? [], request.dates].flat();
    return { ...forecastReport(forecastRuns(career, { dates, period, holdout })), skipped };
  },
});
