/** A fixture list, from a file or as its caller gives it. */
import { readTable } from "../../io/tables/csv.ts";
import { DugoutError } from "../../io/errors.ts";
import { listInputs } from "../../io/bytes/inputs.ts";
import { fold } from "../../io/bytes/text.ts";
import { parseOptions } from "../../options/parse.ts";
import { type Sheet, sheetColumn, sheetKind } from "../feeds/sheets.ts";
import { type OpenOptions, openOptions } from "../options.ts";
import type { Fixture } from "./options.ts";

/** How many sides are left in a knock-out round; 0 stands for the group stage. */
export type Stage = 0 | 2 | 4 | 8;

export const STAGE_NAMES = { 0: "group", 2: "final", 4: "semi-final", 8: "quarter-final" } as const;

const STAGES: [RegExp, Stage][] = [
  [/quarter|^qf ?\d?$/, 8],
  [/semi|^sf ?\d?$/, 4],
  [/^(the |grand |\w+ )?finals?$/, 2],
];
const OTHER_STAGES = /super|eliminator|qualifier|play.?off|\bplace\b/;

/** Whether a cell is empty, or says that its side or result is not yet known. */
export function isBlank(cell: string | undefined): boolean {
  return /^(|[-–—]+|na|nan|null|tb[acd]|to be \w+)$/.test(fold(cell ?? ""));
}

/** The stage that a fixture's round or group names. */
export function readStage({ round = "", group = "", source }: Fixture): Stage {
  const labels = [round, group].map(fold);
  if (OTHER_STAGES.test(labels[0])) {
    throw new DugoutError(
      `${source}: the round ${JSON.stringify(round)} cannot be simulated; a tournament is one ` +
        "group stage, then any of quarter-finals, semi-finals and a final",
    );
  }
  return STAGES.find(([pattern]) => labels.some((label) => pattern.test(label)))?.[1] ?? 0;
}

/** The rows of a fixture list. */
export function fixturesIn({ table, dateOrder }: Omit<Sheet, "kind">): Fixture[] {
  const day = sheetColumn(table, "date");
  const dates = table.dates(day, dateOrder);
  if (table.rows.length === 0) {
    throw new DugoutError(`${table.source}: no fixtures under the header`);
  }
  return table.rows.map((row, i) => {
    const [team_1, team_2, ground, round, group, result] =
      (["first", "second", "ground", "round", "group", "result"] as const)
        .map((column) => row.text(sheetColumn(table, column)));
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
