/** The wicket warning. Its live service is reached through `dugout cricket wickets`. */
export {
  backtestWickets,
  type WicketBacktest,
  type WicketBacktestOptions,
  type WicketReport,
} from "./backtest.ts";
