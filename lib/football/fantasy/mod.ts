/** Fantasy Premier League: seasons, expected points and decisions. */
export type {
  Club,
  Counts,
  EntryResponse,
  FantasyData,
  FantasySeason,
  Fixture,
  Flag,
  Gameweek,
  Line,
  Listing,
  OwnProjection,
  Player,
  Position,
  Settings,
} from "./data/model.ts";
export { open, type OpenOptions } from "./open.ts";
export { backtest, type FantasyBacktest as Backtest } from "./points/backtest.ts";
export type { BacktestOptions, ShortlistOptions as ProjectOptions } from "./points/options.ts";
export { project } from "./points/project.ts";
