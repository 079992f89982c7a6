import { createEvents, type Details, type Events, setTag } from "../../model/events.ts";
import { NO_PLAYER } from "../../model/ids.ts";
import type { Problem } from "../../store/reader.ts";
import { type Grid, toPitch } from "../../model/pitch.ts";
import { classify } from "../classify.ts";
import { UNKNOWN } from "../event_rows.ts";
import { secondsOf, steadyTimes } from "./clock.ts";
import { kindOf } from "./kinds.ts";
import { detailsOf, eventId, type EventRecord, ownId } from "./records.ts";
import { commonTags } from "./tags.ts";

/** Takes note of a fault in the file being read. */
export type Report = (kind: Problem["kind"], reason: string, record?: unknown) => void;

/** Events of one moment are often a little out of step. Moving one further than this is reported. */
const JITTER_SECONDS = 5;
const NOWHERE = [NaN, NaN] as const;
/** The markings are drawn at their size in yards. */
const GRID: Grid = {
  along: [0, 6, 12, 18, 102, 108, 114, 120],
  across: [0, 18, 30, 36, 44, 50, 62, 80],
  margin: 1,
};

/** The records in the order of play, each index once. */
export function inOrder(records: readonly EventRecord[], report: Report): EventRecord[] {
  const byIndex = new Map<number, EventRecord>();
  for (const record of records) {
    const earlier = byIndex.get(record.index);
    if (!earlier) byIndex.set(record.index, record);
    else if (JSON.stringify(earlier) !== JSON.stringify(record)) {
      report("rejected", `a second, different event has index ${record.index}`, record);
    }
  }
  return [...byIndex.values()].sort((a, b) => a.period - b.period || a.index - b.index);
}

function checkedPlace(
  location: EventRecord["location"],
  record: EventRecord,
  report: Report,
): readonly [number, number] {
  const place = location ? toPitch(GRID, location[0] ?? NaN, location[1] ?? NaN) : NOWHERE;
  if (place) return place;
  const fault = `${JSON.stringify(location)} is not on the 120 × 80 pitch`;
  report("warning", `event ${record.index}: ${fault}; kept without that place`, record);
  return NOWHERE;
}

function checkTime(record: EventRecord, seconds: number, report: Report): void {
  if (Math.abs(secondsOf(record.timestamp) - seconds) <= JITTER_SECONDS) return;
  const fault = `its time, ${record.timestamp}, is impossible there`;
  report("warning", `event ${record.index}: ${fault}; kept at that of the event before`, record);
}

function reportUnknown(records: readonly EventRecord[], report: Report): void {
  const nameOf = ({ type, goalkeeper }: EventRecord) =>
    goalkeeper?.type ? `${type.name}: ${goalkeeper.type.name}` : type.name;
  for (const [name, all] of Map.groupBy(records, nameOf)) {
    const where = `first at event ${all[0].index}, ${all.length} in all`;
    report("warning", `unknown event type "${name}" (${where}); kept as unknown`, all[0]);
  }
}

function detailColumns(match: number, records: readonly EventRecord[]): Details {
  const ids = new Map(records.map(({ id, index }) => [id, eventId(match, index)]));
  return {
    sourceId: records.map(({ id }) => id ?? null),
    receiver: records.map(({ pass }) => pass?.recipient ? ownId(pass.recipient.id) : null),
    related: records.map((it) => it.related_events?.flatMap((id) => ids.get(id) ?? []) ?? null),
    xg: records.map(({ shot }) => shot?.statsbomb_xg ?? null),
    possession: records.map(({ possession }) => possession ?? null),
    duration: records.map(({ duration }) => duration ?? null),
  };
}

/** The events of StatsBomb's match `match` as columns, a row for each of the ordered `records`. */
export function toEvents(match: number, records: readonly EventRecord[], report: Report): Events {
  const events = createEvents(records.length, detailColumns(match, records));
  const unknown: EventRecord[] = [];
  events.seconds.set(steadyTimes(records));
  records.forEach((record, row) => {
    const details = detailsOf(record);
    const kind = kindOf(record.type.name, details);
    if (!kind) unknown.push(record);
    const [type, subtype, ...tags] = kind ?? UNKNOWN;
    events.id[row] = eventId(match, record.index);
    events.period[row] = record.period;
    events.team[row] = ownId(record.team.id);
    events.player[row] = record.player ? ownId(record.player.id) : NO_PLAYER;
    events.type[row] = type;
    events.subtype[row] = subtype;
    [events.x[row], events.y[row]] = checkedPlace(record.location, record, report);
    // A keeper's end location is where the keeper moved to, not the ball.
    const end = record.goalkeeper ? null : details.end_location;
    [events.endX[row], events.endY[row]] = checkedPlace(end, record, report);
    for (const tag of [...tags, ...commonTags(record, details)]) setTag(events, row, tag);
    checkTime(record, events.seconds[row], report);
  });
  reportUnknown(unknown, report);
  return classify(events);
}
