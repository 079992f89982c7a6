import type { z } from "zod";
import { boolean, callback, list, name, paths, shared } from "../../options/fields.ts";
import { backtestPeriod } from "../../options/period.ts";

const league = list(name).optional().describe("score only this league, but learn from all");

export const backtestOptions = backtestPeriod.safeExtend({
  league,
  odds: paths.optional().meta({
    flag: "--odds <csv...>",
    description: "odds as a yardstick only (default: those in the results); files or folders",
  }),
  playerRatings: boolean.default(true)
    .describe("turn off the yardstick of players' ratings, which takes most of the time"),
  onProgress: callback<[date: string]>().optional().describe("told the date that it has reached"),
});

/** `from` and `to`, by default the last fifth of the matches; `league`; `odds`; `playerRatings`; `onProgress`. */
export type BacktestOptions = z.input<typeof backtestOptions>;

export const liveBacktestOptions = backtestPeriod.safeExtend({ league });

/** `from` and `to`, by default all the matches; and `league`. */
export type LiveBacktestOptions = z.input<typeof liveBacktestOptions>;

export const seasonBacktestOptions = liveBacktestOptions.safeExtend({
  simulations: shared.simulations.unwrap().default(1000).describe("how many to play each time"),
  seed: shared.seed,
});

/** `from` and `to`, between which the seasons lie; `league`; `simulations` and `seed`. */
export type SeasonBacktestOptions = z.input<typeof seasonBacktestOptions>;
