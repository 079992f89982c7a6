import { dayNumber } from "../io/tables/dates.ts";

/** Three games in four nights: the game before last was at most this many days ago. */
const THREE_IN_FOUR_SPAN = 3;

/** A game of any sport, played or still to come. */
interface Fixture {
  /** The league's own date, YYYY-MM-DD. A time after it is ignored. */
  date: string;
  home: string | number;
  away: string | number;
  /** A team starts each season afresh. Without seasons, the summer is one long rest. */
  season?: string | number | null;
}

/** How rested one side is for one game. */
export interface Rest {
  /** The date of its previous game, or null for its first. */
  previous: string | null;
  /** Whole days off since then: 0 on a back-to-back, 6 from Saturday to Saturday. */
  days: number | null;
  /** Its previous game was on the calendar day before. */
  backToBack: boolean;
  /** This is at least its third game in four nights. */
  threeInFour: boolean;
}

/** `earlier` holds the dates on which a side has played so far, in order. */
function restAfter(earlier: readonly string[], date: string): Rest {
  const daysSince = (back: number): number =>
    earlier.length < back ? Infinity : dayNumber(date) - dayNumber(earlier[earlier.length - back]);
  const previous = earlier.at(-1) ?? null;
  const gap = daysSince(1);
  return {
    previous,
    days: previous === null ? null : Math.max(0, gap - 1),
    backToBack: gap === 1,
    threeInFour: daysSince(2) <= THREE_IN_FOUR_SPAN,
  };
}

/**
 * Each side's rest before each game. Games may come in any order, and the result is in that order.
 *
 * @example restBefore([{ date: "2019-01-01", home: "A", away: "B" }])[0].home.days === null
 */
export function restBefore(games: readonly Fixture[]): { home: Rest; away: Rest }[] {
  const dates = games.map((game) => game.date.slice(0, 10));
  const days = dates.map(dayNumber);
  const played = new Map<string, string[]>();
  const enter = (index: number, side: "home" | "away"): Rest => {
    const key = JSON.stringify([games[index].season ?? null, games[index][side]]);
    const earlier = played.get(key) ?? [];
    const rest = restAfter(earlier, dates[index]);
    earlier.push(dates[index]);
    played.set(key, earlier);
    return rest;
  };
  const rests = new Array<{ home: Rest; away: Rest }>(games.length);
  for (const index of [...games.keys()].sort((a, b) => days[a] - days[b])) {
    rests[index] = { home: enter(index, "home"), away: enter(index, "away") };
  }
  return rests;
}
