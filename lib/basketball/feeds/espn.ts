/** ESPN's schedules and team box scores, as R's hoopR and wehoop and Python's sportsdataverse save them. */
import type { CsvRow, CsvTable } from "../../io/tables/csv.ts";
import type { TeamBox } from "../game.ts";
import { gameBox, readBox } from "./box_scores.ts";
import * as cells from "./cells.ts";
import { datedRows, having, type Layout, type Listing, resultOf, rowLayout } from "./listing.ts";

const STAGES: Record<string, cells.ListedStage> = {
  1: "preseason",
  2: "regular",
  3: "playoffs",
  4: "all_star",
  5: "play_in",
};
/** Both count as regular season in `season_type`. */
const SPECIAL: Record<string, cells.ListedStage> = { ALLSTAR: "all_star", CC: "cup_final" };
/** By the number after `l:` in a team's uid. */
const LEAGUES: Record<string, string> = { 41: "NCAA men", 46: "NBA", 54: "NCAA women", 59: "WNBA" };
const BOX_COLUMNS: Record<keyof TeamBox, string> = {
  fgm: "field_goals_made",
  fga: "field_goals_attempted",
  fg3m: "three_point_field_goals_made",
  ftm: "free_throws_made",
  fta: "free_throws_attempted",
  oreb: "offensive_rebounds",
  dreb: "defensive_rebounds",
  tov: "total_turnovers",
};

/** `game_date` is New York's date. Older files have only `date`, in UTC. */
function dateColumn(table: CsvTable): string {
  return table.has("game_date") ? "game_date" : "date";
}

function about(row: CsvRow, table: CsvTable, uid: string): Partial<Listing> {
  const type = cells.idOf(row, "season_type");
  return {
    id: cells.idOf(row, "game_id"),
    stamp: row.text(dateColumn(table)),
    league: LEAGUES[/l:(\d+)/.exec(row.text(uid))?.[1] ?? ""],
    season: cells.idOf(row, "season"),
    stage: SPECIAL[row.text("type_abbreviation")] ?? STAGES[type] ?? cells.stageOfWords(type),
    neutral: cells.flagOf(row, "neutral_site") ?? false,
    ground: row.text("venue_address_city"),
  };
}

const hasSides = having("home_display_name", "away_display_name");
const status = (row: CsvRow): string => row.text("status_type_name");

export const espnSchedule = rowLayout({
  provider: "ESPN",
  fits: (keys) => hasSides(keys) && (keys.includes("date") || keys.includes("gamedate")),
  date: dateColumn,
  names: ["home_display_name", "away_display_name"],
  ids: ["home_uid", "away_uid"],
  points: ["home_score", "away_score"],
  isCalledOff: (row) => /postponed|cancel|forfeit/i.test(status(row)),
  isUnderWay: (row) => !/^$|final/i.test(status(row)),
  more: (row, _, table) => about(row, table, "home_uid"),
});

function teamBox(row: CsvRow | undefined): TeamBox | undefined {
  if (!row) return undefined;
  // Some seasons lack the total, and some count every turnover as the team's too.
  const hasTotal = parseFloat(row.text("total_turnovers")) > 0 &&
    row.text("team_turnovers") !== row.text("turnovers");
  const columns = hasTotal ? BOX_COLUMNS : { ...BOX_COLUMNS, tov: "turnovers" };
  return readBox((count) => row.text(columns[count]), cells.pointsOf(row, "team_score"));
}

/** One row for each team in a game. Each has the whole result, so one of the two is enough. */
export const espnTeamBox: Layout = {
  provider: "ESPN",
  fits: having("game_date", "team_home_away", "team_display_name", "opponent_team_display_name"),
  read(table, reading): Listing[] {
    const names = (row: CsvRow): string[] =>
      ["team_display_name", "opponent_team_display_name"].map((name) => cells.textOf(row, name));
    const games = Map.groupBy(
      datedRows(table, "game_date", reading),
      ({ row, date }) => `${date} ${cells.idOf(row, "game_id") || names(row).sort()}`,
    );
    const atHome = (row: CsvRow): boolean => /^h/i.test(row.text("team_home_away"));
    const lone = [...games.values()].filter(({ length }) => length === 1).length;
    if (lone > 0) reading.note(cells.halfGamesNote(lone));
    return [...games.values()].map((rows) => {
      const [{ row, date }] = rows;
      const sides = atHome(row) ? ["team", "opponent_team"] : ["opponent_team", "team"];
      const [home, away] = sides.map((side) => ({
        id: cells.idOf(row, `${side}_uid`),
        name: cells.textOf(row, `${side}_display_name`) ||
          row.fail("the team is missing", `${side}_display_name`),
      }));
      const own = [true, false].map((home) => rows.find(({ row }) => atHome(row) === home)?.row);
      const [made, allowed] = own.map((row) => row?.text("three_point_field_goal_pct") ?? "");
      return {
        ...{ row, date, home, away, ...about(row, table, "team_uid") },
        threesEdge: cells.threesEdgeOf(made, allowed),
        box: gameBox(row, ...own.map(teamBox)),
        ...resultOf(row, reading, sides.map((side) => cells.pointsOf(row, `${side}_score`))),
      };
    });
  },
};
