import { z } from "zod";
import { date, shared } from "./fields.ts";

/** First and last days, both included. Add to it with `.safeExtend()`, which keeps its check. */
export const periodOptions = z.object({
  from: date.optional().describe("the first day"),
  to: date.optional().describe("the last day"),
  dateOrder: shared.dateOrder,
}).refine(({ from, to }) => !from || !to || from <= to, "the period ends before it begins");

/** The period of a backtest. */
export const backtestPeriod = periodOptions.safeExtend({
  from: date.optional().describe("the first day to forecast; earlier ones are only learnt from"),
});
