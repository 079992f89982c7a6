import { BATCH_ROWS, type Batches, type Kind } from "../../io/tables/batches.ts";
import type { SeasonData } from "../season_data.ts";
import { type EventRow, eventRow } from "./events.ts";

const KINDS: Record<keyof EventRow, Kind> = {
  match_id: "integer",
  event_id: "integer",
  period: "integer",
  seconds: "float",
  team_id: "integer",
  player_id: "integer",
  type: "text",
  subtype: "text",
  x: "float",
  y: "float",
  end_x: "float",
  end_y: "float",
  accurate: "boolean",
  goal: "boolean",
  tags: "text",
};

/** The rows of the events table, read from the store a few matches at a time. */
export function eventBatches(data: SeasonData): Batches {
  const names = Object.keys(KINDS) as (keyof EventRow)[];
  function* values(): Generator<unknown[][]> {
    const waiting = data.matches.map(({ id }) => id).reverse();
    while (waiting.length > 0) {
      const rows: EventRow[] = [];
      data.store.read((reader) => {
        while (waiting.length > 0 && rows.length < BATCH_ROWS) {
          const match = waiting.pop()!;
          const events = reader.events(match);
          for (let row = 0; row < events.length; row++) rows.push(eventRow(match, events, row));
        }
      });
      yield names.map((name) => rows.map((row) => row[name]));
    }
  }
  return { columns: names.map((name) => ({ name, kind: KINDS[name] })), values: values() };
}
