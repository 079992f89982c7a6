import type { z } from "zod";
import type { Batches } from "../../../io/tables/batches.ts";
import {
  type Columns,
  type RowType,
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
import type { eventFilters } from "./options.ts";
import { actorTest, chosenMatches } from "./selection.ts";

/** One of a match's events. */
interface Item {
  match: number;
  events: Events;
  row: number;
}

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

/** An event with no type of its own is shown with that of its kind. */
function labels({ events, row }: Item): { type: number; subtype: number } {
  if (events.type[row] !== 0) return { type: events.type[row], subtype: events.subtype[row] };
  return KIND_LABELS.find(({ kind }) => kind === events.kind[row]) ??
    { type: Type.unknown, subtype: Subtype.none };
}

function typeName(item: Item): string {
  const { type } = labels(item);
  return TYPE_NAMES.get(type) ?? String(type);
}

function subtypeName(item: Item): string | null {
  const { subtype } = labels(item);
  return subtype === Subtype.none ? null : SUBTYPE_NAMES.get(subtype) ?? String(subtype);
}

function isAccurate({ events, row }: Item): boolean {
  return events.type[row] !== 0
    ? hasTag(events, row, Tag.accurate)
    : events.result[row] === EventResult.success;
}

// deno-fmt-ignore
export const EVENT_COLUMNS = {
  match_id: ["integer", "The match", ({ match }) => match],
  event_id: ["integer", "Unique within the match", ({ events, row }) => events.id[row]],
  period: ["integer", "1 and 2 are the halves, 3 and 4 extra time, 5 a shoot-out", ({ events, row }) => events.period[row]],
  seconds: ["float", "Since the period began", ({ events, row }) => events.seconds[row]],
  team_id: ["integer", "The acting team", ({ events, row }) => events.team[row]],
  player_id: ["integer", "The acting player, if any", ({ events, row }) => events.player[row] === NO_PLAYER ? null : events.player[row]],
  type: ["text", "The provider's label", typeName],
  subtype: ["text", "Its finer label", subtypeName],
  x: ["float", "From the acting team's goal line, 0 to 100", ({ events, row }) => place(events.x[row])],
  y: ["float", "From its left touchline, 0 to 100", ({ events, row }) => place(events.y[row])],
  end_x: ["float", "Where the ball went, likewise", ({ events, row }) => place(events.endX[row])],
  end_y: ["float", "Where the ball went, likewise", ({ events, row }) => place(events.endY[row])],
  accurate: ["boolean", "Whether the provider calls it so", isAccurate],
  goal: ["boolean", "Whether it scored, other than in a shoot-out", ({ events, row }) => isGoal(events, row)],
  tags: ["text", "The provider's marks, separated by spaces", ({ events, row }) => tagsOf(events, row)],
  kind: ["text", "What it is, in the same words for every provider", ({ events, row }) => KIND_NAMES.get(events.kind[row])!],
  result: ["text", "`success`, `neutral` or `fail`", ({ events, row }) => events.result[row] === EventResult.none ? null : RESULT_NAMES.get(events.result[row])!],
  source_id: ["text", "The provider's own id, where `event_id` is not it", ({ events, row }) => events.details.sourceId?.[row]?.toString() ?? null],
  receiver_id: ["integer", "Whom the provider says that a pass reached, or was meant for", ({ events, row }) => events.details.receiver?.[row] ?? null],
  related_ids: ["text", "The `event_id`s that the provider ties to it, separated by spaces", ({ events, row }) => events.details.related?.[row]?.join(" ") || null],
  provider_xg: ["float", "The provider's own xG", ({ events, row }) => events.details.xg?.[row] ?? null],
} satisfies Columns<Item>;

/** One event. Places run from 0 to 100, with the acting team attacking towards x = 100. */
export type EventRow = RowType<typeof EVENT_COLUMNS>;

const READS = Object.entries(EVENT_COLUMNS);

/** One of a match's events, as the `events` table has it. */
export function eventRow(match: number, events: Events, row: number): EventRow {
  const [item, cells] = [{ match, events, row }, {} as Record<string, unknown>];
  for (const [name, [, , read]] of READS) cells[name] = read(item);
  return cells as EventRow;
}

/** The events that the filters keep, a match at a time. A match need not be rated to have some. */
function* chosenEvents(
  data: SeasonData,
  filters: z.output<typeof eventFilters>,
): Generator<Item[]> {
  const matches = chosenMatches(data, filters, data.matches);
  const isKept = actorTest(data, matches, filters);
  const tags = [...TAG_NAMES].flatMap(([tag, name]) =>
    filters.tags?.includes(name) ? tag as Tag : []
  );
  for (const lot of inLots(matches)) {
    for (const [i, events] of data.events(lot).entries()) {
      const rows: Item[] = [];
      for (let row = 0; row < events.length; row++) {
        const kept = isKept(lot[i], events.team[row], events.player[row]) &&
          tags.every((tag) => hasTag(events, row, tag));
        if (kept) rows.push({ match: lot[i].id, events, row });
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
  );
}

/** The same rows, read from the store a few matches at a time. */
export function eventBatches(data: SeasonData, filters: z.output<typeof eventFilters>): Batches {
  return typedBatches(chosenEvents(data, filters), EVENT_COLUMNS);
}
