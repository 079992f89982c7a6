/** The CSV files of the public archive. Its `xP` has seen the results, so it is never read. */
import type { Input } from "../../../io/bytes/inputs.ts";
import { type CsvRow, readTable } from "../../../io/tables/csv.ts";
import { quote } from "../../../io/tables/csv_table.ts";
import { cleanText } from "../../../io/words.ts";
import { COUNTS, type Fixture, type Position, POSITIONS } from "./model.ts";
import { type FileRecords, type LineRecord, readCounts } from "./records.ts";

const POSITION_NAMES = new Map<string, Position | null>([
  ...POSITIONS.map((name) => [name, name] as const),
  ["GKP", "GK"],
  ["AM", null],
]);
const ALWAYS_THERE = new Set<string>(COUNTS);
const LINE_COLUMNS = ["element", "fixture", "round", "kickoff_time", "was_home", "opponent_team"];

function needed(row: CsvRow, column: string): number {
  return row.number(column) ?? row.fail("expected a number, but the cell is empty", column);
}

function truth(row: CsvRow, column: string): boolean {
  const text = row.text(column);
  if (/^(true|1|yes)$/i.test(text)) return true;
  if (/^(false|0|no|none|)$/i.test(text)) return false;
  return row.fail(`expected True or False, got ${quote(text)}`, column);
}

function kickOff(row: CsvRow): number | null {
  const text = row.text("kickoff_time");
  if (/^(none|nan|)$/i.test(text)) return null;
  // A spreadsheet drops the zone, which is always UTC.
  const time = Date.parse(/:.*[-+Z]/i.test(text) ? text : `${text}Z`);
  if (/^\d{4}-/.test(text) && !Number.isNaN(time)) return time;
  return row.fail(
    `expected a time such as 2023-08-11T19:00:00Z, got ${quote(text)}`,
    "kickoff_time",
  );
}

function score(row: CsvRow): Fixture["score"] {
  const [home, away] = [row.number("team_h_score"), row.number("team_a_score")];
  return home === null || away === null ? null : [home, away];
}

function line(row: CsvRow): LineRecord {
  const position = POSITION_NAMES.get(row.text("position").toUpperCase());
  return {
    element: needed(row, "element"),
    fixture: needed(row, "fixture"),
    counts: readCounts((name) => ALWAYS_THERE.has(name) ? needed(row, name) : row.number(name)),
    match: {
      gameweek: needed(row, "round"),
      kickOff: kickOff(row) ?? row.fail("the cell is empty", "kickoff_time"),
      atHome: truth(row, "was_home"),
      opponent: needed(row, "opponent_team"),
      score: score(row),
    },
    market: {
      price: needed(row, "value"),
      selected: row.number("selected"),
      transfersIn: row.number("transfers_in"),
      transfersOut: row.number("transfers_out"),
    },
    player: position === undefined ? undefined : { name: row.text("name"), position },
  };
}

async function readLines(input: Input): Promise<FileRecords> {
  const required = [...LINE_COLUMNS, "value", "team_h_score", "team_a_score", ...COUNTS];
  const lines = (await readTable(input, { required })).rows.map(line);
  return { source: input.name, time: lines[0]?.match?.kickOff, lines };
}

async function readPlayers(input: Input): Promise<FileRecords> {
  const required = ["id", "code", "web_name", "element_type", "team", "team_code", "now_cost"];
  const players = (await readTable(input, { required })).rows.map((row) => ({
    element: needed(row, "id"),
    code: needed(row, "code"),
    name: cleanText(row.text("web_name")),
    fullName: cleanText(`${row.text("first_name")} ${row.text("second_name")}`),
    position: POSITIONS[needed(row, "element_type") - 1] ?? null,
    club: needed(row, "team"),
    clubCode: needed(row, "team_code"),
    startPrice: needed(row, "now_cost") - (row.number("cost_change_start") ?? 0),
  }));
  return { source: input.name, players };
}

async function readClubs(input: Input): Promise<FileRecords> {
  const { rows } = await readTable(input, { required: ["id", "code", "name", "short_name"] });
  const clubs = rows.map((row) => ({
    id: needed(row, "id"),
    code: needed(row, "code"),
    name: row.text("name"),
    shortName: row.text("short_name"),
  }));
  return { source: input.name, clubs };
}

async function readFixtures(input: Input): Promise<FileRecords> {
  const required = ["id", "event", "kickoff_time", "team_h", "team_a", "finished"];
  const fixtures = (await readTable(input, { required })).rows.map((row) => {
    const over = truth(row, "finished") || truth(row, "finished_provisional");
    return {
      id: needed(row, "id"),
      gameweek: row.number("event"),
      kickOff: kickOff(row),
      home: needed(row, "team_h"),
      away: needed(row, "team_a"),
      score: over ? score(row) : null,
      inPlay: !over && truth(row, "started"),
    };
  });
  const time = fixtures.find((fixture) => fixture.kickOff)?.kickOff ?? undefined;
  return { source: input.name, time, fixtures };
}

const READERS: [name: RegExp, read: (input: Input) => Promise<FileRecords>][] = [
  [/^(gw\d+|merged_gw)\b/, readLines],
  [/^players_raw\b/, readPlayers],
  [/^teams\b/, readClubs],
  [/^fixtures\b/, readFixtures],
];

/** A file of a season's folder, or undefined if it has the name of none that is needed. */
export function readArchiveFile(input: Input): Promise<FileRecords> | undefined {
  return READERS.find(([name]) => name.test(input.base))?.[1](input);
}
