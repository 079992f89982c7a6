/** One row a game, with the NBA's column names and `_home` or `_away` after them. */
import type { CsvRow } from "../../io/tables/csv.ts";
import { parseSeason } from "../game.ts";
import {
  datedRows,
  flagOf,
  having,
  idOf,
  type Layout,
  type Listing,
  pointsOf,
  resultOf,
  stageOfGameId,
  stageOfSeasonId,
  stageOfWords,
  teamOf,
  threesEdgeOf,
} from "./listing.ts";

const hasNames = having("game_date", "team_name_home", "team_name_away");
const hasIds = having("game_date", "team_id_home", "team_id_away");

function wonBy(row: CsvRow, side: string): boolean | null {
  return flagOf(row, `wl_${side}`) ?? flagOf(row, `win_loss_${side}`);
}

function homeWon(row: CsvRow): boolean | null {
  const away = wonBy(row, "away");
  return wonBy(row, "home") ?? (away === null ? null : !away);
}

function stageOf(row: CsvRow, id: string, date: string): Listing["stage"] {
  // A game id tells more than a season id, but only if it is the NBA's, which holds the season.
  const year = Number(date.slice(0, 4));
  const isNbaId = [year % 100, (year - 1) % 100].includes(Number(id.slice(-7, -5)));
  return stageOfWords(row.text("season_type")) ?? (isNbaId ? stageOfGameId(id) : null) ??
    stageOfSeasonId(idOf(row, "season_id"));
}

export const gameRows: Layout = {
  fits: (keys) =>
    (hasNames(keys) || hasIds(keys)) &&
    ["ptshome", "wlhome", "winlosshome"].some((key) => keys.includes(key)),
  read: (table, reading) =>
    datedRows(table, "game_date", reading).map(({ row, date }) => {
      const id = idOf(row, "game_id");
      const points = [pointsOf(row, "pts_home"), pointsOf(row, "pts_away")];
      return {
        ...{ row, date, id },
        stamp: row.text("game_date"),
        season: parseSeason(idOf(row, "season_id")),
        stage: stageOf(row, id, date),
        home: teamOf(row, { name: "team_name_home", id: "team_id_home" }),
        away: teamOf(row, { name: "team_name_away", id: "team_id_away" }),
        threesEdge: threesEdgeOf(row.text("fg3_pct_home"), row.text("fg3_pct_away")),
        ...resultOf(row, reading, points, homeWon(row)),
      };
    }),
};
