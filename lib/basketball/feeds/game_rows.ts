/** One row a game, with the NBA's column names and `_home` or `_away` after them. */
import { parseSeason } from "../game.ts";
import { gameBox, readBox } from "./box_scores.ts";
import { flagOf, idOf, pointsOf, readGameId, stageOfSeasonId, stageOfWords } from "./cells.ts";
import { having, rowLayout } from "./listing.ts";

const hasNames = having("game_date", "team_name_home", "team_name_away");
const hasIds = having("game_date", "team_id_home", "team_id_away");

export const gameRows = rowLayout({
  fits: (keys) =>
    (hasNames(keys) || hasIds(keys)) &&
    ["ptshome", "wlhome", "winlosshome"].some((key) => keys.includes(key)),
  date: "game_date",
  names: ["team_name_home", "team_name_away"],
  ids: ["team_id_home", "team_id_away"],
  points: ["pts_home", "pts_away"],
  threes: ["fg3_pct_home", "fg3_pct_away"],
  homeWon(row) {
    const [home, away] = ["home", "away"]
      .map((side) => flagOf(row, `wl_${side}`) ?? flagOf(row, `win_loss_${side}`));
    return home ?? (away === null ? null : !away);
  },
  more(row, date) {
    const [id, seasonId] = [idOf(row, "game_id"), idOf(row, "season_id")];
    // A game id tells more than a season id, but only if it is the NBA's, which holds the season.
    const year = Number(date.slice(0, 4));
    const isNbaId = [year % 100, (year - 1) % 100].includes(Number(id.slice(-7, -5)));
    const told = isNbaId ? readGameId(id) : {};
    const boxes = ["home", "away"].map((side) =>
      readBox((count) => row.text(`${count}_${side}`), pointsOf(row, `pts_${side}`))
    );
    return {
      ...{ id, stamp: row.text("game_date"), season: parseSeason(seasonId), ...told },
      stage: stageOfWords(row.text("season_type")) ?? told.stage ?? stageOfSeasonId(seasonId),
      box: gameBox(row, ...boxes),
    };
  },
});
