/** Whom a pass reached, and who set a shot up. */
import { type Events, hasTag, isAttempt } from "../../model/events.ts";
import { NO_PLAYER } from "../../model/ids.ts";
import { EventKind, EventResult, isPass, isSetPiece } from "../../model/kinds.ts";
import { Tag } from "../../model/vocabulary.ts";

/** Nobody keeps the ball longer than this between a pass and his shot. */
const LONGEST_RUN_SECONDS = 15;
const OFF_THE_BALL: number[] = [EventKind.card, EventKind.pressure];

/** Whom a completed pass reached: as the provider says, or else whoever acts next for the team. */
export function passReceiver(events: Events, pass: number): number | null {
  const named = events.details.receiver?.[pass];
  if (named) return named;
  const { team, player, period, kind, x } = events;
  for (let row = pass + 1; period[row] === period[pass]; row++) {
    if (team[row] !== team[pass] || player[row] === NO_PLAYER) continue;
    if (OFF_THE_BALL.includes(kind[row]) || Number.isNaN(x[row])) continue;
    return player[row] === player[pass] ? null : player[row];
  }
  return null;
}

/** The rows before a shot, latest first, as far as the attempt before it, which may have set it up. */
function buildUp(events: Events, shot: number): number[] {
  const rows = [];
  for (let row = shot - 1; events.period[row] === events.period[shot]; row--) {
    if (events.seconds[shot] - events.seconds[row] > LONGEST_RUN_SECONDS) break;
    rows.push(row);
    if (isAttempt(events, row)) break;
  }
  return rows;
}

function isDelivery(events: Events, row: number): boolean {
  return isPass(events.kind[row]) || (isSetPiece(events.kind[row]) && !isAttempt(events, row));
}

/**
 * The event that set a shot up, if any did. A provider that ties events to each other marks every
 * such pass. One that does not marks only some, so there it is also the last pass, if that reached
 * the shooter and no opponent played the ball after it.
 */
export function shotSupply(events: Events, shot: number): number | undefined {
  const { team, player, kind, result } = events;
  if (kind[shot] !== EventKind.shot) return undefined;
  const rows = buildUp(events, shot);
  const byTeamMate = (row: number) => team[row] === team[shot] && player[row] !== player[shot];
  const marked = rows.find((row) =>
    byTeamMate(row) && (hasTag(events, row, Tag.keyPass) || hasTag(events, row, Tag.assist))
  );
  if (marked !== undefined || events.details.related) return marked;
  const last = rows.find((row) =>
    isDelivery(events, row) || kind[row] === EventKind.clearance || kind[row] === EventKind.save ||
    (team[row] !== team[shot] && hasTag(events, row, Tag.interception))
  );
  if (last === undefined || !byTeamMate(last) || !isDelivery(events, last)) return undefined;
  const reached = result[last] === EventResult.success &&
    passReceiver(events, last) === player[shot];
  return reached ? last : undefined;
}
