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
export { headToHead } from "./decide/head_to_head.ts";
export type {
  HeadToHeadOptions,
  PlanOptions,
  ReplayOptions,
  SquadOptions,
} from "./decide/options.ts";
export { plan } from "./decide/plan.ts";
export { replay } from "./decide/replay.ts";
export type {
  BestSquad,
  ChipAdvice,
  Differential,
  HeadToHead,
  NamedPlayer,
  NextBest,
  Origin,
  Plan,
  PlannedWeek,
  Replay,
  TeamSheet,
  Transfer,
} from "./decide/results.ts";
export { squad } from "./decide/squad.ts";
export { open, type OpenOptions } from "./open.ts";
export { backtest, type FantasyBacktest as Backtest } from "./points/backtest.ts";
export type { BacktestOptions, ShortlistOptions as ProjectOptions } from "./points/options.ts";
export { project } from "./points/project.ts";
export type { Chip } from "./rules/chips.ts";
