/** The tables of a season that take filters. Without any, each is also a getter of the season. */
import type { TypedTable } from "../../../io/tables/typed.ts";
import { parseOptions } from "../../../options/parse.ts";
import { dataOf, type Season } from "../../season.ts";
import { actionsTable, shotsTable } from "./action_tables.ts";
import { eventsTable } from "./event_table.ts";
import { type EventFilters, eventFilters, type TableFilters, tableFilters } from "./options.ts";
import { playerMatchesTable, playerStatsTable } from "./player_tables.ts";
import { possessionsTable } from "./possession_table.ts";
import type { SeasonRow } from "./rows.ts";
import { teamMatchesTable, teamStatsTable } from "./team_tables.ts";

export type { EventFilters, TableFilters };

/**
 * Every touch of the ball, with names, possession, phase and values.
 *
 * ```ts
 * import { football } from "dugout";
 * const season = await football.open({ sample: true });
 * football.actions(season, { role: "DF" }).filter((a) => a.into_box).groupby("player").count();
 * ```
 */
export function actions(season: Season, filters?: TableFilters): TypedTable<SeasonRow<"actions">> {
  return actionsTable(dataOf(season), parseOptions(tableFilters, filters));
}

/** What the provider recorded. `tags` are matched whole, so `goal` finds no `goal_low_left`. */
export function events(season: Season, filters?: EventFilters): TypedTable<SeasonRow<"events">> {
  return eventsTable(dataOf(season), parseOptions(eventFilters, filters));
}

/** Every attempt at goal, with its xG, its outcome and who set it up. */
export function shots(season: Season, filters?: TableFilters): TypedTable<SeasonRow<"shots">> {
  return shotsTable(dataOf(season), parseOptions(tableFilters, filters));
}

/** Every spell that a team had on the ball. */
export function possessions(
  season: Season,
  filters?: TableFilters,
): TypedTable<SeasonRow<"possessions">> {
  return possessionsTable(dataOf(season), parseOptions(tableFilters, filters));
}

/** Each player's figures in each match. */
export function playerMatches(
  season: Season,
  filters?: TableFilters,
): TypedTable<SeasonRow<"playerMatches">> {
  return playerMatchesTable(dataOf(season), parseOptions(tableFilters, filters));
}

/** Each player's figures for each side and season, as totals and per 90 minutes. */
export function playerStats(
  season: Season,
  filters?: TableFilters,
): TypedTable<SeasonRow<"playerStats">> {
  return playerStatsTable(dataOf(season), parseOptions(tableFilters, filters));
}

/** Each team's figures in each match. */
export function teamMatches(
  season: Season,
  filters?: TableFilters,
): TypedTable<SeasonRow<"teamMatches">> {
  return teamMatchesTable(dataOf(season), parseOptions(tableFilters, filters));
}

/** Each team's figures for each season, as totals and per 90 minutes. */
export function teamStats(
  season: Season,
  filters?: TableFilters,
): TypedTable<SeasonRow<"teamStats">> {
  return teamStatsTable(dataOf(season), parseOptions(tableFilters, filters));
}
