/** socceraction's tables, from CSV, Parquet or JSON records. */
import { parseJson } from "../../../io/bytes/json.ts";
import { readText } from "../../../io/bytes/text.ts";
import { DugoutError } from "../../../io/errors.ts";
import { type CsvRow, type CsvTable, parseTable } from "../../../io/tables/csv.ts";
import { neutralId, PROVIDER_ID_RANGE } from "../../model/ids.ts";
import type { SourceFile } from "../provider.ts";
import { namesActions } from "./headers.ts";

// deno-fmt-ignore
const COLUMNS = [
  "game_id", "original_event_id", "period_id", "time_seconds", "team_id", "player_id", "start_x",
  "start_y", "end_x", "end_y", "type_id", "type_name", "result_id", "result_name", "bodypart_id",
  "bodypart_name", "team_name", "player_name", "nickname", "birth_date", "is_starter",
  "minutes_played", "starting_position", "starting_position_name", "competition_id",
  "competition_name", "season_id", "season_name", "game_day", "game_date", "home_team_id",
  "away_team_id", "home_score", "away_score", "venue",
];

const parquet = () => import("../../../io/tables/parquet.ts");

/** Whether a file holds actions, which takes none of its rows to tell. */
export async function hasActions(file: SourceFile): Promise<boolean> {
  const head = await file.head();
  const columns = head.startsWith("PAR1") ? await (await parquet()).parquetColumns(file) : null;
  return namesActions(columns?.join() ?? head);
}

export async function readSpadlTable(file: SourceFile): Promise<CsvTable> {
  const head = await file.head();
  if (head.startsWith("PAR1")) return (await parquet()).readParquet(file, COLUMNS);
  const text = await readText(file);
  if (!/^\s*[[{]/.test(text)) {
    const isHeader = (keys: string[]) =>
      keys.some((key) => /^(game|team|player|season)id$/.test(key));
    return parseTable(text, file.name, { isHeader });
  }
  const records = parseJson(text, file.name);
  if (!Array.isArray(records) || !records.every((it) => it && typeof it === "object")) {
    throw new DugoutError(`${file.name}: expected a list of records, as orient="records" writes`);
  }
  const columns = COLUMNS.filter((name) => records.some((record) => name in record));
  return (await parquet()).recordsAsTable(records, columns, file.name);
}

/** A cell's text, or "" for pandas' and others' ways of writing none. */
export function cell(row: CsvRow | undefined, column: string): string {
  const text = row?.text(column) ?? "";
  return /^(nan?|none|null|<na>)$/i.test(text) ? "" : text;
}

/** An id as text. A column with a gap makes pandas write 7 as 7.0. */
export function idAt(row: CsvRow | undefined, column: string): string {
  return cell(row, column).replace(/^(\d+)[.,]0+$/, "$1");
}

const isNumber = (id: string): boolean => /^\d+$/.test(id) && Number(id) < PROVIDER_ID_RANGE;

/** Our id for one in the tables, with the text of one that is no number. */
export function identify(id: string): { id: number; sourceId?: string } {
  return isNumber(id) ? { id: neutralId(5, Number(id)) } : { id: neutralId(5, id), sourceId: id };
}
