export { backtestWins, type WinBacktest, type WinBacktestOptions } from "./backtest.ts";
export { type Fixture, readFixtures } from "./fixtures.ts";
export type { TournamentOptions } from "./options.ts";
export { type Tournament, tournament } from "./tournament.ts";
