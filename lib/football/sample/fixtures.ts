import type { Club } from "./squads.ts";

export interface Fixture {
  /** The place in the stream, from which the match's ids and its seed follow. */
  index: number;
  gameweek: number;
  kickOff: number;
  home: Club;
  away: Club;
  postponed: boolean;
}

const HOUR = 3_600_000;
const DAY = 24 * HOUR;
const FIRST_SATURDAY = Date.UTC(2023, 7, 12);
const SEASON_WEEKS = 40;
const LONGEST_GAP_WEEKS = 3;
const MIDWEEK_EVERY = 5;
const POSTPONED_GAMEWEEK = 2;
const POSTPONED_BY = 10 * DAY + 5 * HOUR;
// Hours from Saturday's start. They are not in order, as a real round's ids are not.
const WEEKEND_HOURS = [14, 39, 11.5, 16.5, 37];
const MIDWEEK_HOURS = [116, 139.75, 115.5];

/** The gameweeks of a double round robin. With an odd number of clubs, one rests in each. */
export function gameweeksFor(clubs: number): number {
  return 2 * (clubs - 1 + clubs % 2);
}

/** The circle method: the last seat stays put while the others turn. */
export function pairings<Side>(clubs: readonly Side[], round: number): Side[][] {
  const turning = gameweeksFor(clubs.length) / 2;
  return Array.from({ length: (turning + 1) / 2 }, (_, i) => {
    const pair = [
      clubs[(round + i) % turning],
      clubs[i === 0 ? turning : (round + turning - i) % turning],
    ];
    const swapped = (i === 0 ? round % turning : i) % 2 === 1;
    return swapped === round < turning ? pair.reverse() : pair;
  }).filter((pair) => pair.every(Boolean));
}

function kickOffOf(gameweek: number, gameweeks: number, place: number): number {
  const weekendsBy = (week: number): number => week - Math.floor(week / MIDWEEK_EVERY);
  const gap = Math.min(LONGEST_GAP_WEEKS, SEASON_WEEKS / (weekendsBy(gameweeks) - 1));
  const saturday = FIRST_SATURDAY + Math.floor((weekendsBy(gameweek) - 1) * gap) * 7 * DAY;
  const hours = gameweek % MIDWEEK_EVERY === 0 ? MIDWEEK_HOURS : WEEKEND_HOURS;
  return saturday + hours[place % hours.length] * HOUR;
}

/** The first `rounds` gameweeks in stream order. One match is called off, and played later. */
export function fixtures(clubs: readonly Club[], rounds: number): Fixture[] {
  const list: Fixture[] = [];
  for (let gameweek = 1; gameweek <= rounds; gameweek++) {
    pairings(clubs, gameweek - 1).forEach(([home, away], place) => {
      const add = (kickOff: number, postponed: boolean): number =>
        list.push({ index: list.length, gameweek, kickOff, home, away, postponed });
      const kickOff = kickOffOf(gameweek, gameweeksFor(clubs.length), place);
      const calledOff = gameweek === POSTPONED_GAMEWEEK && place === 0;
      add(kickOff, calledOff);
      if (calledOff) add(kickOff + POSTPONED_BY, false);
    });
  }
  return list;
}
