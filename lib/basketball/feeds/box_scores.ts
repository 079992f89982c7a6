/** The team box score, where a layout has one. No result hangs on it, so a bad one is no error. */
import type { CsvRow } from "../../io/tables/csv.ts";
import type { Game, TeamBox } from "../game.ts";

/** The NBA's name for each count's column. */
const COUNTS = ["fgm", "fga", "fg3m", "ftm", "fta", "oreb", "dreb", "tov"] as const;
const PLAYERS = 5;
/** No game is this long, so more minutes are those of all its players. */
const LONGEST_GAME = 100;

/** A side's counts, each from the cell that `text` finds. Undefined unless they make its points. */
export function readBox(
  text: (count: keyof TeamBox) => string,
  points: number | null,
): TeamBox | undefined {
  const counts = COUNTS.map((
    count,
  ) => [count, Number(/^\d+(?=([.,]0+)?$)/.exec(text(count))?.[0])]);
  const box = Object.fromEntries(counts) as TeamBox;
  const isSound = Object.values(box).every(Number.isFinite) && box.dreb > 0 &&
    box.fga >= Math.max(1, box.fgm) && 2 * box.fgm + box.fg3m + box.ftm === points;
  return isSound ? box : undefined;
}

/** A game's box score, if both sides have one. `MIN` may be 48, 48:00 or 240. */
export function gameBox(row: CsvRow, home?: TeamBox, away?: TeamBox): Game["box"] {
  const listed = parseFloat(row.text("MIN"));
  const minutes = listed > LONGEST_GAME ? Math.round(listed / PLAYERS) : listed;
  return home && away && { home, away, minutes: minutes > 0 ? minutes : null };
}
