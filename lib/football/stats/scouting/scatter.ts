/** Two columns of a table, as named points. */
import type { ColumnTable } from "arquero";
import type { z } from "zod";
import type { SeasonData } from "../../season_data.ts";
import { regularMinutes } from "../../values/players.ts";
import { playerStatsTable } from "../tables/player_tables.ts";
import { teamStatsTable } from "../tables/team_tables.ts";
import { requireColumn } from "./metrics.ts";
import type { scatterOptions } from "./options.ts";

export interface Point {
  label: string;
  x: number;
  y: number;
  /** The whole row that it came from. */
  row: Record<string, unknown>;
}

/** The rows that have a number in both columns. */
export function tablePoints(
  table: ColumnTable,
  { x, y, label }: Record<"x" | "y" | "label", string>,
  what = "the table",
): Point[] {
  const rows = table.ungroup().objects() as Point["row"][];
  const numeric = table.columnNames()
    .filter((name) => rows.every((row) => typeof (row[name] ?? 0) === "number"));
  for (const column of [x, y]) requireColumn(column, numeric, what);
  return rows.filter((row) => Number.isFinite(row[x]) && Number.isFinite(row[y]))
    .map((row) => ({
      label: String(row[label] ?? ""),
      x: row[x] as number,
      y: row[y] as number,
      row,
    }));
}

/** The table that a season's scatter is of. Of players, by default only the regulars are in it. */
export function scatterTable(
  data: SeasonData,
  options: z.output<typeof scatterOptions>,
): { table: ColumnTable; name: string; minMinutes: number } {
  if (options.of === "teams") {
    const minMinutes = options.minMinutes ?? 0;
    return { table: teamStatsTable(data, options), name: "team_stats", minMinutes };
  }
  const minMinutes = options.minMinutes ??
    regularMinutes(playerStatsTable(data, options).objects());
  return {
    table: playerStatsTable(data, { ...options, minMinutes }),
    name: "player_stats",
    minMinutes,
  };
}
