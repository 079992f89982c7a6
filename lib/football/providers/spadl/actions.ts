/** The rows of a table of actions, checked. */
import { DugoutError } from "../../../io/errors.ts";
import type { CsvRow, CsvTable } from "../../../io/tables/csv.ts";
import { LENGTH, WIDTH } from "../../model/pitch.ts";
import { Period } from "../../model/vocabulary.ts";
import type { Place } from "../event_rows.ts";
import type { Faults } from "../faults.ts";
import { cell, idAt } from "./tables.ts";

/** The names in the order of their ids. */
// deno-fmt-ignore
const NAMES = {
  type: [
    "pass", "cross", "throw_in", "freekick_crossed", "freekick_short", "corner_crossed",
    "corner_short", "take_on", "foul", "tackle", "interception", "shot", "shot_penalty",
    "shot_freekick", "keeper_save", "keeper_claim", "keeper_punch", "keeper_pick_up", "clearance",
    "bad_touch", "non_action", "dribble", "goalkick",
  ],
  result: ["fail", "success", "offside", "owngoal", "yellow_card", "red_card"],
  bodypart: ["foot", "head", "other", "head/other", "foot_left", "foot_right"],
};
/** Places further than this off the pitch are in other units. */
const MARGIN_METRES = 5;

/** An action under the table's own ids, with places in metres. */
export interface Action {
  sourceId: string;
  period: number;
  seconds: number;
  team: string;
  player: string;
  type: string;
  result: string;
  bodypart: string;
  start: Place | null;
  end: Place | null;
}

export function holdsActions(table: CsvTable): boolean {
  return table.has("time_seconds") && table.has("start_x");
}

/** Throws unless the table has all that an action needs. */
export function checkColumns(table: CsvTable): void {
  const lacking = ["period_id", "team_id", "player_id", "start_y", "type_id", "result_id"]
    .filter((name) =>
      !table.has(name) && !(/^(type|result)/.test(name) && table.has(name.replace("_id", "_name")))
    );
  if (lacking.length === 0) return;
  throw new DugoutError(`${table.source}: SPADL actions need a column ${lacking.join(" and ")}`);
}

function word(row: CsvRow, what: keyof typeof NAMES): string {
  const id = idAt(row, `${what}_id`);
  return cell(row, `${what}_name`).toLowerCase() || (id && (NAMES[what][Number(id)] ?? id));
}

function place(row: CsvRow, which: "start" | "end"): Place | null {
  const [x, y] = [row.number(`${which}_x`), row.number(`${which}_y`)];
  if (x === null || y === null) return null;
  const beyond = Math.max(-x, x - LENGTH, -y, y - WIDTH);
  return beyond > MARGIN_METRES ? row.fail(`(${x}, ${y}) is not on the 105 × 68 m pitch`) : [x, y];
}

function readAction(row: CsvRow): Action {
  const [period, seconds] = [row.number("period_id") ?? 0, row.number("time_seconds") ?? NaN];
  if (!Object.values<number>(Period).includes(period)) row.fail("expected 1 to 5", "period_id");
  if (!(seconds >= 0)) row.fail("expected 0 or more", "time_seconds");
  return {
    sourceId: idAt(row, "original_event_id"),
    period,
    seconds,
    team: idAt(row, "team_id") || row.fail("is empty", "team_id"),
    player: idAt(row, "player_id").replace(/^0$/, ""),
    type: word(row, "type"),
    result: word(row, "result"),
    bodypart: word(row, "bodypart"),
    start: place(row, "start"),
    end: place(row, "end"),
  };
}

/** The valid rows in the order of play. The others go to `faults`. */
export function readActions(rows: readonly CsvRow[], faults: Faults): Action[] {
  const actions = rows.flatMap((row) => {
    try {
      return [readAction(row)];
    } catch (error) {
      if (!(error instanceof DugoutError)) throw error;
      const reason = error.message.replace(`${faults.source}, line ${row.line}`, "").slice(2);
      faults.add("rejected", reason, row.cells, row.line);
      return [];
    }
  });
  return actions.sort((a, b) => a.period - b.period || a.seconds - b.seconds);
}
