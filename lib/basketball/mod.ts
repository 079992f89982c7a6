/** Basketball: game lists, rest and travel, ratings, forecasts, season odds and the four factors. */
export { backtest, type BasketballBacktest as Backtest } from "./backtest.ts";
export { restEffect } from "./effect.ts";
export { forecast, type GameForecast } from "./forecast.ts";
export { fourFactors, restFactors } from "./four_factors.ts";
export { hardSpots } from "./hard_spots.ts";
export type { League } from "./league.ts";
export { open } from "./open.ts";
export type {
  ColumnMapping,
  ForecastOptions,
  HardSpotOptions,
  OpenOptions,
  Period,
  RatingOptions,
  SeasonOddsOptions,
  Selection,
  SplitOptions,
  TeamSelection,
  TrendOptions,
} from "./options.ts";
export { ratings, ratingTrend } from "./ratings.ts";
export { type SeasonOdds, seasonOdds } from "./season/odds.ts";
export { points, restSplits, type RestSummary, restSummary, winRates } from "./splits.ts";
export { teamGames } from "./team_games.ts";
