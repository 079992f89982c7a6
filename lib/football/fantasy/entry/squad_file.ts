/** A squad as people write it down: a list, a table, or JSON. */
import { z } from "zod";
import { parseTypedJson } from "../../../io/bytes/json.ts";
import { readText, withoutFence } from "../../../io/bytes/text.ts";
import { DugoutError } from "../../../io/errors.ts";
import { columnKey, parseTable } from "../../../io/tables/csv.ts";
import { findColumn, hasHeading, onlyInput, readPrice } from "./tables.ts";

/** One player of a squad, as it was typed. */
export interface Mention {
  /** Where, for errors. */
  place: string;
  /** His name or element. */
  typed: string;
  /** His club, which tells namesakes apart. */
  club?: string;
  /** In tenths. */
  paid?: number;
}

const HEADINGS = {
  element: ["element", "id", "player_id"],
  name: ["name", "player", "web_name", "player_name"],
  club: ["team", "club"],
  paid: ["paid", "purchase_price", "bought"],
};
const PLAYER = [...HEADINGS.element, ...HEADINGS.name];
const MOST_LISTED = 100;

const typed = z.union([z.string(), z.int()]).transform(String);
const jsonList = z.array(z.union([
  typed.transform((typed) => ({ typed })),
  z.object({ element: typed, purchase_price: z.int().min(1).optional() })
    .transform(({ element, purchase_price }) => ({ typed: element, paid: purchase_price })),
  z.object({ name: typed }).transform(({ name }) => ({ typed: name })),
]));
/** A list, or what the game's API or `fantasy squad --json` gives. */
const jsonSquad = z.union([
  jsonList,
  z.object({ picks: jsonList }).transform(({ picks }) => picks),
  z.object({ squad: jsonList }).transform(({ squad }) => squad),
  z.object({ players: jsonList }).transform(({ players }) => players),
]);

function fromJson(text: string, source: string): Mention[] {
  const { data } = jsonSquad.safeParse(parseTypedJson(text, source));
  if (data) return data.map((one, i) => ({ ...one, place: `${source}, player ${i + 1}` }));
  throw new DugoutError(`${source}: expected a list of names or elements, or one under "squad"`);
}

function fromTable(text: string, source: string): Mention[] {
  const table = parseTable(text, source, { isHeader: (keys) => hasHeading(keys, PLAYER) });
  const [element, name, club, paid] = Object.values(HEADINGS)
    .map((headings) => findColumn(table, headings));
  return table.rows.map((row) => ({
    place: `${source}, line ${row.line}`,
    typed: (element && row.number(element)?.toString()) || (name && row.text(name)) ||
      row.fail("no name or element"),
    club: club && row.text(club),
    paid: paid ? readPrice(row, paid) ?? undefined : undefined,
  }));
}

/** The squad in a file. A plain list has a name a line, or several between commas. */
export async function readSquadFile(path: string): Promise<Mention[]> {
  const input = await onlyInput(path);
  const text = withoutFence(await readText(input));
  const lines = text.split(/\r\n?|\n/, 10 * MOST_LISTED).map((line) => line.split(/[,;\t|]/));
  const mentions = /^\s*[[{]/.test(text)
    ? fromJson(text, input.name)
    : lines.some((cells) => hasHeading(cells.slice(0, MOST_LISTED).map(columnKey), PLAYER))
    ? fromTable(text, input.name)
    : lines.flatMap((cells, i) =>
      cells[0].startsWith("#") ? [] : cells
        .map((cell) => cell.replace(/^\s*(?:[-*•]|\d+[.)])\s+|"|\(v?c\)\s*$/gi, "").trim())
        .filter(Boolean).map((typed) => ({ place: `${input.name}, line ${i + 1}`, typed }))
    );
  if (mentions.length > 0 && mentions.length <= MOST_LISTED) return mentions;
  throw new DugoutError(`${input.name}: expected a squad, but it lists ${mentions.length} players`);
}
