/** From times in any zone to the league's own dates, which are what rest is counted in. */
import { DAY_MS, dayNumber, isoDate } from "../../io/tables/dates.ts";
import { utcOffset } from "../zones.ts";
import type { GameFile, Listing } from "./listing.ts";

const HOUR_MS = DAY_MS / 24;
const NBA_ZONE = "America/New_York";
const TIME = /(?<![+\d:-])(\d\d?):(\d\d)(?::[\d.,]+)? ?(?:([ap])\.?m?\.?(?![a-z]))? ?(.*)$/i;
const SERIAL = /^\d{5}[.,](\d+)$/;
const OFFSET = /^(?:z|utc|gmt|(?=[+-]))(?: ?([+-])(\d\d?):?(\d\d)?)?$/i;
/** By local clocks, the latest games begin at about `last`, and next to none before `first`. */
const TIP_OFF = { first: 9, last: 21 };
/** With this share of games in the small hours, the clock is not the league's. */
const TOO_MANY_AT_NIGHT = 0.05;

/** A time of day, and how far its zone is ahead of UTC if it says. Both are in hours. */
interface Clock {
  hour: number;
  offset?: number;
}

/** The time in a date's cell. One in a zone such as ET is local already, so counts as none. */
function readClock(stamp = ""): Clock | undefined {
  const fraction = SERIAL.exec(stamp)?.[1];
  if (fraction) return { hour: Math.round(Number(`.${fraction}`) * 24 * 60) / 60 };
  const [, hours, minutes, half, zone] = TIME.exec(stamp) ?? [];
  if (!hours) return undefined;
  const whole = half ? Number(hours) % 12 + (/p/i.test(half) ? 12 : 0) : Number(hours);
  const hour = whole + Number(minutes) / 60;
  if (!zone) return { hour };
  const [known, sign = "+", ahead = 0, more = 0] = OFFSET.exec(zone) ?? [];
  if (!known) return undefined;
  return { hour, offset: Number(`${sign}1`) * (Number(ahead) + Number(more) / 60) };
}

/** The offset from UTC at which the longest time of day without a tip-off is the night. */
function eveningOffset(instants: number[]): number {
  const hours = [...new Set(instants.map((instant) => new Date(instant).getUTCHours()))]
    .sort((a, b) => a - b);
  const pauses = hours.map((hour, i) => (hours[i + 1] ?? hours[0] + 24) - hour);
  const offset = TIP_OFF.last - hours[pauses.indexOf(Math.max(...pauses))];
  return offset > 13 ? offset - 24 : offset;
}

/** Times of no zone are taken as the league's own, unless its games would be played at night. */
function checkLocal(times: [Listing, Clock][], nba: boolean, note: (text: string) => void): void {
  const atNight = times.filter(([, { hour }]) => hour > 0 && hour < TIP_OFF.first);
  if (atNight.length <= TOO_MANY_AT_NIGHT * times.length) return;
  const [{ row, stamp }] = atNight[0];
  const cause = `${atNight.length} of ${times.length} games begin in the small hours, as at ` +
    `"${stamp}", so the times are not local and days of rest would be wrong. Give their zone, ` +
    "as in --time-zone UTC (library option timeZone)";
  if (nba) row.fail(cause);
  note(`${cause}.`);
}

/**
 * A file's games on the league's dates: New York's for the NBA. `timeZone` is that of times which
 * name none. For another league it is also the league's own, unless it is UTC.
 */
export function onLocalDates(
  { name, listings }: GameFile,
  { nba, timeZone }: { nba: boolean; timeZone?: string },
  note: (message: string) => void,
): Listing[] {
  const times = listings.map((listing) => [listing, readClock(listing.stamp)])
    .filter((pair): pair is [Listing, Clock] => pair[1] !== undefined);
  // Stamps that all say midnight are dates already.
  if (times.every(([, { hour }]) => hour === 0)) return listings;
  const zone = timeZone ?? (/(?<![a-z])utc(?![a-z+\d])[^/\\]*$/i.test(name) ? "UTC" : undefined);
  if (!zone) checkLocal(times.filter(([, { offset }]) => offset === undefined), nba, note);

  const instants = new Map<Listing, number>();
  const offsets = new Set(times.map(([, { offset }]) => offset));
  // A file in London's time has +00:00 in winter, and is as local then as in summer.
  const isLocal = (offset: number): boolean => nba ? offset < 0 : offset !== 0 || offsets.has(1);
  for (const [listing, { hour, offset }] of times) {
    if (offset === undefined ? !zone : isLocal(offset)) continue;
    const wall = dayNumber(listing.date) * DAY_MS + hour * HOUR_MS;
    instants.set(listing, wall - (offset ?? utcOffset(zone!, wall)) * HOUR_MS);
  }
  if (instants.size === 0) return listings;

  const own = nba ? NBA_ZONE : /^(etc\/)?(utc|gmt)$/i.test(zone ?? "UTC") ? undefined : zone;
  const guess = eveningOffset([...instants.values()]);
  const given = offsets.has(undefined) ? `are taken to be in ${zone}` : "name their zone";
  note(
    `its times ${given}, and each game has its date ` +
      (own ? `in ${own}.` : `at UTC${guess < 0 ? "" : "+"}${guess}, where the latest begin in ` +
        "the evening. For times that end in Z, --time-zone gives the league's own zone."),
  );
  return listings.map((listing) => {
    const instant = instants.get(listing);
    if (instant === undefined) return listing;
    const ahead = own ? utcOffset(own, instant) : guess;
    return { ...listing, date: isoDate((instant + ahead * HOUR_MS) / DAY_MS) };
  });
}
