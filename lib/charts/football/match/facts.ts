/** All that a match's page shows, gathered once for however many widths it is drawn at. */
import type { SeasonData, SeasonMatch } from "../../../football/season_data.ts";
import { type Passing, passingOf } from "../../../football/stats/passing.ts";
import { type Game, games, type Play } from "../../../football/stats/play/plays.ts";
import { playerMatchesTable } from "../../../football/stats/tables/player_tables.ts";
import { teamMatchesTable, type TeamMatchRow } from "../../../football/stats/tables/team_tables.ts";
import { matchRatings } from "../../../football/values/match_rating.ts";
import { isAttempt } from "../shot_marks.ts";
import type { MarkedPlayer } from "./best_players.ts";

export interface SideFacts {
  name: string;
  figures: TeamMatchRow;
  /** Best first. */
  players: MarkedPlayer[];
  shots: Play[];
  passing: Passing;
}

export interface MatchFacts {
  game: Game;
  /** The home side first. */
  sides: SideFacts[];
}

export function matchFacts(data: SeasonData, match: SeasonMatch): MatchFacts {
  const [[game], [marks]] = [games(data, [match]), matchRatings(data, [match])];
  const filters = { matches: [`${match.id}`] };
  const teams = teamMatchesTable(data, filters).objects();
  const players = playerMatchesTable(data, filters).objects()
    .filter(({ player_id }) => marks.has(player_id))
    .map((row) => ({ ...row, mark: marks.get(row.player_id)! })).sort((a, b) => b.mark - a.mark);
  const sides = [match.sheet.home, match.sheet.away].map(({ id, name }) => ({
    name,
    figures: teams.find(({ team_id }) => team_id === id)!,
    players: players.filter(({ team_id }) => team_id === id),
    shots: game.plays.filter((play) => play.action.team === id && isAttempt(play)),
    passing: passingOf(data, id, [match]),
  }));
  return { game, sides };
}
