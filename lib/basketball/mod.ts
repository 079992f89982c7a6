/** Basketball: game lists, rest, what a back-to-back costs, and a win model. */
export { backtest, type BasketballBacktest as Backtest } from "./backtest.ts";
export { restEffect } from "./effect.ts";
export { hardSpots } from "./hard_spots.ts";
export type { League } from "./league.ts";
export { open } from "./open.ts";
export type {
  ColumnMapping,
  HardSpotOptions,
  OpenOptions,
  Period,
  Selection,
  SplitOptions,
  TeamSelection,
} from "./options.ts";
export { points, restSplits, type RestSummary, restSummary, winRates } from "./splits.ts";
export { teamGames } from "./team_games.ts";
