import { z } from "zod";
import { createEvents, type Events, isAttempt, setTag } from "../../model/events.ts";
import { EventKind } from "../../model/kinds.ts";
import { Period, Subtype, Tag, Type } from "../../model/vocabulary.ts";
import { classify } from "../classify.ts";
import { id } from "../fields.ts";

const PERIODS = {
  "1H": Period.firstHalf,
  "2H": Period.secondHalf,
  "E1": Period.firstExtra,
  "E2": Period.secondExtra,
  "P": Period.shootOut,
} as const;

// deno-fmt-ignore
const TAGS = new Map<number, Tag>([
  [101, Tag.goal], [102, Tag.ownGoal], [201, Tag.opportunity], [301, Tag.assist], [302, Tag.keyPass],
  [401, Tag.leftFoot], [402, Tag.rightFoot], [403, Tag.headOrBody],
  [501, Tag.freeSpaceRight], [502, Tag.freeSpaceLeft], [503, Tag.takeOnLeft], [504, Tag.takeOnRight],
  [601, Tag.anticipated], [602, Tag.anticipation], [701, Tag.lost], [702, Tag.neutral], [703, Tag.won],
  [801, Tag.high], [802, Tag.low], [901, Tag.through], [1001, Tag.fairPlay],
  [1101, Tag.direct], [1102, Tag.indirect], [1301, Tag.feint], [1302, Tag.missedBall],
  [1401, Tag.interception], [1501, Tag.clearance], [1601, Tag.slidingTackle],
  [1701, Tag.redCard], [1702, Tag.yellowCard], [1703, Tag.secondYellowCard],
  [1801, Tag.accurate], [1802, Tag.inaccurate], [1901, Tag.counterAttack],
  [2001, Tag.dangerousBallLost], [2101, Tag.blocked],
  // 1201 to 1223 say where a shot crossed the goal line, in the same order as our own tags.
  ...Array.from({ length: 23 }, (_, i): [number, Tag] => [1201 + i, Tag.goalLowCentre + i as Tag]),
]);

/** Codes above this are kept for the kinds of event that only other providers have. */
const HIGHEST_CODE = 999;
const code = z.number().int().min(0).max(HIGHEST_CODE);

export const eventRecord = z.compile(z.object({
  id: z.number().int(),
  matchId: id,
  eventId: code,
  subEventId: z.union([code, z.literal("")]),
  tags: z.array(z.object({ id: z.number().int() })),
  playerId: id,
  teamId: id,
  matchPeriod: z.enum(["1H", "2H", "E1", "E2", "P"]),
  eventSec: z.number(),
  positions: z.array(z.object({ x: z.number(), y: z.number() })),
}));

export type EventRecord = z.infer<typeof eventRecord>;

/** Whether a place is one of the two corner flags that also stand for "unknown". */
export function isPlaceholder(x: number, y: number): boolean {
  return x === y && (x === 0 || x === 100);
}

/** A corner flag is a true start for a corner or a throw-in, but not for a keeper, nor as an end. */
export function dropPlaceholders(events: Events): Events {
  const { kind, type, x, y, endX, endY } = events;
  for (let row = 0; row < events.length; row++) {
    const keeper = kind[row] === EventKind.goalKick || kind[row] === EventKind.save ||
      type[row] === Type.keeperLeavesLine;
    if (keeper && isPlaceholder(x[row], y[row])) x[row] = y[row] = NaN;
    if (!isPlaceholder(endX[row], endY[row])) continue;
    if (isAttempt(events, row)) endX[row] = endY[row] = NaN;
    else events.falseEnd[row] = 1;
  }
  return events;
}

/** Wyscout's events as columns. Tags that we do not know are added to `unknownTags`. */
export function toEvents(records: readonly EventRecord[], unknownTags: Set<number>): Events {
  const events = createEvents(records.length);
  for (let row = 0; row < records.length; row++) {
    const record = records[row];
    events.id[row] = record.id;
    events.period[row] = PERIODS[record.matchPeriod];
    events.seconds[row] = record.eventSec;
    events.player[row] = record.playerId;
    events.team[row] = record.teamId;
    events.type[row] = record.eventId;
    events.subtype[row] = record.subEventId || Subtype.none;
    // Places are percentages of the pitch already.
    const { 0: start, 1: end } = record.positions;
    events.x[row] = start?.x ?? NaN;
    events.y[row] = start?.y ?? NaN;
    events.endX[row] = end?.x ?? NaN;
    events.endY[row] = end?.y ?? NaN;
    for (const { id } of record.tags) {
      const tag = TAGS.get(id);
      if (tag === undefined) unknownTags.add(id);
      // The beaten keeper's save attempt carries the goal tag too.
      else if (tag === Tag.goal && record.eventId === Type.saveAttempt) {
        setTag(events, row, Tag.conceded);
      } else setTag(events, row, tag);
    }
  }
  return dropPlaceholders(classify(events));
}
