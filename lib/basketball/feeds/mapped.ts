/** Any table with one row a game, given which column holds what. */
import type { CsvRow } from "../../io/tables/csv.ts";
import { quote } from "../../io/tables/csv_table.ts";
import { parseSeason } from "../game.ts";
import type { ColumnMapping } from "../options.ts";
import { flagOf, leagueName, type ListedStage, stageOfWords, textOf } from "./cells.ts";
import { having, type Layout, rowLayout } from "./listing.ts";

/** Other names of columns that change what a row means, and so are read unasked. */
const STAGE_WORDS = ["season_type", "game_type", "phase", "round", "competition"];
const PLAYOFF_FLAGS = ["playoff", "playoffs", "is_playoff", "is_playoffs", "postseason"];

/** The stage that any such column names. They may hold anything, so what is not known is no error. */
function hintedStage(row: CsvRow): ListedStage {
  const named = STAGE_WORDS.map((name) => row.text(name) && stageOfWords(row.text(name)));
  const flag = PLAYOFF_FLAGS.map((name) => row.text(name)).join("");
  return named.find(Boolean) ||
    (/^(1|t|true|y|yes)$/i.test(flag)
      ? "playoffs"
      : /^(0|f|false|n|no)$/i.test(flag)
      ? "regular"
      : null);
}

/** A club's men and women are two teams, so a gender is part of the league's name. */
function readLeague(row: CsvRow, column: string): string {
  const competition = textOf(row, "competition");
  const league = textOf(row, column) || textOf(row, "league_id") ||
    (competition && stageOfWords(competition) ? "" : competition);
  return `${leagueName(league)} ${textOf(row, "gender")}`.trim();
}

function stageOf(row: CsvRow, column: string): ListedStage {
  const text = textOf(row, column);
  if (text === "") return hintedStage(row);
  return stageOfWords(text) ??
    row.fail(`expected preseason, regular, play-in or playoffs, got ${quote(text)}`, column);
}

/** A lone year stays as it is, since it may be the season's first, its last or its only one. */
function seasonOf(text: string): string | null {
  return /^\d{4}$/.test(text) ? text : parseSeason(text) ?? (text || null);
}

/** The columns that a file must have for this mapping. */
export function mappedColumns(mapping: ColumnMapping): string[] {
  const { date = "date", home = "home", away = "away", ...others } = mapping;
  return [date, home, away, ...Object.values(others)].filter(Boolean);
}

/** The layout that `mapping` describes. With none, that of Dugout's own table of games. */
export function mappedLayout(mapping: ColumnMapping = {}): Layout {
  const column = (field: keyof ColumnMapping): string => mapping[field] ?? field;
  // Unasked, a file with its points under other names would pass for a schedule.
  const points = Object.keys(mapping).length === 0 ? ["home_points", "away_points"] : [];
  return rowLayout({
    fits: having(...mappedColumns(mapping), ...points),
    date: column("date"),
    names: [column("home"), column("away")],
    points: [column("home_points"), column("away_points")],
    homeWon: (row) => flagOf(row, column("home_won")),
    more: (row) => ({
      stamp: row.text(column("date")),
      season: seasonOf(textOf(row, column("season"))),
      stage: stageOf(row, column("stage")),
      league: readLeague(row, column("league")),
      neutral: flagOf(row, column("neutral")) ?? flagOf(row, "neutral_site") ?? false,
    }),
  });
}
