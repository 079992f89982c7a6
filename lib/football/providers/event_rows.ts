/** For readers that make one match's events one at a time, labelled with type, subtype and tags. */
import { createEvents, type Details, type Events, setTag } from "../model/events.ts";
import { Subtype, Tag, Type } from "../model/vocabulary.ts";
import { classify } from "./classify.ts";

/** An event in our vocabulary: its type, its subtype and the tags that follow from them. */
export type Kind = readonly [type: number, subtype: number, ...tags: Tag[]];
export type Place = readonly [x: number, y: number];

export const UNKNOWN: Kind = [Type.unknown, Subtype.none];
export const WON = [Tag.won, Tag.accurate] as const;
export const LOST = [Tag.lost, Tag.inaccurate] as const;

export function result(success: boolean): Tag {
  return success ? Tag.accurate : Tag.inaccurate;
}

/** One event, with our ids and places. */
export interface EventRow {
  id: number;
  period: number;
  seconds: number;
  team: number;
  player: number;
  kind: Kind;
  start?: Place | null;
  end?: Place | null;
  sourceId?: string;
  receiver?: number;
  xg?: number | null;
}

/** The rows as columns, in the order of play. */
export function eventsFromRows(unordered: readonly EventRow[]): Events {
  const rows = unordered.toSorted((a, b) =>
    a.period - b.period || a.seconds - b.seconds || a.id - b.id
  );
  const details: Details = {};
  for (const name of ["sourceId", "receiver", "xg"] as const) {
    const cells = rows.map((row) => row[name] ?? null);
    if (cells.some((cell) => cell !== null)) Object.assign(details, { [name]: cells });
  }
  const events = createEvents(rows.length, details);
  rows.forEach(({ kind: [type, subtype, ...tags], start, end, ...event }, row) => {
    events.id[row] = event.id;
    events.period[row] = event.period;
    events.seconds[row] = event.seconds;
    events.team[row] = event.team;
    events.player[row] = event.player;
    events.type[row] = type;
    events.subtype[row] = subtype;
    [events.x[row], events.y[row]] = start ?? [NaN, NaN];
    [events.endX[row], events.endY[row]] = end ?? [NaN, NaN];
    for (const tag of tags) setTag(events, row, tag);
  });
  return classify(events);
}
