export { backtestWins, type WinBacktest, type WinBacktestOptions } from "./backtest.ts";
export { readFixtures } from "./fixtures.ts";
export type { Fixture, TournamentOptions } from "./options.ts";
export { type Tournament, tournament } from "./tournament.ts";
