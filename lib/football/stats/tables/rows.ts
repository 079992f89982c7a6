/** The type of each table's rows. */
import type { ActionRow, ShotRow } from "./action_columns.ts";
import type { EventRow } from "./event_table.ts";
import type { CompetitionRow, MatchRow, ProblemRow, StandingRow } from "./match_tables.ts";
import type { PlayerMatchRow, PlayerStatsRow } from "./player_tables.ts";
import type { PossessionRow } from "./possession_table.ts";
import type { AppearanceRow, ChemistryRow, PlayerRow, SquadRow } from "./rating_tables.ts";
import type { TeamMatchRow, TeamStatsRow } from "./team_tables.ts";

/** @internal */
interface Rows {
  actions: ActionRow;
  appearances: AppearanceRow;
  chemistry: ChemistryRow;
  competitions: CompetitionRow;
  events: EventRow;
  matches: MatchRow;
  playerMatches: PlayerMatchRow;
  players: PlayerRow;
  playerStats: PlayerStatsRow;
  possessions: PossessionRow;
  problems: ProblemRow;
  shots: ShotRow;
  squads: SquadRow;
  standings: StandingRow;
  teamMatches: TeamMatchRow;
  teamStats: TeamStatsRow;
}

/** A row of one of a season's tables, such as `SeasonRow<"shots">`. */
export type SeasonRow<Table extends keyof Rows> = Rows[Table];
