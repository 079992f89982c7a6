/** The options of the in-play model. */
import type { z } from "zod";
import { integer, number } from "../../options/fields.ts";
import { backtestPeriod } from "../../options/period.ts";
import { selectOptions } from "../matches/options.ts";

export const inPlayOptions = selectOptions.extend({
  target: integer(1, 999).optional().describe("the revised target, where the file lacks it"),
  overs: number(1, 100).optional().describe("the overs that the chase was given, likewise"),
});
/** Which match, by default the latest; and its revised target, if the file lacks that. */
export type InPlayOptions = z.input<typeof inPlayOptions>;

export const inPlayBacktestOptions = backtestPeriod.safeExtend(
  selectOptions.pick({ format: true, gender: true, teamType: true }).shape,
);
/** `from` and `to`, by default the last fifth of the matches, and which matches count. */
export type InPlayBacktestOptions = z.input<typeof inPlayBacktestOptions>;
