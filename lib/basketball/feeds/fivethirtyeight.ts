/** FiveThirtyEight's files. The first team is at home, and a season goes by the year it ends. */
import type { CsvRow } from "../../io/tables/csv.ts";
import { seasonLabel } from "../game.ts";
import {
  chanceOf,
  datedRows,
  flagOf,
  having,
  idOf,
  type Layout,
  type Listing,
  pointsOf,
  resultOf,
  teamOf,
  textOf,
} from "./listing.ts";

const CREDIT = "FiveThirtyEight (CC BY 4.0)";
/** Their best forecast in a row is the first of these that it has. */
const FORECASTS = ["prob1", "raptor_prob1", "carm-elo_prob1", "carmelo_prob1", "elo_prob1"];

function seasonEnding(row: CsvRow, column: string): string | null {
  const year = idOf(row, column);
  return /^\d{4}$/.test(year) ? seasonLabel(Number(year) - 1) : null;
}

/** `playoff` is empty in the regular season, `p` in the play-in, and else names the round. */
function stageOf(row: CsvRow): Listing["stage"] {
  const round = textOf(row, "playoff").toLowerCase();
  return /^(|0|false)$/.test(round) ? "regular" : round === "p" ? "play_in" : "playoffs";
}

/** Later copies of nba_elo.csv list each game again from the other side, and mark the host's row. */
function isVisitors(row: CsvRow): boolean {
  return flagOf(row, "is_home") === false && !flagOf(row, "neutral");
}

const hasScores = having("date", "team1", "team2", "score1", "score2");
const hasOutcomes = having("date", "team1", "team2", "prob1_outcome");

/** nba_elo.csv, and nba_games.csv of "Checking our work", which has winners and no points. */
export const fiveThirtyEight: Layout = {
  provider: CREDIT,
  fits: (keys) => hasScores(keys) || hasOutcomes(keys),
  read: (table, reading) =>
    datedRows(table, "date", reading).filter(({ row }) => !isVisitors(row)).map((
      { row, date },
    ) => ({
      ...{ row, date },
      season: seasonEnding(row, "season"),
      stage: table.has("playoff") ? stageOf(row) : null,
      home: teamOf(row, { name: "team1" }),
      away: teamOf(row, { name: "team2" }),
      neutral: flagOf(row, "neutral") ?? false,
      yardstick: FORECASTS.map((name) => chanceOf(row, name)).find((chance) => chance !== null),
      ...resultOf(
        row,
        reading,
        [pointsOf(row, "score1"), pointsOf(row, "score2")],
        flagOf(row, "prob1_outcome"),
      ),
    })),
};

/** nbaallelo.csv, which lists each game again from the other side, marked `_iscopy`. */
export const fiveThirtyEightHistory: Layout = {
  provider: CREDIT,
  fits: having("date_game", "_iscopy", "team_id", "opp_id", "pts", "opp_pts", "game_location"),
  read: (table, reading) =>
    datedRows(table, "date_game", reading).flatMap(({ row, date }): Listing[] => {
      const location = row.text("game_location").toUpperCase();
      if (location === "A" || (location === "N" && flagOf(row, "_iscopy"))) return [];
      return [{
        ...{ row, date },
        id: idOf(row, "game_id"),
        season: seasonEnding(row, "year_id"),
        stage: flagOf(row, "is_playoffs") ? "playoffs" : "regular",
        home: teamOf(row, { name: "team_id" }),
        away: teamOf(row, { name: "opp_id" }),
        neutral: location === "N",
        yardstick: chanceOf(row, "forecast"),
        ...resultOf(row, reading, [pointsOf(row, "pts"), pointsOf(row, "opp_pts")]),
      }];
    }),
};
