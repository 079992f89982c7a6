export type { FootballBacktest as Backtest } from "./backtest.ts";
export type {
  BacktestOptions,
  LiveBacktestOptions,
  SeasonBacktestOptions,
} from "./backtest_options.ts";
export { type Forecaster, forecaster } from "./forecaster.ts";
export type { LiveBacktest } from "./live/backtest.ts";
export type { LiveChance } from "./live/chance.ts";
export type { MatchForecast, Side } from "./match_forecast.ts";
export type {
  FixturesOptions,
  ForecasterOptions,
  LiveOptions,
  MatchOptions,
  PlayerForecastOptions,
  SeasonOptions,
} from "./options.ts";
export { backtestPlayers, forecastPlayer } from "./player_forecast.ts";
export { restDays } from "./rest_days.ts";
