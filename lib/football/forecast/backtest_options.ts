import type { z } from "zod";
import { callback, paths } from "../../options/fields.ts";
import { backtestPeriod } from "../../options/period.ts";

export const backtestOptions = backtestPeriod.safeExtend({
  odds: paths.optional().meta({
    flag: "--odds <csv...>",
    description: "bookmakers' odds, as a yardstick only; files or folders",
  }),
  onProgress: callback<[date: string]>().optional().describe("told the date that it has reached"),
});

/** `from` and `to`, by default the last fifth of the matches; `odds`; and `onProgress`. */
export type BacktestOptions = z.input<typeof backtestOptions>;
