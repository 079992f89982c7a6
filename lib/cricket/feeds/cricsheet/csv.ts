/** The ball-by-ball half of Cricsheet's csv2 format, put into the shape of its JSON. */
import type { CsvRow, CsvTable } from "../../../io/tables/csv.ts";
import type { DateOrder } from "../../../io/tables/dates.ts";
import { DISMISSALS, type Match } from "../../match.ts";
import { countIn } from "../cells.ts";
import { infoAsJson, type InfoRows, inningsAsJson } from "./csv_info.ts";
import { matchFromJson } from "./json.ts";

/** What a file of balls cannot do without. */
export const BALL_COLUMNS = [
  "match_id",
  "innings",
  "ball",
  "batting_team",
  "striker",
  "non_striker",
  "bowler",
  "runs_off_bat",
  "extras",
  "wicket_type",
  "player_dismissed",
];

const EXTRAS = ["wides", "noballs", "byes", "legbyes", "penalty"];
const OVERS = { T20: 20, ODI: 50 };

interface CsvInnings {
  team: string;
  overs: { over: number; deliveries: object[] }[];
}

function filled(row: CsvRow, column: string): string {
  return row.text(column) || row.fail("is empty", column);
}

function readWickets(row: CsvRow): object[] {
  return ["", "other_"].flatMap((prefix) => {
    const kind = row.text(`${prefix}wicket_type`).toLowerCase();
    if (kind === "" || kind === "na") return [];
    if (!DISMISSALS.some((known) => known === kind)) {
      row.fail(`"${kind}" is not a way of getting out`, `${prefix}wicket_type`);
    }
    return { kind, player_out: filled(row, `${prefix}player_dismissed`) };
  });
}

function readDelivery(row: CsvRow): object {
  const batter = countIn(row, "runs_off_bat") ?? row.fail("is empty", "runs_off_bat");
  const extras = countIn(row, "extras") ?? 0;
  return {
    batter: filled(row, "striker"),
    non_striker: filled(row, "non_striker"),
    bowler: filled(row, "bowler"),
    runs: { batter, extras, total: batter + extras },
    extras: Object.fromEntries(EXTRAS.map((name) => [name, countIn(row, name) ?? 0])),
    wickets: readWickets(row),
  };
}

function inningsOf(rows: CsvRow[]): CsvInnings {
  const overs = Map.groupBy(rows, (row) => {
    const number = row.number("ball") ?? -1;
    return number >= 0 ? Math.floor(number) : row.fail("expected a ball such as 8.3", "ball");
  });
  return {
    team: filled(rows[0], "batting_team"),
    overs: Array.from(overs, ([over, own]) => ({ over, deliveries: own.map(readDelivery) })),
  };
}

/** Older info files do not name the format, so the length of the match has to tell it. */
function likelyType(innings: CsvInnings[], info: InfoRows): "Test" | "ODI" | "T20" {
  const longest = Math.max(
    ...innings.map(({ overs }) => overs.length),
    Number(info.get("overs")?.[0][0] ?? 0),
    Number(info.get("target_overs")?.[0][1] ?? 0),
  );
  const thirdInnings = innings.slice(2).some(({ overs }) => overs.length > 1);
  const drawn = info.get("outcome")?.[0][0] === "draw";
  if (thirdInnings || drawn || longest > OVERS.ODI) return "Test";
  return longest > OVERS.T20 || /\bODI\b/.test(info.get("event")?.[0][0] ?? "") ? "ODI" : "T20";
}

/** The matches in a table of balls, each with a function that reads it given its info rows. */
export function matchesInCsv(
  table: CsvTable,
  dateOrder?: DateOrder,
): { id: string; read(info?: InfoRows): Match }[] {
  // A spreadsheet may have made these dates ambiguous, so they are read only if they are needed.
  let dates: (string | null)[] | undefined;
  const dateOf = (row: CsvRow): string | null =>
    (dates ??= table.dates("start_date", dateOrder))[table.rows.indexOf(row)];
  const read = (id: string, rows: CsvRow[], info: InfoRows = new Map()): Match => {
    const groups = Map.groupBy(rows, (row) => countIn(row, "innings") ?? 0);
    const innings = Array.from(groups.values(), inningsOf);
    const given = infoAsJson(info);
    const type = String(given.match_type ?? likelyType(innings, info));
    const limited = type !== "Test" && type !== "MDM";
    const json = {
      info: {
        ...given,
        match_type: type,
        overs: given.overs ?? OVERS[type as keyof typeof OVERS],
        dates: given.dates ?? [dateOf(rows[0])],
        teams: given.teams ?? [innings[0].team, rows[0].text("bowling_team")],
        venue: given.venue ?? (rows[0].text("venue") || undefined),
      },
      innings: [...groups.keys()].map((number, i) => ({
        ...innings[i],
        ...inningsAsJson(info, number),
        super_over: limited && number > 2,
      })),
    };
    return matchFromJson(json, id, table.source);
  };
  return Array.from(
    Map.groupBy(table.rows, (row) => filled(row, "match_id")),
    ([id, rows]) => ({ id, read: (info) => read(id, rows, info) }),
  );
}
