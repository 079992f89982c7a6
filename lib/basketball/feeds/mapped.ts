/** Any table with one row a game, given which column holds what. */
import type { CsvRow } from "../../io/tables/csv.ts";
import { quote } from "../../io/tables/csv_table.ts";
import { parseSeason } from "../game.ts";
import type { ColumnMapping } from "../options.ts";
import {
  datedRows,
  flagOf,
  having,
  type Layout,
  type Listing,
  pointsOf,
  resultOf,
  stageOfWords,
  teamOf,
  textOf,
} from "./listing.ts";

function stageOf(row: CsvRow, column: string): Listing["stage"] {
  const text = textOf(row, column);
  if (text === "") return null;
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
  return {
    fits: having(...mappedColumns(mapping), ...points),
    read: (table, reading) =>
      datedRows(table, column("date"), reading).map(({ row, date }) => ({
        ...{ row, date },
        stamp: row.text(column("date")),
        season: seasonOf(textOf(row, column("season"))),
        stage: stageOf(row, column("stage")),
        home: teamOf(row, { name: column("home") }),
        away: teamOf(row, { name: column("away") }),
        neutral: flagOf(row, column("neutral")) ?? false,
        ...resultOf(
          row,
          reading,
          [pointsOf(row, column("home_points")), pointsOf(row, column("away_points"))],
          flagOf(row, column("home_won")),
        ),
      })),
  };
}
