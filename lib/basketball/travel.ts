/** How far each side has come since its last game. */
import { DAY_MS, dayNumber } from "../io/tables/dates.ts";
import type { Rest } from "../stats/rest.ts";
import type { Game, Place } from "./game.ts";
import { utcOffset } from "./zones.ts";

/** The way from one game to the next. */
export interface Trip {
  /** By the great circle. */
  km: number;
  /** The hours that clocks go forward: above 0 eastwards, below 0 westwards. */
  zones: number;
}

const EARTH_RADIUS_KM = 6371;
/** After more days off than the All-Star break has, a team may have come from anywhere. */
const LONGEST_BREAK = 10;
/** Asking `Intl` is slow, and a day's games share a few zones. */
const OFFSETS = new Map<string, number>();

function distance(from: Place, to: Place): number {
  const [north1, north2, east] = [from.latitude, to.latitude, to.longitude - from.longitude]
    .map((degrees) => degrees * Math.PI / 180);
  const haversine = Math.sin((north2 - north1) / 2) ** 2 +
    Math.cos(north1) * Math.cos(north2) * Math.sin(east / 2) ** 2;
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(haversine));
}

function offsetAtNoon({ zone }: Place, date: string): number {
  const key = zone + date;
  if (!OFFSETS.has(key)) OFFSETS.set(key, utcOffset(zone, (dayNumber(date) + 0.5) * DAY_MS));
  return OFFSETS.get(key)!;
}

/**
 * Each side's trip to each game, straight from its last. Games are in date order. It is null for a
 * season's first game, after a long break, and where either place is not known.
 */
export function tripsBefore(
  games: readonly Game[],
  rests: readonly Record<"home" | "away", Rest>[],
): Record<"home" | "away", Trip | null>[] {
  const places = new Map<string, Place | undefined>();
  const travel = (team: string, { site, date }: Game, { days }: Rest): Trip | null => {
    const from = places.get(team);
    places.set(team, site);
    if (!from || !site || days === null || days > LONGEST_BREAK) return null;
    const zones = from.zone === site.zone ? 0 : offsetAtNoon(site, date) - offsetAtNoon(from, date);
    return { km: Math.round(distance(from, site)), zones };
  };
  return games.map((game, i) => ({
    home: travel(game.home, game, rests[i].home),
    away: travel(game.away, game, rests[i].away),
  }));
}
