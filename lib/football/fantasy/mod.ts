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
  Player,
  Position,
  Settings,
} from "./data/model.ts";
export { open, type OpenOptions } from "./open.ts";
export type { ProjectOptions } from "./points/options.ts";
export { project } from "./points/project.ts";
