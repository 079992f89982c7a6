/** A fixture list, from a file or as its caller gives it. */
import { readTable } from "../../io/tables/csv.ts";
import { DugoutError } from "../../io/errors.ts";
import { listInputs } from "../../io/bytes/inputs.ts";
import { parseOptions } from "../../options/parse.ts";
import { type Sheet, sheetColumn, sheetKind } from "../feeds/sheets.ts";
import { type OpenOptions, openOptions } from "../options.ts";
import type { Fixture } from "./options.ts";
import { namesStage } from "./stages.ts";

/** Where a list may name a round. Kaggle's have "Final" under `match_type` or `MatchNumber`. */
const ROUND_COLUMNS = [
  "stage",
  "round_number",
  "round",
  "match_type",
  "match_number",
  "match_no",
  "match",
];

/** One tournament may run from the season called 2023 into 2023/24. */
const MOST_SEASONS = 2;

/** The rows of a fixture list. */
export function fixturesIn({ table, dateOrder }: Omit<Sheet, "kind">): Fixture[] {
  const day = sheetColumn(table, "date");
  const dates = table.dates(day, dateOrder);
  if (table.rows.length === 0) {
    throw new DugoutError(`${table.source}: no fixtures under the header`);
  }
  const seasons = new Set(table.rows.map((row) => row.text("season")).filter(Boolean));
  if (seasons.size > MOST_SEASONS) {
    throw new DugoutError(
      `${table.source}: it holds ${seasons.size} seasons, but a fixture list is of one tournament; ` +
        "put that one's rows in a file of their own, and name it with --fixtures",
    );
  }
  return table.rows.map((row, i) => {
    const [team_1, team_2, ground, group, result] =
      (["first", "second", "ground", "group", "result"] as const)
        .map((column) => row.text(sheetColumn(table, column)));
    const labels = ROUND_COLUMNS.map((column) => row.text(column));
    const round = labels.find(namesStage) ?? labels.find(Boolean) ?? "";
    const date = dates[i] ?? row.fail("expected a date", day);
    const source = `${table.source}, line ${row.line}`;
    return { date, team_1, team_2, ground, round, group, result, source };
  });
}

/**
 * Reads a fixture list: `Date`, `Team 1` and `Team 2`, and any of `Location`, `Round`, `Group`
 * and `Result`.
 */
export async function readFixtures(
  path: string,
  options?: Pick<OpenOptions, "dateOrder">,
): Promise<Fixture[]> {
  const { dateOrder } = parseOptions(openOptions.pick({ dateOrder: true }), options);
  const inputs = await listInputs([path]);
  if (inputs.length !== 1) {
    throw new DugoutError(`${path}: expected one fixture list, found ${inputs.length} files`);
  }
  const table = await readTable(inputs[0], {
    isHeader: (keys) => sheetKind(keys) === "fixtures",
  });
  return fixturesIn({ table, dateOrder });
}
