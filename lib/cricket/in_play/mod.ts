/** The chance of winning, ball by ball. It is served live by `dugout cricket wickets serve`. */
export { winProbabilityAdded } from "./added.ts";
export { backtestInPlay, type InPlayBacktest } from "./backtest.ts";
export { type InPlay, inPlay } from "./chances.ts";
export type { InPlayBacktestOptions, InPlayOptions } from "./options.ts";
