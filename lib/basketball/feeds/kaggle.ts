/** Kaggle's "NBA games data": games.csv, which has only team ids, and teams.csv. */
import type { CsvTable } from "../../io/tables/csv.ts";
import { parseSeason } from "../game.ts";
import { idOf, readGameId, textOf } from "./cells.ts";
import { having, rowLayout, type TeamRef } from "./listing.ts";

const UNDER_WAY = /^(?!final).*(qtr|quarter|half|\bq[1-4]\b|\b\d?ot\d?\b|progress|live)/i;

/** HOME_TEAM_WINS is no help: it is 0 for unplayed games. */
export const kaggleGames = rowLayout({
  provider: "NBA.com",
  fits: having("GAME_DATE_EST", "HOME_TEAM_ID", "VISITOR_TEAM_ID", "PTS_home", "PTS_away"),
  date: "GAME_DATE_EST",
  ids: ["HOME_TEAM_ID", "VISITOR_TEAM_ID"],
  points: ["PTS_home", "PTS_away"],
  threes: ["FG3_PCT_home", "FG3_PCT_away"],
  isUnderWay: (row) => UNDER_WAY.test(row.text("GAME_STATUS_TEXT")),
  more(row) {
    const id = idOf(row, "GAME_ID");
    return { id, season: parseSeason(idOf(row, "SEASON")), ...readGameId(id) };
  },
});

export const isKaggleTeams = having("TEAM_ID", "NICKNAME");

/** Each team by the short names that other files may call it, and last by its full name. */
export function readKaggleTeams(table: CsvTable): TeamRef[] {
  return table.rows.flatMap((row) => {
    const [code, city, nickname] = ["ABBREVIATION", "CITY", "NICKNAME"].map((c) => textOf(row, c));
    const id = idOf(row, "TEAM_ID") || row.fail("the team is missing", "TEAM_ID");
    return [code, nickname, `${city} ${nickname}`.trim()].map((name) => ({ id, name }));
  });
}
