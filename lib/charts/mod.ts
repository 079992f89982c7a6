/** Charts. Each gives a `Figure`, which shows itself in a notebook and saves as SVG or PNG. */
export { calibration } from "./calibration.ts";
export { type ChartOptions, type Figure, figure, type FigureSpec } from "./figure.ts";
export { ratingTrend, type RatingTrendOptions } from "./football/rating_trend.ts";
export { pitch, type PitchOptions } from "./pitch.ts";
export * from "./values/mod.ts";
export * from "./forecast/mod.ts";
export * from "./cricket/mod.ts";
export * from "./basketball/mod.ts";
