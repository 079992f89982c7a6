/** Finds each file's layout and reads it. */
import type { z } from "zod";
import { columnKey, type CsvTable, parseTable } from "../../io/tables/csv.ts";
import { quote } from "../../io/tables/csv_table.ts";
import { DugoutError } from "../../io/errors.ts";
import { type Input, listInputs } from "../../io/bytes/inputs.ts";
import { readText } from "../../io/bytes/text.ts";
import { aliasFor } from "../../names/name_index.ts";
import type { ColumnMapping, openOptions } from "../options.ts";
import { basketballReference, withoutCredit } from "./basketball_reference.ts";
import { espnSchedule, espnTeamBox } from "./espn.ts";
import { fiveThirtyEight, fiveThirtyEightHistory } from "./fivethirtyeight.ts";
import { fixtureDownload } from "./fixture_download.ts";
import { gameRows } from "./game_rows.ts";
import { isKaggleTeams, kaggleGames, readKaggleTeams } from "./kaggle.ts";
import type { GameFile, Layout, TeamRef } from "./listing.ts";
import { mappedColumns, mappedLayout } from "./mapped.ts";
import { teamLogs } from "./team_logs.ts";

const LAYOUTS = [
  kaggleGames,
  basketballReference,
  fiveThirtyEight,
  fiveThirtyEightHistory,
  gameRows,
  teamLogs,
  espnSchedule,
  espnTeamBox,
  fixtureDownload,
  mappedLayout(),
];
const MAPPING_EXAMPLE = "date=Day,home=Host,away=Guest,home_points=HP,away_points=GP";
const TABLE_NAME = /\.(csv|tsv|txt)$/;
const COLUMNS_SHOWN = 12;

function unknownLayout(table: CsvTable, columns?: ColumnMapping): DugoutError {
  const found = table.header.filter(Boolean).slice(0, COLUMNS_SHOWN).map(quote).join(", ");
  const missing = columns ? mappedColumns(columns).filter((name) => !table.has(name)) : [];
  const cause = missing.length > 0
    ? `no column named ${missing.map(quote).join(" or ")}`
    : "not a known layout of basketball games";
  return new DugoutError(
    `${table.source}: ${cause}; found ${found}. Say which column holds what, as in ` +
      `--columns ${MAPPING_EXAMPLE} (library option columns).`,
  );
}

/** Why a text under no known header is of no use. */
function whyUnread(text: string, source: string, columns?: ColumnMapping): DugoutError {
  if (/^\s*</.test(text)) {
    return new DugoutError(
      `${source}: a web page, not CSV. On Basketball-Reference, choose "Get table as CSV".`,
    );
  }
  try {
    return unknownLayout(parseTable(text, source), columns);
  } catch (error) {
    if (error instanceof DugoutError) return error;
    throw error;
  }
}

/** The table under a known header, or else why there is none. A fault in such a table is thrown. */
async function tableIn(
  input: Input,
  layouts: Layout[],
  columns?: ColumnMapping,
): Promise<CsvTable | DugoutError> {
  const text = withoutCredit(await readText(input));
  let known = false;
  const isHeader = (keys: string[]): boolean => {
    const fits = isKaggleTeams(keys) || layouts.some((layout) => layout.fits(keys));
    known ||= fits;
    return fits;
  };
  try {
    return parseTable(text, input.name, { isHeader });
  } catch (error) {
    if (known) throw error;
    return whyUnread(text, input.name, columns);
  }
}

/**
 * The games and teams in `sources`. A file that was named must be readable. In a folder or an
 * archive, one of no known layout is passed over with a note, as downloads hold other tables too.
 */
export async function readFiles(
  sources: readonly string[],
  { columns, dateOrder, aliases }: z.output<typeof openOptions>,
  note: (message: string) => void,
): Promise<{ files: GameFile[]; teams: TeamRef[] }> {
  const layouts = columns ? [mappedLayout(columns), ...LAYOUTS] : LAYOUTS;
  const files: GameFile[] = [];
  const teams: TeamRef[] = [];
  for (const source of sources) {
    const inputs = await listInputs([source]);
    const several = inputs.length > 1;
    for (const input of inputs.filter(({ base }) => !several || TABLE_NAME.test(base))) {
      const { name } = input;
      const table = await tableIn(input, layouts, columns);
      if (table instanceof DugoutError) {
        if (!several) throw table;
        note(`Passed over ${table.message}`);
        continue;
      }
      const keys = table.header.map(columnKey);
      const layout = layouts.find(({ fits }) => fits(keys));
      if (layout) {
        const reading = { dateOrder, note: (message: string) => note(`${name}: ${message}`) };
        if (table.has("PLAYER_ID") || table.has("athlete_id")) {
          table.rows[0]?.fail("these are players' game logs; expected those of teams");
        }
        const listings = layout.read(table, reading);
        if (listings.length === 0) reading.note("it lists no games.");
        else files.push({ name, listings, provider: layout.provider });
      } else teams.push(...readKaggleTeams(table));
    }
  }
  const listed = files.flatMap(({ listings }) =>
    listings.flatMap(({ home, away }) => [home, away])
  );
  for (const team of aliases ? new Set([...listed, ...teams]) : []) {
    team.name = aliasFor(team.name || team.id, { aliases }) ?? team.name;
  }
  return { files, teams };
}
