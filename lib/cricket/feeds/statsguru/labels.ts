/** How Statsguru writes names, teams and formats. */
import type { CsvRow } from "../../../io/tables/csv.ts";
import type { PlayerFigures } from "../../figures.ts";
import type { Format } from "../../match.ts";
import { fullCountryName } from "../../names/sides.ts";
import { WOMEN } from "../cells.ts";

const ROLES = /^(c|vc|wk|capt|[\s,&/])+$/i;
const FORMAT_COLUMNS = ["format", "match_type", "type", "match_format", "class"];
const FORMAT_WORDS: readonly [Format, RegExp][] = [
  ["odi", /\b(w?odis?|one day internationals?)\b/i],
  ["t20", /\b([wi]?t20i?s?|twenty20)\b/i],
  ["test", /\bw?tests?\b/i],
  ["odm", /\b(odm|list a)\b/i],
  ["mdm", /\b(mdm|first class)\b/i],
];
/** More balls than anyone faces or bowls in an innings of the format. */
const BEYOND = { t20: { faced: 85, bowled: 24 }, odi: { faced: 210, bowled: 72 } };

/** `U.A.E.` and `NewZealand` as Cricsheet writes them. */
export function teamName(text: string): string {
  return fullCountryName(text.replace(WOMEN, "")).replace(/([a-z])([A-Z])/g, "$1 $2");
}

/** Takes `(c)`, `(vc, wk)` or `(INDIA)` off a name. */
export function splitName(text: string): { name: string; team?: string } {
  const notes = Array.from(text.matchAll(/\(([^()]*)\)/g), ([, note]) => note);
  return {
    name: text.replace(/\([^()]*\)|[†*]/g, "").replace(/\s+/g, " ").trim(),
    team: notes.find((note) => !ROLES.test(note))?.split("/").at(-1),
  };
}

/** The team in `v India`, or in `ODI v India` as lists of all formats have it. */
export function opponentOf(row: CsvRow): string {
  return teamName(row.text("opposition").replace(/^(\w+ )?v\.? /, ""));
}

function formatNamed(text: string): Format | null {
  const words = text.replace(/[_-]/g, " ");
  const named = FORMAT_WORDS.filter(([, pattern]) => pattern.test(words));
  return named.length === 1 ? named[0][0] : null;
}

/** The format that a row states, as in `ODI # 2933` or `Test v India`, or in a column for it. */
export function formatOfRow(row: CsvRow): Format | null {
  const label = row.cells.find((cell) => /^\w+ (#|v )/.test(cell))?.split(" ")[0];
  return [label ?? "", ...FORMAT_COLUMNS.map((column) => row.text(column))]
    .map(formatNamed).find(Boolean) ?? null;
}

/** The format of rows that state none: by the page's title, the figures, or the file's name. */
export function formatOfList(players: PlayerFigures[], title: string, file: string): Format | null {
  const batting = players.flatMap((player) => player.batting);
  const bowling = players.flatMap((player) => player.bowling);
  const exceeds = ({ faced, bowled }: { faced: number; bowled: number }): boolean =>
    batting.some(({ balls }) => (balls ?? 0) > faced) || bowling.some((own) => own.balls > bowled);
  const lateInnings = [...batting, ...bowling].some(({ innings }) => (innings ?? 0) > 2);
  if (formatNamed(title)) return formatNamed(title);
  if (lateInnings || exceeds(BEYOND.odi)) return "test";
  // A file called test.csv is more often a trial than a list of Tests.
  const named = file.toLowerCase() === "test" ? null : formatNamed(file);
  return named ?? (exceeds(BEYOND.t20) ? "odi" : null);
}
