export type { FootballBacktest as Backtest } from "./backtest.ts";
export type { BacktestOptions } from "./backtest_options.ts";
export { type Forecaster, forecaster } from "./forecaster.ts";
export type { MatchForecast, MatchOptions, Side } from "./match_forecast.ts";
export type { ForecasterOptions } from "./model.ts";
export { backtestPlayers, forecastPlayer, type PlayerForecastOptions } from "./player_forecast.ts";
export { restDays } from "./rest_days.ts";
export type { SeasonOptions } from "./simulation.ts";
