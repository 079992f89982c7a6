/** The user's own projections: a row for each player and gameweek, or a column for each gameweek. */
import { listInputs } from "../../../io/bytes/inputs.ts";
import { DugoutError } from "../../../io/errors.ts";
import { columnKey, type CsvTable, readTable } from "../../../io/tables/csv.ts";
import type { OwnProjection } from "./model.ts";

const PLAYER_COLUMNS = ["element", "id", "name"];
/** As in `12_Pts`, beside `12_xMins`, which is how the solvers' files have them. */
const WEEKLY_POINTS = /^(\d+)pts$/;

function tableProjections(table: CsvTable): OwnProjection[] {
  const who = PLAYER_COLUMNS.find((name) => table.has(name))!;
  const weeks = table.header.flatMap((name) => WEEKLY_POINTS.exec(columnKey(name))?.[1] ?? []);
  const columns = weeks.length > 0
    ? weeks.map((week) => ({ week: +week, points: `${week}_Pts`, minutes: `${week}_xMins` }))
    : [{ week: null, points: "points", minutes: "minutes" }];
  return table.rows.flatMap((row) =>
    columns.map(({ week, points, minutes }) => ({
      place: `${table.source}, line ${row.line}`,
      player: row.text(who) || row.fail("the cell is empty", who),
      gameweek: week ?? row.number("gameweek"),
      points: row.number(points) ?? row.fail("expected points, but the cell is empty", points),
      minutes: row.number(minutes),
    }))
  );
}

export async function readProjections(path: string): Promise<OwnProjection[]> {
  const isHeader = (keys: string[]) =>
    PLAYER_COLUMNS.some((name) => keys.includes(name)) &&
    keys.some((key) => key === "points" || WEEKLY_POINTS.test(key));
  const found: OwnProjection[][] = [];
  for (const input of await listInputs([path])) {
    found.push(tableProjections(await readTable(input, { isHeader })));
  }
  if (found.flat().length === 0) throw new DugoutError(`${path}: no projections`);
  return found.flat();
}
