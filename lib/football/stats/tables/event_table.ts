import type { z } from "zod";
import type { Batches, Kind } from "../../../io/tables/batches.ts";
import {
  type Columns,
  typedBatches,
  type TypedTable,
  typedTable,
} from "../../../io/tables/typed.ts";
import { type Events, hasTag, isGoal } from "../../model/events.ts";
import { NO_PLAYER } from "../../model/ids.ts";
import { EventKind, EventResult } from "../../model/kinds.ts";
import { KIND_LABELS } from "../../model/labels.ts";
import type { SeasonData } from "../../season_data.ts";
import { namesOf, Subtype, Tag, Type } from "../../model/vocabulary.ts";
import { inLots } from "../../values/matches.ts";
import { keyed } from "../../values/records.ts";
import type { eventFilters } from "./options.ts";
import { actorTest, chosenMatches } from "./selection.ts";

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

// deno-fmt-ignore
const MEANINGS: Record<keyof EventRow, [Kind, string]> = {
  match_id: ["integer", "The match"],
  event_id: ["integer", "Unique within the match"],
  period: ["integer", "1 and 2 are the halves, 3 and 4 extra time, 5 a shoot-out"],
  seconds: ["float", "Since the period began"],
  team_id: ["integer", "The acting team"],
  player_id: ["integer", "The acting player, if any"],
  type: ["text", "The provider's label"],
  subtype: ["text", "Its finer label"],
  x: ["float", "From the acting team's goal line, 0 to 100"],
  y: ["float", "From its left touchline, 0 to 100"],
  end_x: ["float", "Where the ball went, likewise"],
  end_y: ["float", "Where the ball went, likewise"],
  accurate: ["boolean", "Whether the provider calls it so"],
  goal: ["boolean", "Whether it scored, other than in a shoot-out"],
  tags: ["text", "The provider's marks, separated by spaces"],
  kind: ["text", "What it is, in the same words for every provider"],
  result: ["text", "`success`, `neutral` or `fail`"],
  source_id: ["text", "The provider's own id, where `event_id` is not it"],
  receiver_id: ["integer", "Whom the provider says that a pass reached, or was meant for"],
  related_ids: ["text", "The `event_id`s that the provider ties to it, separated by spaces"],
  provider_xg: ["float", "The provider's own xG"],
};

export const EVENT_COLUMNS: Columns<EventRow> = keyed(
  Object.keys(MEANINGS) as (keyof EventRow)[],
  (name) => [...MEANINGS[name], (row: EventRow) => row[name]],
);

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

/** The events that the filters keep, a match at a time. A match need not be rated to have some. */
function* chosenEvents(
  data: SeasonData,
  filters: z.output<typeof eventFilters>,
): Generator<EventRow[]> {
  const matches = chosenMatches(data, filters, data.matches);
  const isKept = actorTest(data, matches, filters);
  const tags = [...TAG_NAMES].flatMap(([tag, name]) =>
    filters.tags?.includes(name) ? tag as Tag : []
  );
  for (const lot of inLots(matches)) {
    for (const [i, events] of data.events(lot).entries()) {
      const rows: EventRow[] = [];
      for (let row = 0; row < events.length; row++) {
        const kept = isKept(lot[i], events.team[row], events.player[row]) &&
          tags.every((tag) => hasTag(events, row, tag));
        if (kept) rows.push(eventRow(lot[i].id, events, row));
      }
      yield rows;
    }
  }
}

/** Every event of every match that has its record, in the order of play. */
export function eventsTable(
  data: SeasonData,
  filters: z.output<typeof eventFilters> = {},
): TypedTable<EventRow> {
  return typedTable(
    chosenEvents(data, filters).flatMap((rows) => rows),
    EVENT_COLUMNS,
  ) as TypedTable;
}

/** The same rows, read from the store a few matches at a time. */
export function eventBatches(data: SeasonData, filters: z.output<typeof eventFilters>): Batches {
  return typedBatches(chosenEvents(data, filters), EVENT_COLUMNS);
}
