/** FiveThirtyEight's files. The first team is at home, and a season goes by the year it ends. */
import type { CsvRow } from "../../io/tables/csv.ts";
import { seasonLabel } from "../game.ts";
import { chanceOf, flagOf, idOf, type ListedStage, textOf } from "./cells.ts";
import { having, rowLayout } from "./listing.ts";

const CREDIT = "FiveThirtyEight (CC BY 4.0)";
/** Their best forecast in a row is the first of these that it has. */
const FORECASTS = ["prob1", "raptor_prob1", "carm-elo_prob1", "carmelo_prob1", "elo_prob1"];

function seasonEnding(row: CsvRow, column: string): string | null {
  const year = idOf(row, column);
  return /^\d{4}$/.test(year) ? seasonLabel(Number(year) - 1) : null;
}

/** `playoff` is empty in the regular season, `p` in the play-in, and else names the round. */
function stageOf(row: CsvRow): ListedStage {
  const round = textOf(row, "playoff").toLowerCase();
  return /^(|0|false)$/.test(round) ? "regular" : round === "p" ? "play_in" : "playoffs";
}

const hasScores = having("date", "team1", "team2", "score1", "score2");
const hasOutcomes = having("date", "team1", "team2", "prob1_outcome");

/** nba_elo.csv, and nba_games.csv of "Checking our work", which has winners and no points. */
export const fiveThirtyEight = rowLayout({
  provider: CREDIT,
  fits: (keys) => hasScores(keys) || hasOutcomes(keys),
  date: "date",
  names: ["team1", "team2"],
  points: ["score1", "score2"],
  // Later copies of nba_elo.csv list each game again from the other side, and mark the host's row.
  isCopy: (row) => flagOf(row, "is_home") === false && !flagOf(row, "neutral"),
  homeWon: (row) => flagOf(row, "prob1_outcome"),
  more: (row, _, table) => ({
    season: seasonEnding(row, "season"),
    stage: table.has("playoff") ? stageOf(row) : null,
    neutral: flagOf(row, "neutral") ?? false,
    yardstick: FORECASTS.map((name) => chanceOf(row, name)).find((chance) => chance !== null),
  }),
});

const location = (row: CsvRow): string => row.text("game_location").toUpperCase();

/** nbaallelo.csv, which lists each game again from the other side, marked `_iscopy`. */
export const fiveThirtyEightHistory = rowLayout({
  provider: CREDIT,
  fits: having("date_game", "_iscopy", "team_id", "opp_id", "pts", "opp_pts", "game_location"),
  date: "date_game",
  names: ["team_id", "opp_id"],
  points: ["pts", "opp_pts"],
  isCopy: (row) => location(row) === "A" || (location(row) === "N" && !!flagOf(row, "_iscopy")),
  more: (row) => ({
    id: idOf(row, "game_id"),
    league: textOf(row, "lg_id"),
    season: seasonEnding(row, "year_id"),
    stage: flagOf(row, "is_playoffs") ? "playoffs" : "regular",
    neutral: location(row) === "N",
    yardstick: chanceOf(row, "forecast"),
  }),
});
