/** Kaggle's "NBA games data": games.csv, which has only team ids, and teams.csv. */
import type { CsvTable } from "../../io/tables/csv.ts";
import { parseSeason } from "../game.ts";
import {
  datedRows,
  having,
  idOf,
  type Layout,
  pointsOf,
  resultOf,
  stageOfGameId,
  teamOf,
  type TeamRef,
  textOf,
  threesEdgeOf,
} from "./listing.ts";

const UNDER_WAY = /^(?!final).*(qtr|quarter|half|\bq[1-4]\b|\b\d?ot\d?\b|progress|live)/i;

export const kaggleGames: Layout = {
  provider: "NBA.com",
  fits: having("GAME_DATE_EST", "HOME_TEAM_ID", "VISITOR_TEAM_ID", "PTS_home", "PTS_away"),
  read: (table, reading) =>
    datedRows(table, "GAME_DATE_EST", reading).map(({ row, date }) => {
      const id = idOf(row, "GAME_ID");
      // A game under way has points too. HOME_TEAM_WINS is no help: it is 0 for unplayed games.
      const isOver = !UNDER_WAY.test(row.text("GAME_STATUS_TEXT"));
      const points = ["PTS_home", "PTS_away"].map((name) => isOver ? pointsOf(row, name) : null);
      return {
        ...{ row, date, id },
        season: parseSeason(idOf(row, "SEASON")),
        stage: stageOfGameId(id),
        home: teamOf(row, { id: "HOME_TEAM_ID" }),
        away: teamOf(row, { id: "VISITOR_TEAM_ID" }),
        threesEdge: threesEdgeOf(row.text("FG3_PCT_home"), row.text("FG3_PCT_away")),
        ...resultOf(row, reading, points),
      };
    }),
};

export const isKaggleTeams = having("TEAM_ID", "NICKNAME");

/** Each team by the short names that other files may call it, and last by its full name. */
export function readKaggleTeams(table: CsvTable): TeamRef[] {
  return table.rows.flatMap((row) => {
    const [code, city, nickname] = ["ABBREVIATION", "CITY", "NICKNAME"].map((c) => textOf(row, c));
    const { id } = teamOf(row, { id: "TEAM_ID" });
    return [code, nickname, `${city} ${nickname}`.trim()].map((name) => ({ id, name }));
  });
}
