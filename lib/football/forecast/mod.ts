export type { FootballBacktest as Backtest } from "./backtest.ts";
export type { BacktestOptions, SeasonBacktestOptions } from "./backtest_options.ts";
export { type Forecaster, forecaster } from "./forecaster.ts";
export type { MatchForecast, Side } from "./match_forecast.ts";
export type {
  FixturesOptions,
  ForecasterOptions,
  MatchOptions,
  PlayerForecastOptions,
  SeasonOptions,
} from "./options.ts";
export { backtestPlayers, forecastPlayer } from "./player_forecast.ts";
export { restDays } from "./rest_days.ts";
