/** A user's own list of players with prices and points. */
import { DugoutError } from "../../../io/errors.ts";
import { columnKey, type CsvRow, readTable } from "../../../io/tables/csv.ts";
import { quote } from "../../../io/tables/csv_table.ts";
import { counted } from "../../../io/words.ts";
import type { Position } from "../data/model.ts";
import { findColumn, hasHeading, onlyInput, readPrice } from "../entry/tables.ts";
import type { Candidate } from "./lineup.ts";

const NEEDED = {
  name: ["name", "player", "web_name", "player_name"],
  team: ["team", "club"],
  position: ["position", "pos", "element_type"],
  price: ["price", "cost", "now_cost", "value"],
  points: ["points", "pts", "xpts", "expected_points", "total_points"],
};
const POSITION_NAMES: [Position, RegExp][] = [
  ["GK", /^(1|g|gkp?|(goal)?keeper)$/],
  ["DEF", /^(2|d|df|def|defender)$/],
  ["MID", /^(3|m|mf|mid|midfielder)$/],
  ["FWD", /^(4|f|fwd?|forward|striker)$/],
];
const MOST_POINTS = 1e6;

function readPosition(row: CsvRow, column: string): Position {
  const text = row.text(column);
  return POSITION_NAMES.find(([, pattern]) => pattern.test(columnKey(text)))?.[0] ??
    row.fail(`expected GK, DEF, MID or FWD, got ${quote(text)}`, column);
}

function isHeader(keys: string[]): boolean {
  return Object.values(NEEDED).filter((headings) => hasHeading(keys, headings)).length >= 3;
}

/** The file's players. Where it has a row for each gameweek, a player's points are added up. */
export async function readPricedPlayers(
  path: string,
  onNotice: (message: string) => void,
): Promise<{ players: Candidate[]; gameweeks: number[] }> {
  const table = await readTable(await onlyInput(path), { isHeader });
  const [name, team, position, price, points] = Object.entries(NEEDED).map(([key, headings]) => {
    const column = findColumn(table, headings);
    if (column) return column;
    throw new DugoutError(`${table.source}: no column "${key}" among ${table.header.join(", ")}`);
  });
  const id = findColumn(table, ["element", "id", "player_id"]);
  const week = findColumn(table, ["gameweek", "gw"]);
  if (!id) onNotice(`${table.source} has no column "element", so its players are numbered from 1.`);
  const [players, lines] = [new Map<number, Candidate>(), new Map<string, number>()];
  const [clubs, numbers] = [new Map<string, string>(), new Map<string, number>()];
  const [gameweeks, blank] = [new Set<number>(), [] as number[]];
  for (const row of table.rows) {
    const club = row.text(team) || row.fail("no club", team);
    const who = `${row.text(name)}|${columnKey(club)}`;
    if (!numbers.has(who)) numbers.set(who, numbers.size + 1);
    const element = id ? row.number(id) : numbers.get(who)!;
    if (!Number.isSafeInteger(element)) row.fail("expected a whole number", id);
    const gameweek = week ? row.number(week) ?? row.fail("no gameweek", week) : undefined;
    const earlier = lines.get(`${element} ${gameweek}`);
    if (earlier) row.fail(`${quote(row.text(name))} is also on line ${earlier}`, id ?? name);
    lines.set(`${element} ${gameweek}`, row.line);
    if (gameweek !== undefined) gameweeks.add(gameweek);
    const scored = row.number(points);
    if (scored === null) blank.push(row.line);
    if (Math.abs(scored ?? 0) > MOST_POINTS) row.fail(`${scored} points cannot be meant`, points);
    // "ARS" and "Ars" are one club, and count towards one limit.
    if (!clubs.has(columnKey(club))) clubs.set(columnKey(club), club);
    const player = players.get(element!) ?? {
      element: element!,
      name: row.text(name) || String(element),
      team: clubs.get(columnKey(club))!,
      position: readPosition(row, position),
      price: readPrice(row, price) ?? row.fail("no price", price),
      points: [0],
    };
    player.points[0] += scored ?? 0;
    players.set(player.element, player);
  }
  if (blank.length > 0) {
    onNotice(
      `${table.source}: ${counted(blank.length, "row")} with no points, taken as 0 ` +
        `(the first is line ${blank[0]}).`,
    );
  }
  return { players: [...players.values()], gameweeks: [...gameweeks].sort((a, b) => a - b) };
}
