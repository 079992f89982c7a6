import { type ColumnTable, table } from "arquero";
import { BATCH_ROWS, type Batches, type Kind } from "../../io/tables/batches.ts";
import { type Events, hasTag, isGoal } from "../model/events.ts";
import { NO_PLAYER } from "../model/ids.ts";
import { EventKind, EventResult } from "../model/kinds.ts";
import { KIND_LABELS } from "../model/labels.ts";
import type { SeasonData } from "../season_data.ts";
import { namesOf, Subtype, Tag, Type } from "../model/vocabulary.ts";

/** One event. Places run from 0 to 100, with the acting team attacking towards x = 100. */
export interface EventRow {
  match_id: number;
  event_id: number;
  /** 1 and 2 are the halves, 3 and 4 extra time, 5 a shoot-out. */
  period: number;
  /** Since the period began. */
  seconds: number;
  team_id: number;
  player_id: number | null;
  type: string;
  subtype: string | null;
  x: number | null;
  y: number | null;
  end_x: number | null;
  end_y: number | null;
  accurate: boolean;
  goal: boolean;
  /** Separated by spaces: `key_pass accurate`. */
  tags: string;
  /** What it is and how it went, in the same words for every provider. */
  kind: string;
  result: string | null;
  /** The provider's own id, where `event_id` is not it. */
  source_id: string | null;
  receiver_id: number | null;
  /** The `event_id`s that the provider ties to it, separated by spaces. */
  related_ids: string | null;
  provider_xg: number | null;
}

const COLUMNS: Record<keyof EventRow, Kind> = {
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
  kind: "text",
  result: "text",
  source_id: "text",
  receiver_id: "integer",
  related_ids: "text",
  provider_xg: "float",
};

const KIND_NAMES = namesOf(EventKind);
const RESULT_NAMES = namesOf(EventResult);
const TYPE_NAMES = namesOf(Type);
const SUBTYPE_NAMES = namesOf(Subtype);
const TAG_NAMES = namesOf(Tag);

function tagsOf(events: Events, row: number): string {
  const names = [];
  for (let word = 0; word < events.tags.length; word++) {
    for (let bits = events.tags[word][row]; bits !== 0; bits &= bits - 1) {
      names.push(TAG_NAMES.get(32 * word + 31 - Math.clz32(bits & -bits)));
    }
  }
  return names.join(" ");
}

/** Places are stored in single precision; this drops the digits that widening them makes up. */
function place(value: number): number | null {
  return Number.isNaN(value) ? null : Math.round(value * 1000) / 1000;
}

/** One of a match's events, as the `events` table has it. */
export function eventRow(match: number, events: Events, row: number): EventRow {
  const [kind, result] = [events.kind[row], events.result[row]];
  const labelled = events.type[row] !== 0;
  const { type, subtype } = labelled
    ? { type: events.type[row], subtype: events.subtype[row] }
    : KIND_LABELS.find((label) => label.kind === kind) ?? { type: Type.unknown, subtype: 0 };
  const { sourceId, receiver, related, xg } = events.details;
  return {
    match_id: match,
    event_id: events.id[row],
    period: events.period[row],
    seconds: events.seconds[row],
    team_id: events.team[row],
    player_id: events.player[row] === NO_PLAYER ? null : events.player[row],
    type: TYPE_NAMES.get(type) ?? String(type),
    subtype: subtype === Subtype.none ? null : SUBTYPE_NAMES.get(subtype) ?? String(subtype),
    x: place(events.x[row]),
    y: place(events.y[row]),
    end_x: place(events.endX[row]),
    end_y: place(events.endY[row]),
    accurate: labelled ? hasTag(events, row, Tag.accurate) : result === EventResult.success,
    goal: isGoal(events, row),
    tags: tagsOf(events, row),
    kind: KIND_NAMES.get(kind)!,
    result: result === EventResult.none ? null : RESULT_NAMES.get(result)!,
    source_id: sourceId?.[row]?.toString() ?? null,
    receiver_id: receiver?.[row] ?? null,
    related_ids: related?.[row]?.join(" ") || null,
    provider_xg: xg?.[row] ?? null,
  };
}

/** Every event of every match that has its record, in the order of play. */
export function eventsTable(data: SeasonData): ColumnTable {
  const names = Object.keys(COLUMNS);
  const columns = names.map((): unknown[] => []);
  data.store.read((reader) => {
    for (const { id } of data.matches) {
      const events = reader.events(id);
      for (let row = 0; row < events.length; row++) {
        Object.values(eventRow(id, events, row)).forEach((value, i) => columns[i].push(value));
      }
    }
  });
  return table(Object.fromEntries(names.map((name, i) => [name, columns[i]])));
}

/** The rows of the events table, read from the store a few matches at a time. */
export function eventBatches(data: SeasonData): Batches {
  const names = Object.keys(COLUMNS) as (keyof EventRow)[];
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
  return { columns: names.map((name) => ({ name, kind: COLUMNS[name] })), values: values() };
}
