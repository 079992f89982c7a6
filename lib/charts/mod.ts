/** Charts. Each gives a `Figure`, which shows itself in a notebook and saves as SVG or PNG. */
export { calibration } from "./kit/calibration.ts";
export {
  type ChartOptions,
  customFigure as figure,
  type Figure,
  type FigureSpec,
} from "./kit/figure.ts";
export { ageCurve } from "./football/age_curve.ts";
export { chemistryHeatmap } from "./football/chemistry_heatmap.ts";
export { chemistryNetwork } from "./football/chemistry_network.ts";
export { clusterFit } from "./football/cluster_fit.ts";
export { clusterMap } from "./football/cluster_map.ts";
export { clusterProfiles } from "./football/cluster_profiles.ts";
export { passNetwork } from "./football/pass_network.ts";
export { percentileProfile } from "./football/percentile_profile.ts";
export { ratingTrend, type RatingTrendOptions } from "./football/rating_trend.ts";
export type { MatchOptions } from "./football/scope.ts";
export { shotMap, type ShotMapOptions } from "./football/shot_map.ts";
export { touchHeatmap } from "./football/touch_heatmap.ts";
export { pitch, type PitchOptions } from "./kit/pitch.ts";
export * from "./football/values/mod.ts";
export * from "./football/forecast/mod.ts";
export * from "./cricket/mod.ts";
export * from "./basketball/mod.ts";
