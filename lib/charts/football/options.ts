/** The options of the football charts. Commands load them for `--help`, so they stand apart. */
import { z } from "zod";
import { topPairsOptions } from "../../football/values/options.ts";
import { boolean, choice, date, integer, name } from "../../options/fields.ts";
import { chartOptions, pitchViewOptions } from "../kit/options.ts";

export const ratingTrendOptions = chartOptions.extend({
  smooth: integer(1).optional()
    .describe("how many matches the line is a mean of: by default 5, or 1 in a short season"),
  markers: boolean.default(true).describe("turn off the dot for each match"),
  rating: choice(["core", "match"]).default("core")
    .describe("the core rating, or the match rating out of 10 from action values"),
});
/** What `ratingTrend` takes: `smooth`, `markers`, `rating` and the options of every chart. */
export type RatingTrendOptions = z.input<typeof ratingTrendOptions>;

export const matchOptions = chartOptions.extend({
  // A number stays one, so that a match's id is not taken for a team's.
  match: z.union([z.number(), name]).optional()
    .describe("one match, by its id, date, label or opponents"),
  from: date.optional().describe("only matches on or after this day"),
  to: date.optional().describe("only matches on or before this day"),
});
/** What a chart of some matches takes: `match`, `from`, `to` and the options of every chart. */
export type MatchOptions = z.input<typeof matchOptions>;

export const xgRaceOptions = matchOptions.omit({ from: true, to: true });

export const pitchChartOptions = matchOptions.extend(pitchViewOptions.shape);
/** What a chart on a pitch takes: `half`, `upright` and the options of a chart of some matches. */
export type PitchChartOptions = z.input<typeof pitchChartOptions>;

export const touchHeatmapOptions = pitchChartOptions.extend({
  style: choice(["smooth", "zones", "hexagons"]).default("smooth").describe(
    "how touches are binned",
  ),
});
/** What `touchHeatmap` takes: `style` and the options of a chart on a pitch. */
export type TouchHeatmapOptions = z.input<typeof touchHeatmapOptions>;

export const shotMapOptions = pitchChartOptions.extend({
  half: boolean.default(true).describe("turn off the crop to the shots, and draw the whole pitch"),
});
/** What `shotMap` takes: `half`, `match`, `from`, `to` and the options of every chart. */
export type ShotMapOptions = z.input<typeof shotMapOptions>;

export const pairNetworkOptions = chartOptions.extend(topPairsOptions.omit({ team: true }).shape);
/** What `pairNetwork` takes: `by`, `minMinutes`, `limit` and the options of every chart. */
export type PairNetworkOptions = z.input<typeof pairNetworkOptions>;

export const passMapOptions = pitchChartOptions.extend({
  only: choice(["open_play", "progressive", "into_box", "cross", "key_pass", "assist", "corner"])
    .default("open_play").describe("which passes"),
});
/** What `passMap` takes: `only` and the options of a chart on a pitch. */
export type PassMapOptions = z.input<typeof passMapOptions>;

export const carryMapOptions = pitchChartOptions.extend({
  only: choice(["progressive", "into_box", "all"]).default("progressive").describe("which carries"),
});
/** What `carryMap` takes: `only` and the options of a chart on a pitch. */
export type CarryMapOptions = z.input<typeof carryMapOptions>;

export const possessionMapOptions = chartOptions.extend(pitchViewOptions.shape);
/** What `possessionMap` takes: `half`, `upright` and the options of every chart. */
export type PossessionMapOptions = z.input<typeof possessionMapOptions>;
