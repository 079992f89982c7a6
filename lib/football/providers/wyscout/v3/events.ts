import { cleanText } from "../../../../io/words.ts";
import { PERIOD_STARTS } from "../../../model/clock.ts";
import type { Events } from "../../../model/events.ts";
import { NO_PLAYER } from "../../../model/ids.ts";
import { type Player, type Role, type Team, unknownPlayer } from "../../../model/roster.ts";
import { type EventRow, eventsFromRows, type Place, UNKNOWN } from "../../event_rows.ts";
import type { Faults } from "../../faults.ts";
import { dropPlaceholders } from "../events.ts";
import { eventKind } from "./kinds.ts";
import type { EventRecord } from "./record.ts";

export { eventRecord } from "./record.ts";

const PERIODS = { "1H": 1, "2H": 2, "E1": 3, "1E": 3, "E2": 4, "2E": 4, "P": 5 } as const;
/** A period's first event may be stamped a moment before the period's nominal start. */
const EARLY_SECONDS = 60;

/** The clock runs on from 45:00 in the second half. A time well short of that has restarted. */
function secondsInPeriod({ matchPeriod, matchTimestamp }: EventRecord): number {
  const clock = matchTimestamp.split(":").reduce((sum, part) => 60 * sum + Number(part), 0);
  const since = clock - 60 * PERIOD_STARTS[PERIODS[matchPeriod]];
  return Math.round(1000 * (since < -EARLY_SECONDS ? clock : Math.max(0, since))) / 1000;
}

const place = (at: EventRecord["location"]): Place | null => at ? [at.x, at.y] : null;

/** One match's events. The two halves of a duel stand next to each other in `records`. */
export function toEvents(records: readonly EventRecord[], faults: Faults): Events {
  const paired = new Map<EventRecord, EventRecord>();
  records.forEach((record, i) => {
    const next = records[i + 1];
    const duels = record.type.primary === "duel" && next?.type.primary === "duel";
    if (!duels || paired.has(record) || record.team.id === next.team.id) return;
    paired.set(record, next).set(next, record);
  });
  const rows = records.map((record): EventRow => {
    const kind = eventKind(record, paired.get(record));
    if (!kind) faults.unknownType(record.type.primary);
    return {
      id: record.id,
      period: PERIODS[record.matchPeriod],
      seconds: secondsInPeriod(record),
      team: record.team.id,
      player: record.player?.id ?? NO_PLAYER,
      kind: kind ?? UNKNOWN,
      start: place(record.location),
      end: place((record.pass ?? record.carry)?.endLocation),
      // A pass that failed names whoever cut it out.
      receiver: record.pass?.accurate && record.pass.recipient?.id || undefined,
      xg: record.shot?.xg,
    };
  });
  return dropPlaceholders(eventsFromRows(rows));
}

/** Positions are `GK`, backs such as `LCB3`, midfielders such as `DMF`, and forwards. */
function roleAt(position: string | null | undefined): Role | null {
  if (!position) return null;
  if (/^GK/i.test(position)) return "GK";
  return /B\d?$/i.test(position) ? "DF" : /MF/i.test(position) ? "MD" : "FW";
}

/** The players and teams that events name. A player has a short name only, such as `E. Audero`. */
export function namedIn(records: readonly EventRecord[]): { players: Player[]; teams: Team[] } {
  const [players, teams] = [new Map<number, Player>(), new Map<number, Team>()];
  for (const { player, team } of records) {
    if (team.name) teams.set(team.id, { id: team.id, name: team.name });
    if (!player?.id || !player.name || players.has(player.id)) continue;
    const [name, role] = [cleanText(player.name), roleAt(player.position)];
    players.set(player.id, { ...unknownPlayer(player.id), name, shortName: name, role });
  }
  return { players: [...players.values()], teams: [...teams.values()] };
}
