import type { z } from "zod";
import {
  fewSpotsOptions,
  ratingOptions,
  seasonOddsOptions,
  selectionOptions,
  teamOptions,
  trendOptions,
} from "../../basketball/options.ts";
import { choice } from "../../options/fields.ts";
import { chartOptions } from "../kit/options.ts";

export const restEffectOptions = selectionOptions.safeExtend(chartOptions.shape);
export const restGridOptions = teamOptions.safeExtend(chartOptions.shape);
export const scheduleSpotsOptions = fewSpotsOptions(15).safeExtend(chartOptions.shape);
export const backToBackOptions = restGridOptions.safeExtend({
  by: choice(["team", "venue", "season"]).default("team").describe("what each row is"),
});
/** A chart's options, a selection of games, and what each row is: `by`. */
export type BackToBackOptions = z.input<typeof backToBackOptions>;

export const powerRatingOptions = ratingOptions.extend(chartOptions.shape);
export const powerTrendOptions = trendOptions.safeExtend(chartOptions.shape);
export const playoffOddsOptions = seasonOddsOptions.extend(chartOptions.shape);
