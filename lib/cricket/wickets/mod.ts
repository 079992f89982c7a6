/** The wicket warning. Its live service is reached through `dugout cricket wickets`. */
export { backtestWickets, type WicketBacktest, type WicketReport } from "./backtest.ts";
export type { WicketBacktestOptions } from "./options.ts";
