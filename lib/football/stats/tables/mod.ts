/** The tables of a season that take filters. Without any, each is also a getter of the season. */
import type { TypedTable } from "../../../io/tables/typed.ts";
import { parseOptions } from "../../../options/parse.ts";
import { dataOf, type Season } from "../../season.ts";
import type { ActionRow, ShotRow } from "./action_columns.ts";
import { actionsTable, shotsTable } from "./action_tables.ts";
import { type EventRow, eventsTable } from "./event_table.ts";
import { type EventFilters, eventFilters, type TableFilters, tableFilters } from "./options.ts";
import {
  playerMatchesTable,
  type PlayerMatchRow,
  type PlayerStatsRow,
  playerStatsTable,
} from "./player_tables.ts";
import { type PossessionRow, possessionsTable } from "./possession_table.ts";
import {
  teamMatchesTable,
  type TeamMatchRow,
  type TeamStatsRow,
  teamStatsTable,
} from "./team_tables.ts";

export type { CompetitionRow, MatchRow, ProblemRow, StandingRow } from "./match_tables.ts";
export type { AppearanceRow, ChemistryRow, PlayerRow, SquadRow } from "./rating_tables.ts";
export type { ActionRow, PlayerMatchRow, PlayerStatsRow, PossessionRow, ShotRow };
export type { EventFilters, EventRow, TableFilters, TeamMatchRow, TeamStatsRow };

/**
 * Every touch of the ball, with names, possession, phase and values.
 *
 * ```ts
 * import { football } from "dugout";
 * const season = await football.open({ sample: true });
 * football.actions(season, { role: "DF" }).filter((a) => a.into_box).groupby("player").count();
 * ```
 */
export function actions(season: Season, filters?: TableFilters): TypedTable<ActionRow> {
  return actionsTable(dataOf(season), parseOptions(tableFilters, filters));
}

/** What the provider recorded. `tags` are matched whole, so `goal` finds no `goal_low_left`. */
export function events(season: Season, filters?: EventFilters): TypedTable<EventRow> {
  return eventsTable(dataOf(season), parseOptions(eventFilters, filters));
}

/** Every attempt at goal, with its xG, its outcome and who set it up. */
export function shots(season: Season, filters?: TableFilters): TypedTable<ShotRow> {
  return shotsTable(dataOf(season), parseOptions(tableFilters, filters));
}

/** Every spell that a team had on the ball. */
export function possessions(season: Season, filters?: TableFilters): TypedTable<PossessionRow> {
  return possessionsTable(dataOf(season), parseOptions(tableFilters, filters));
}

/** Each player's figures in each match. */
export function playerMatches(season: Season, filters?: TableFilters): TypedTable<PlayerMatchRow> {
  return playerMatchesTable(dataOf(season), parseOptions(tableFilters, filters));
}

/** Each player's figures for each side and season, as totals and per 90 minutes. */
export function playerStats(season: Season, filters?: TableFilters): TypedTable<PlayerStatsRow> {
  return playerStatsTable(dataOf(season), parseOptions(tableFilters, filters));
}

/** Each team's figures in each match. */
export function teamMatches(season: Season, filters?: TableFilters): TypedTable<TeamMatchRow> {
  return teamMatchesTable(dataOf(season), parseOptions(tableFilters, filters));
}

/** Each team's figures for each season, as totals and per 90 minutes. */
export function teamStats(season: Season, filters?: TableFilters): TypedTable<TeamStatsRow> {
  return teamStatsTable(dataOf(season), parseOptions(tableFilters, filters));
}
