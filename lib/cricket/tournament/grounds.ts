/** Who is at home where, learnt from who has played there before. No source says it. */
import { dayNumber } from "../../io/tables/dates.ts";
import type { Result } from "./result.ts";

/** Matches this close together are one stay, so that a long tour does not make a visitor a host. */
const STAY_DAYS = 30;
/** A host has made this many times the stays of any other side. */
const HOST_LEAD = 1.3;
const LEAST_STAYS = 2;
/** Two sides that were both in one country this recently are taken to be there still. */
const TOUR_DAYS = 10;

export class Grounds {
  /** For each place and side: its stays there, and its last day there. */
  readonly #stays = new Map<string, Map<string, { count: number; day: number }>>();
  readonly #lastSeen = new Map<string, { host: string | null; day: number }>();

  /** The side whose ground this is, by the best-known of its names. */
  homeSide(places: string[], leastStays = LEAST_STAYS): string | null {
    let best = { team: null as string | null, count: leastStays - 1 };
    for (const place of places) {
      const [top, next] = [...this.#stays.get(place) ?? []].sort((a, b) => b[1].count - a[1].count);
      if (!top || top[1].count < HOST_LEAD * next[1].count) continue;
      if (top[1].count > best.count) best = { team: top[0], count: top[1].count };
    }
    return best.team;
  }

  /** The host of a match, who need not be playing in it. Null if nothing tells. */
  hostOf(
    { places, teams, date }: Pick<Result, "places" | "date"> & { teams: string[] },
  ): string | null {
    const [a, b] = teams.map((team) => this.#lastSeen.get(team));
    const touring = a && b && a.host === b.host &&
      dayNumber(date) - Math.min(a.day, b.day) <= TOUR_DAYS;
    return this.homeSide(places) ?? (touring && places.length > 0 ? a.host : null);
  }

  learn(result: Result): void {
    const [host, day] = [this.hostOf(result), dayNumber(result.date)];
    for (const team of result.teams) {
      this.#lastSeen.set(team, { host, day });
      for (const place of result.places) {
        const sides = this.#stays.get(place) ?? new Map();
        const { count, day: last } = sides.get(team) ?? { count: 0, day: -Infinity };
        sides.set(team, { count: count + Number(day - last > STAY_DAYS), day });
        this.#stays.set(place, sides);
      }
    }
  }
}
