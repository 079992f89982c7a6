/** Who is at home where, learnt from who has played there before. No source says it. */
import { dayNumber } from "../../io/tables/dates.ts";
import { nameKey } from "../../names/vocabulary.ts";
import type { Result } from "./result.ts";

/** Matches this close together are one stay, so that a long tour does not make a visitor a host. */
const STAY_DAYS = 30;
/** A host has made this many times the stays of any other side. */
const HOST_LEAD = 1.3;
const LEAST_STAYS = 2;
/** Two sides that were both in one country this recently are taken to be there still. */
const TOUR_DAYS = 10;

/**
 * The keys of a place. Grounds share names, and so do towns, so "Nehru Stadium, Pune" is
 * `nehrustadium@pune` and `pune`, and Statsguru's "Hyderabad (Sind)" is `hyderabad#sind`.
 */
export function placeKeys(...names: (string | null | undefined)[]): string[] {
  const keys = names.flatMap((name) => (name ?? "").split(","))
    .map((part) => part.trim().split(/\((?=[^()]*\)$)/).map(nameKey).filter(Boolean).join("#"));
  const [ground, ...towns] = [...new Set(keys)].filter(Boolean);
  if (towns.length === 0) return ground ? [ground] : [];
  return [...towns.map((town) => `${ground}@${town}`), ...towns];
}

/** The plain names in a key, under which other sources may know the place. */
function plainNames(place: string): string[] {
  return place.split("@").map((part) => part.split("#")[0]);
}

export class Grounds {
  /** For each place and side: its stays there, and its last day there. */
  readonly #stays = new Map<string, Map<string, { count: number; day: number }>>();
  /** The places that share each plain name. */
  readonly #namesakes = new Map<string, Set<string>>();
  readonly #lastSeen = new Map<string, { host: string | null; day: number }>();

  #leader(place: string): { team: string; count: number } | undefined {
    const [top, next] = [...this.#stays.get(place) ?? []].sort((a, b) => b[1].count - a[1].count);
    if (!top || top[1].count < HOST_LEAD * next[1].count) return undefined;
    return { team: top[0], count: top[1].count };
  }

  /** Whether places of this name have different hosts, as the two Hyderabads do. */
  #isShared(name: string): boolean {
    const hosts = [...this.#namesakes.get(name) ?? []].flatMap((own) => this.#leader(own) ?? []);
    return new Set(hosts.map(({ team }) => team)).size > 1;
  }

  /** The side whose ground this is, by the best-known of its names. */
  homeSide(places: string[], leastStays = LEAST_STAYS): string | null {
    // Statsguru has "Lord's" but no London, so in an unknown town the ground's name has to do.
    const known = places.some((place) => this.#stays.has(place));
    const names = known ? places : places.map((place) => place.split("@")[0]);
    const [best] = names.filter((name) => !this.#isShared(name))
      .flatMap((name) => this.#leader(name) ?? []).sort((a, b) => b.count - a.count);
    return best?.count >= leastStays ? best.team : null;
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
    const places = new Set(result.places);
    for (const place of result.places) {
      for (const name of plainNames(place).filter((own) => own !== place)) {
        places.add(name);
        this.#namesakes.set(name, (this.#namesakes.get(name) ?? new Set()).add(place));
      }
    }
    for (const team of result.teams) {
      this.#lastSeen.set(team, { host, day });
      for (const place of places) {
        const sides = this.#stays.get(place) ?? new Map();
        const { count, day: last } = sides.get(team) ?? { count: 0, day: -Infinity };
        sides.set(team, { count: count + Number(day - last > STAY_DAYS), day });
        this.#stays.set(place, sides);
      }
    }
  }
}
