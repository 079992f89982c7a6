/** Which season a date is in, where no file says. */
import { inBubble } from "../franchises.ts";
import { seasonLabel } from "../game.ts";

const SEPTEMBER = 9;
/** The months in which a winter league's year may begin, the likeliest first. */
const OPENINGS = [SEPTEMBER, 8, 7, 10, 6];

/** The month with which the seasons of games on these dates begin: 1 in a summer league. */
export function openingMonth(dates: readonly string[]): number {
  const played = new Set(dates.map((date) => Number(date.slice(5, 7))));
  const playsIn = (...months: number[]): boolean => months.some((month) => played.has(month));
  // May and June after April may be a winter league's play-offs.
  const inSummer = playsIn(7, 8) || (playsIn(5, 6) && !playsIn(4));
  if (inSummer && !playsIn(12, 1, 2, 3)) return 1;
  return OPENINGS.find((month) => !played.has(month - 1) || !played.has(month)) ?? SEPTEMBER;
}

/** A date's season: `2023-24`, or `2023` where seasons begin with January. */
export function seasonOn(date: string, opening: number): string {
  const [year, month] = date.split("-").map(Number);
  return opening === 1 ? String(year) : seasonLabel(month >= opening ? year : year - 1);
}

/** The same for the NBA, whose 2019-20 ran into October. */
export function nbaSeasonOn(date: string): string {
  return inBubble(date) ? seasonLabel(2019) : seasonOn(date, SEPTEMBER);
}
