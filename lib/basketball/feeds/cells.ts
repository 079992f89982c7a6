/** The readings of cells that the layouts share. */
import { columnKey, type CsvRow } from "../../io/tables/csv.ts";
import { quote } from "../../io/tables/csv_table.ts";
import type { Stage } from "../game.ts";

/** A stage as a file gives it, if it does. */
export type ListedStage = Stage | "all_star" | null | undefined;

/** What the first digit of the NBA's game and season ids stands for. */
const STAGE_OF_DIGIT: Record<string, ListedStage> = {
  1: "preseason",
  2: "regular",
  3: "all_star",
  4: "playoffs",
  5: "play_in",
  6: "cup_final",
};
/** What the first two digits of a game id stand for. 13 to 16 are the summer's four sites. */
const LEAGUE_OF_DIGITS: Record<string, string> = {
  0: "NBA",
  10: "WNBA",
  ...Object.fromEntries([13, 14, 15, 16].map((digits) => [digits, "Summer League"])),
  20: "G League",
};
const STAGE_OF_WORDS: [RegExp, ListedStage][] = [
  [/allstar/, "all_star"],
  [/^pre|exhibition|friendly/, "preseason"],
  [/playin/, "play_in"],
  [/cupfinal/, "cup_final"],
  [/^reg/, "regular"],
  [/playoff|^post|^finals?$/, "playoffs"],
];
const YES = /^(1([.,]0+)?|t|true|y|yes|w|win|won)$/i;
const NO = /^(0([.,]0+)?|f|false|n|no|l|loss|lost)$/i;
const BLANK = /^(|[-–—]|#?n\/?a|nan|null|none)$/i;

/** The cell's text, or "" where it says that it has none. */
export function textOf(row: CsvRow, column: string): string {
  const text = row.text(column);
  return BLANK.test(text) ? "" : text.normalize();
}

/** An id, less the leading zeros that a spreadsheet drops and the `.0` that pandas adds. */
export function idOf(row: CsvRow, column: string): string {
  const text = textOf(row, column);
  const [, digits, exponent] = /^\d[.,](\d+)e\+?(\d+)$/i.exec(text) ?? [];
  if (digits) {
    if (digits.length >= Number(exponent)) return String(Number(text.replace(",", ".")));
    row.fail(`a spreadsheet has rounded the id to ${quote(text)}; save the column as text`, column);
  }
  return /^[\d\s,.'’]+$/.test(text) ? text.replace(/^0+(?=\d)|[.,]0\d?$|\D/g, "") : text;
}

/** Yes or no, win or loss; null where the cell is empty. */
export function flagOf(row: CsvRow, column: string): boolean | null {
  const text = textOf(row, column);
  if (text === "") return null;
  if (YES.test(text) || NO.test(text)) return YES.test(text);
  return row.fail(`expected W or L, 1 or 0, or true or false, got ${quote(text)}`, column);
}

/** One side's points; null where the cell is empty. */
export function pointsOf(row: CsvRow, column: string, occurrence = 0): number | null {
  const points = row.number(column, occurrence);
  if (points === null || (Number.isInteger(points) && points >= 0)) return points;
  return row.fail(`expected a whole number of points, got ${points}`, column);
}

/** A probability; null where the cell is empty. */
export function chanceOf(row: CsvRow, column: string): number | null {
  const chance = row.number(column);
  if (chance === null || (chance >= 0 && chance <= 1)) return chance;
  return row.fail(`expected a probability from 0 to 1, got ${chance}`, column);
}

/** A share written as 0.382, 38.2 or 38.2%. No result hangs on it, so anything else is NaN. */
function shareOf(text: string): number {
  const value = /^\d*[.,]?\d+ ?%?$/.test(text) ? parseFloat(text.replace(",", ".")) : NaN;
  return value > 100 ? NaN : value > 1 ? value / 100 : value;
}

/** The home side's three-point share less the visitor's, from the text of their cells. */
export function threesEdgeOf(home: string, away: string): number | null {
  const edge = shareOf(home) - shareOf(away);
  return Number.isNaN(edge) ? null : edge;
}

/** The league that a cell names, in words or by the NBA's number for it. */
export function leagueName(text: string): string {
  return /^\d+$/.test(text) ? LEAGUE_OF_DIGITS[Number(text)] ?? `league ${text}` : text;
}

/** What an NBA game id tells: league, stage, season and number, as in 00 2 18 00001. */
export function readGameId(id: string): { league?: string; stage?: ListedStage; season?: string } {
  const [, digits = "0", kind, year] = /^(\d\d)?(\d)(\d\d)\d{5}$/.exec(id) ?? [];
  if (!kind) return {};
  const [league, stage] = [leagueName(digits), STAGE_OF_DIGIT[kind]];
  if (league === "NBA") return { league, stage };
  const inSummer = league === "WNBA" || league === "Summer League";
  return {
    league,
    // The NBA's digit for its play-in is that of the others' cups.
    stage: stage === "play_in" ? "cup_final" : stage,
    ...inSummer && { season: `${year >= "90" ? 19 : 20}${year}` },
  };
}

/** The note on logs that lack some opponents' rows. */
export function halfGamesNote(count: number): string {
  return `games with only one team's row: ${count}. ` +
    "The rest of a team whose own log is missing is overstated.";
}

/** The stage in an NBA season id, such as 22018. */
export function stageOfSeasonId(id: string): ListedStage {
  return /^\d{5}$/.test(id) ? STAGE_OF_DIGIT[id[0]] : undefined;
}

/** The stage that words such as "Regular Season" name. */
export function stageOfWords(text: string): ListedStage {
  const key = columnKey(text);
  return STAGE_OF_WORDS.find(([pattern]) => pattern.test(key))?.[1];
}
