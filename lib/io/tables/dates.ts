import { DugoutError } from "../errors.ts";
import { fold } from "../bytes/text.ts";

/** Whether 03/04/2018 has the day or the month first. */
export type DateOrder = "dmy" | "mdy";

export const DAY_MS = 86_400_000;
/** The serial that spreadsheets give to 1 January 1970. */
const SERIAL_OF_1970 = 25_569;
/** A two-digit year is the latest that lies no further ahead than this: fixtures, not births. */
const YEARS_AHEAD = 5;
const [FIRST_YEAR, LAST_YEAR] = [1700, 2200];
const LONGEST_DATE = 80;
const MONTHS =
  "january february march april may june july august september october november december"
    .split(" ");

const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const CLOCK = String.raw`\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?[ap]\.?m?\.?)?`;
const ZONE = String.raw`(?: ?(?:z|utc|gmt|[a-z]{1,3}t))?(?: ?[+-]\d\d?(?::?\d\d)?)?`;
const TIME = new RegExp(String.raw`(?:(?:t|,? (?:at )?)${CLOCK}|t\d{4,6})${ZONE}$`);
const YEAR_FIRST = /^(\d{4})[-/. ] ?(\d\d?|[a-z]+)[-/. ] ?(\d\d?)\.?$/;
const COMPACT = /^(\d{4})(\d\d)(\d\d)$/;
const YEAR_LAST = /^(\d\d?)[-/. ] ?(\d\d?)[-/. ] ?(\d{4}|\d\d)\.?$/;
const DAY_THEN_NAME = /^(\d\d?)(?:st|nd|rd|th)?(?: of)?[-/. ]*([a-z]+)[-/., ]*'?(\d{4}|\d\d)$/;
const NAME_THEN_DAY = /^([a-z]+)[-/. ]*(\d\d?)(?:st|nd|rd|th)?[-/., ]+'?(\d{4}|\d\d)$/;
const SERIAL = /^(\d{5})(?:[.,]\d+)?$/;

/** Days since 1 January 1970 of a YYYY-MM-DD date. */
export function dayNumber(isoDate: string): number {
  return Date.parse(`${isoDate.slice(0, 10)}T00:00:00Z`) / DAY_MS;
}

/** The YYYY-MM-DD date of a day since 1 January 1970. */
export function isoDate(dayNumber: number): string {
  return new Date(Math.floor(dayNumber) * DAY_MS).toISOString().slice(0, 10);
}

function fullYear(digits: string): number {
  if (digits.length > 2) return Number(digits);
  const latest = new Date().getUTCFullYear() + YEARS_AHEAD;
  return latest - (latest - Number(digits)) % 100;
}

function monthNumber(text: string): number {
  if (/^\d/.test(text)) return Number(text);
  return text.length < 3 ? 0 : MONTHS.findIndex((name) => name.startsWith(text)) + 1;
}

/** The date, if the calendar has it. */
function calendarDate(yearText: string, monthText: string, dayText: string): string | null {
  const [year, month, day] = [fullYear(yearText), monthNumber(monthText), Number(dayText)];
  const date = new Date(Date.UTC(year, month - 1, day));
  const real = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return real && year >= FIRST_YEAR && year <= LAST_YEAR ? date.toISOString().slice(0, 10) : null;
}

/** What a text means under each order: the same unless day and month are both plain numbers. */
type DateReadings = Record<DateOrder, string | null>;

/** Both readings of `text`. A time of day is dropped, so the date is the one that is written. */
export function dateReadings(text: string): DateReadings {
  const either = (date: string | null): DateReadings => ({ dmy: date, mdy: date });
  if (text.length > LONGEST_DATE) return either(null);
  const bare = fold(text).replace(WEEKDAY, "").replace(TIME, "");
  let m = YEAR_FIRST.exec(bare) ?? COMPACT.exec(bare);
  if (m) return either(calendarDate(m[1], m[2], m[3]));
  if ((m = DAY_THEN_NAME.exec(bare))) return either(calendarDate(m[3], m[2], m[1]));
  if ((m = NAME_THEN_DAY.exec(bare))) return either(calendarDate(m[3], m[1], m[2]));
  if ((m = SERIAL.exec(bare))) return either(isoDate(Number(m[1]) - SERIAL_OF_1970));
  if (!(m = YEAR_LAST.exec(bare))) return either(null);
  return { dmy: calendarDate(m[3], m[2], m[1]), mdy: calendarDate(m[3], m[1], m[2]) };
}

/** The order that these readings prove, if only one of them is a date. */
export function provenOrder({ dmy, mdy }: DateReadings): DateOrder | undefined {
  return dmy && !mdy ? "dmy" : mdy && !dmy ? "mdy" : undefined;
}

/**
 * A date as YYYY-MM-DD, however it is spelt and whatever the machine's time zone.
 *
 * @example parseDate("Aug 11, 2018") === parseDate("11/08/18", "dmy")
 */
export function parseDate(text: string, order?: DateOrder): string {
  const { dmy, mdy } = dateReadings(text);
  const shown = JSON.stringify(text.slice(0, LONGEST_DATE));
  if (!dmy && !mdy) {
    throw new DugoutError(`${shown} is not a date; expected one such as 2018-08-11 or 11 Aug 2018`);
  }
  if (!order && dmy && mdy && dmy !== mdy) {
    throw new DugoutError(
      `${shown} may be ${dmy} or ${mdy}: day and month cannot be told apart; ` +
        "settle it with --date-order dmy|mdy (library option dateOrder)",
    );
  }
  const date = order ? { dmy, mdy }[order] : dmy ?? mdy;
  if (!date) throw new DugoutError(`${shown} is not a date in the order ${order}`);
  return date;
}
