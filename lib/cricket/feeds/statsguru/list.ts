/** Statsguru's innings lists, of one player or of many, and squad lists. */
import type { CsvRow, CsvTable } from "../../../io/tables/csv.ts";
import type { DateOrder } from "../../../io/tables/dates.ts";
import { DugoutError } from "../../../io/errors.ts";
import { type Appearance, type PlayerFigures, playerFigures } from "../../figures.ts";
import { genderIn } from "../cells.ts";
import { formatOfList, formatOfRow, opponentOf, splitName, teamName } from "./labels.ts";
import { readBatting, readBowling } from "./rows.ts";

const NAME_COLUMNS = ["player", "playername", "batsman", "batter", "bowler", "name"];
const ID_COLUMNS = ["playerid", "cricinfoid"];
const DATE_COLUMNS = ["startdate", "date"];
const TEAM_COLUMNS = ["country", "team"];

/** What a saved page says outside its table. */
export interface ListHeading {
  name?: string;
  id?: string;
  /** Words that may name the format. */
  title?: string;
}

function anyOf(keys: string[], wanted: string[]): boolean {
  return wanted.some((key) => keys.includes(key));
}

function firstText(row: CsvRow, columns: string[]): string {
  return columns.map((column) => row.text(column)).find(Boolean) ?? "";
}

/** Whether these column keys head an innings list. */
export function isListHeader(keys: string[]): boolean {
  // Lists of team totals have these columns too.
  const ofTeams = keys.includes("rpo") || (keys.includes("team") && keys.includes("score"));
  return !ofTeams && keys.includes("opposition") && anyOf(keys, DATE_COLUMNS) &&
    anyOf(keys, ["runs", "bat1", "conc"]);
}

/** Whether these column keys head a squad list. */
export function isSquadHeader(keys: string[]): boolean {
  return anyOf(keys, NAME_COLUMNS) && anyOf(keys, [...ID_COLUMNS, "id"]) &&
    anyOf(keys, TEAM_COLUMNS) && !anyOf(keys, ["opposition", "runs"]);
}

function whoIs(row: CsvRow, idColumns: string[], heading: ListHeading = {}): PlayerFigures {
  const { name, team } = splitName(firstText(row, NAME_COLUMNS) || (heading.name ?? ""));
  // A column with a gap comes out of pandas as floats.
  const id = firstText(row, idColumns).replace(/[.,]0+$/, "") || heading.id;
  const country = firstText(row, TEAM_COLUMNS) || team;
  return playerFigures({
    ids: id ? [id] : [],
    names: name ? [name] : [],
    teams: country ? [teamName(country)] : [],
  });
}

/** The players of a squad list, who have names, ids and countries but no innings. */
export function readSquads(table: CsvTable): PlayerFigures[] {
  return table.rows.map((row) => whoIs(row, [...ID_COLUMNS, "id"]));
}

/** Rows that differ only in a column without a name, such as a row number, are one row. */
function distinctRows({ rows, header }: CsvTable): Set<CsvRow> {
  const key = (row: CsvRow): string => row.cells.filter((_, i) => header[i] !== "").join("\n");
  return new Set(new Map(rows.map((row) => [key(row), row])).values());
}

function addRow(player: PlayerFigures, row: CsvRow, table: CsvTable, match: Appearance): void {
  player.matches.push(match);
  const bowls = table.has("overs");
  if (bowls) player.bowling.push(...readBowling(row, match, table.has("conc") ? "conc" : "runs"));
  if (!table.has("bat1")) {
    if (!bowls) player.batting.push(...readBatting(row, match, "runs"));
    return;
  }
  // A list by match has both of a Test's innings in one row, where the other columns are sums.
  const twice = table.has("bat2");
  player.batting.push(...readBatting(row, match, "bat1", twice));
  if (twice) player.batting.push(...readBatting(row, match, "bat2", twice));
}

/** The players of an innings list. `file` is the file's name without its ending. */
export function readList(
  table: CsvTable,
  file: string,
  dateOrder?: DateOrder,
  heading: ListHeading = {},
): PlayerFigures[] {
  if (table.rows.length === 0) throw new DugoutError(`${table.source}: the list has no rows`);
  if (table.has("wkts") && !table.has("overs") && !table.has("bat1")) {
    throw new DugoutError(`${table.source}: a bowling list needs a column named "Overs"`);
  }
  const dateColumn = DATE_COLUMNS.find((name) => table.has(name))!;
  const dates = table.dates(dateColumn, dateOrder);
  const distinct = distinctRows(table);
  const players = new Map<string, PlayerFigures>();
  table.rows.forEach((row, i) => {
    if (!distinct.has(row)) return;
    const who = whoIs(row, ID_COLUMNS, heading);
    const key = who.ids[0] ?? `${who.names} ${who.teams}`;
    if (!players.has(key)) players.set(key, who);
    const ground = row.text("ground") || null;
    addRow(players.get(key)!, row, table, {
      date: dates[i] ?? row.fail("is empty", dateColumn),
      format: formatOfRow(row),
      gender: genderIn(row, row.text("opposition")),
      teamType: null,
      team: who.teams[0] ?? null,
      opponent: opponentOf(row),
      ...{ venue: ground, city: null, ground },
    });
  });
  const all = [...players.values()];
  const format = formatOfList(all, heading.title ?? "", file);
  for (const { matches, batting, bowling } of all) {
    for (const row of [...matches, ...batting, ...bowling]) row.format ??= format;
  }
  if (all.length === 1) all[0].file = file;
  return all;
}
