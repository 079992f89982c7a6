import { createEvents, type Events, hasTag, setTag } from "../../model/events.ts";
import { NO_PLAYER } from "../../model/ids.ts";
import { type Grid, toPitch } from "../../model/pitch.ts";
import { Subtype, Tag, Type } from "../../model/vocabulary.ts";
import { classify } from "../classify.ts";
import type { Kind } from "../event_rows.ts";
import { isShotType, OptaType, Qualifier } from "./codes.ts";
import { labelEvent, QUALIFIER_TAGS } from "./kinds.ts";
import { keeperAmong, lineUp, newKeeper } from "./line_ups.ts";
import { toNumber } from "./nodes.ts";
import { has, type OptaEvent, type OptaMatch, qualifierValue, type SourceId } from "./records.ts";
import type { Moment } from "./timeline.ts";

/** Our id for one of the provider's. */
export type ToId = (id: SourceId) => number;

/** A row of the match's events. One that Opta does not have brings its own labels. */
type Row = Moment & { labels?: Kind };

/** Across, it is given from the left: Opta's own y starts at the right touchline. */
const GRID: Grid = {
  along: [0, 5.8, 11.5, 17, 83, 88.5, 94.2, 100],
  across: [0, 21.1, 36.8, 45.2, 54.8, 63.2, 78.9, 100],
  margin: 5,
};
const NOWHERE = [NaN, NaN] as const;
const BEATEN: Kind = [Type.saveAttempt, Subtype.saveAttempt, Tag.conceded, Tag.inaccurate];
/** How many rows apart two events that refer to each other may lie. */
const NEARBY_ROWS = 30;

/** Cards, substitutions and the like are put at (0, 0), which is no place. */
function place(x: number, y: number): readonly [number, number] {
  return (x === 0 && y === 0 ? null : toPitch(GRID, x, 100 - y)) ?? NOWHERE;
}

/** Where the ball went. A shot ends where it was blocked, or else on the goal line. */
function end(event: OptaEvent): readonly [number, number] {
  const value = (qualifier: number) => toNumber(qualifierValue(event, qualifier));
  if (!isShotType(event.type)) return place(value(Qualifier.endX), value(Qualifier.endY));
  if (has(event, Qualifier.ownGoal)) return NOWHERE;
  return has(event, Qualifier.blocked)
    ? place(value(Qualifier.blockedX), value(Qualifier.blockedY))
    : place(100, value(Qualifier.goalMouthY));
}

/** Opta has no event for a keeper who is beaten, so each goal is given one. */
function withBeatenKeepers(match: OptaMatch, moments: readonly Moment[]): Row[] {
  const { home, away } = match;
  const keepers = new Map([home, away].map((side) => [side.id, keeperAmong(lineUp(match, side))]));
  const rows: Row[] = [];
  for (const moment of moments) {
    const { event } = moment;
    rows.push(moment);
    const keeper = newKeeper(event);
    if (keeper !== undefined) keepers.set(event.team, keeper);
    if (event.type !== OptaType.goal || has(event, Qualifier.ownGoal)) continue;
    const team = event.team === home.id ? away.id : home.id;
    const unknown = { id: null, number: NaN, type: 0, x: 0, y: 0, qualifiers: [], values: [] };
    const beaten = { ...event, ...unknown, team, player: keepers.get(team) ?? null };
    rows.push({ ...moment, event: beaten, labels: BEATEN });
  }
  return rows;
}

/** The row that a qualifier of row `from` refers to: one of its own team's, or of the other's. */
function referredRow(rows: readonly Row[], from: number, qualifier: number): number | undefined {
  const { event } = rows[from];
  const wanted = toNumber(qualifierValue(event, qualifier));
  if (Number.isNaN(wanted)) return undefined;
  const sameTeam = qualifier === Qualifier.relatedEvent;
  const last = Math.min(rows.length - 1, from + NEARBY_ROWS);
  for (let row = Math.max(0, from - NEARBY_ROWS); row <= last; row++) {
    const other = rows[row].event;
    if (other.number === wanted && (other.team === event.team) === sameTeam) return row;
  }
}

/** Ties events together, and tags the pass that made a shot and the one that was blocked. */
function relate(rows: readonly Row[], events: Events): void {
  events.details.related = rows.map(({ event }, row) => {
    const own = referredRow(rows, row, Qualifier.relatedEvent);
    const opposite = referredRow(rows, row, Qualifier.oppositeEvent);
    if (own !== undefined && isShotType(event.type) && has(event, Qualifier.assisted)) {
      setTag(events, own, Tag.keyPass);
      if (hasTag(events, row, Tag.goal)) setTag(events, own, Tag.assist);
    }
    const blocks = event.type === OptaType.blockedPass ||
      (event.type === OptaType.clearance && has(event, Qualifier.blockedCross));
    if (blocks && opposite !== undefined) setTag(events, opposite, Tag.blocked);
    if (own === undefined && opposite === undefined) return null;
    return [own, opposite].flatMap((other) => other === undefined ? [] : events.id[other]);
  });
}

/** A match's events. Their ids count them in the order of play, as Opta's own do not. */
export function toEvents(match: OptaMatch, moments: readonly Moment[], toId: ToId): Events {
  const rows = withBeatenKeepers(match, moments);
  const events = createEvents(rows.length, { sourceId: rows.map(({ event }) => event.id) });
  rows.forEach(({ event, period, seconds, labels = labelEvent(event) }, row) => {
    events.id[row] = row + 1;
    events.period[row] = period;
    events.seconds[row] = seconds;
    events.team[row] = toId(event.team);
    events.player[row] = event.player === null ? NO_PLAYER : toId(event.player);
    const [from, to] = [place(event.x, event.y), end(event)];
    events.x[row] = from[0];
    events.y[row] = from[1];
    events.endX[row] = to[0];
    events.endY[row] = to[1];
    events.type[row] = labels[0];
    events.subtype[row] = labels[1];
    for (let i = 2; i < labels.length; i++) setTag(events, row, labels[i] as Tag);
    for (const qualifier of event.qualifiers) {
      const tags = QUALIFIER_TAGS[qualifier];
      if (tags) { for (const tag of tags) setTag(events, row, tag); }
    }
    const xg = isShotType(event.type)
      ? toNumber(qualifierValue(event, Qualifier.expectedGoals))
      : NaN;
    if (xg >= 0 && xg <= 1) (events.details.xg ??= rows.map(() => null))[row] = xg;
  });
  relate(rows, events);
  return classify(events);
}
