/** Who was on the pitch and when, where only the events can tell. */
import { minuteOf, PERIOD_STARTS } from "../model/clock.ts";
import { type Events, hasTag } from "../model/events.ts";
import { NO_PLAYER } from "../model/ids.ts";
import { EventKind } from "../model/kinds.ts";
import type { TeamSheet } from "../model/match.ts";
import { Period, Tag } from "../model/vocabulary.ts";

export interface LineUp {
  starters: readonly number[];
  substitutions: TeamSheet["substitutions"];
}

/** A player's first and last event, in minutes of the match. */
interface Activity {
  player: number;
  first: number;
  last: number;
  events: number;
  sentOff: boolean;
}

export const ELEVEN = 11;

/** In the order of their first events. */
function activities(events: Events, team: number): Activity[] {
  const all = new Map<number, Activity>();
  for (let row = 0; row < events.length; row++) {
    const [player, period] = [events.player[row], events.period[row]];
    if (events.team[row] !== team || player === NO_PLAYER) continue;
    // A card may be shown to the bench.
    const mayBeOff = events.kind[row] === EventKind.card ||
      events.kind[row] === EventKind.misconduct;
    if (mayBeOff && !all.has(player)) continue;
    const minute = period === Period.shootOut ? Infinity : minuteOf(period, events.seconds[row]);
    const first = Math.min(minute, PERIOD_STARTS[period + 1]);
    const own = all.get(player) ?? { player, first, last: first, events: 0, sentOff: false };
    if (!mayBeOff) own.last = minute;
    own.events++;
    own.sentOff ||= hasTag(events, row, Tag.redCard) || hasTag(events, row, Tag.secondYellowCard);
    all.set(player, own);
  }
  return [...all.values()];
}

/**
 * The first eleven to act are the starters. Each later one replaces the player whose silence since
 * is the hardest to explain, by how often he had acted, halfway between the two's events.
 */
export function estimateLineUp(events: Events, team: number): LineUp {
  const all = activities(events, team);
  const end = PERIOD_STARTS[events.period[events.length - 1] + 1];
  const missedEvents = ({ first, last, events }: Activity) =>
    (end - last) * events / (last - first + 1);
  const playing = new Set(all.slice(0, ELEVEN));
  const substitutions = all.slice(ELEVEN).map((on) => {
    const [off] = [...playing].filter(({ last, sentOff }) => last <= on.first && !sentOff)
      .sort((a, b) => missedEvents(b) - missedEvents(a));
    playing.delete(off);
    playing.add(on);
    const minute = off ? Math.round((off.last + on.first) / 2) : on.first;
    return { minute, on: on.player, off: off?.player ?? null };
  });
  return { starters: all.slice(0, ELEVEN).map(({ player }) => player), substitutions };
}
