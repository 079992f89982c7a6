import type { z } from "zod";
import { number } from "../../options/fields.ts";
import { backtestPeriod } from "../../options/period.ts";
import { openOptions } from "../options.ts";

export const wicketBacktestOptions = backtestPeriod.safeExtend({
  format: openOptions.shape.format,
  threshold: number(0, 1).optional().describe("alert from here up (default: the model's own)"),
});

/** The days on which tested matches start, by default the last fifth; `format`; and `threshold`. */
export type WicketBacktestOptions = z.input<typeof wicketBacktestOptions>;
