/** Basketball: game lists, rest, what a back-to-back costs, and a win model. */
export { type Backtest, backtest } from "./backtest.ts";
export { restEffect } from "./effect.ts";
export type { ColumnMapping } from "./feeds/mapped.ts";
export { type HardSpotOptions, hardSpots } from "./hard_spots.ts";
export type { League } from "./league.ts";
export { open, type OpenOptions } from "./open.ts";
export type { Period, Selection, TeamSelection } from "./selection.ts";
export {
  points,
  restSplits,
  type RestSummary,
  restSummary,
  type SplitOptions,
  winRates,
} from "./splits.ts";
export { teamGames } from "./team_games.ts";
