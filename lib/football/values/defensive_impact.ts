/** Joint defensive impact (Bransen and Van Haaren): opponents who achieve less than they usually do. */
import type { Sheet } from "../model/match.ts";
import type { Role } from "../model/roster.ts";
import { distance, LENGTH, WIDTH } from "../model/pitch.ts";
import type { PairValue } from "./pairs.ts";
import type { Outing } from "./players.ts";

/** One match's players and pairs. */
export interface MatchValues {
  sheet: Sheet;
  outings: Outing[];
  pairs: PairValue[];
}

type RoleLookup = (player: number) => Role | null;

/** After this many minutes, a player's own record has wholly replaced the mean of their role. */
const KNOWN_AFTER = 700;
/** Distances are counted in the cells of a grid of this many by this many. */
const GRID = 5;
const CENTRE_SPOT = { x: LENGTH / 2, y: WIDTH / 2 };

/** Offensive impact and minutes, summed under any key. */
class Records<Key> {
  readonly #sums = new Map<Key, { impact: number; minutes: number }>();

  of(key: Key): { impact: number; minutes: number } {
    return this.#sums.get(key) ?? { impact: 0, minutes: 0 };
  }

  add(key: Key, { impact, value }: Outing): void {
    const sum = this.of(key);
    this.#sums.set(key, { impact: sum.impact + impact, minutes: sum.minutes + value.minutes });
  }
}

/** How far a player's offensive impact fell short of what their earlier matches led one to expect. */
function shortfall(
  outing: Outing,
  own: { impact: number; minutes: number },
  usual: number,
): number {
  const unknown = Math.max(0, KNOWN_AFTER - own.minutes);
  const perMinute = (own.impact + usual * unknown) / (own.minutes + unknown);
  return perMinute * outing.value.minutes - outing.impact;
}

/** 1 for an opponent in the same place, falling with distance. The two see the pitch from either end. */
function responsibility(defender: Outing, opponent: Outing): number {
  const own = defender.place.count > 0 ? defender.place : CENTRE_SPOT;
  const other = opponent.place.count > 0 ? opponent.place : CENTRE_SPOT;
  const along = (own.x + other.x) / LENGTH - 1, across = (own.y + other.y) / WIDTH - 1;
  return 1 / (1 + GRID * distance(along, across));
}

function credit({ outings, pairs }: MatchValues, shortfalls: readonly number[]): void {
  const count = outings.length;
  const places = new Map(outings.map(({ spell }, i) => [spell.player, i]));
  const on = Float64Array.from(outings, ({ spell }) => spell.on);
  const off = on.map((minute, i) => minute + outings[i].value.minutes);
  // What each player earns, a minute, from each opponent: half, since a pair takes the mean.
  const rates = new Float64Array(count * count);
  outings.forEach((one, a) =>
    outings.forEach((other, i) => {
      if (one.value.team === other.value.team) return;
      rates[a * count + i] = shortfalls[i] * responsibility(one, other) / (off[i] - on[i]) / 2;
    })
  );
  for (const pair of pairs) {
    const a = places.get(pair.a)!, b = places.get(pair.b)!;
    const from = Math.max(on[a], on[b]), to = Math.min(off[a], off[b]);
    let earned = 0;
    for (let i = 0; i < count; i++) {
      const met = Math.min(to, off[i]) - Math.max(from, on[i]);
      if (met > 0) earned += met * (rates[a * count + i] + rates[b * count + i]);
    }
    pair.jdi = earned;
  }
}

/** Fills in the `jdi` of every pair. Matches come in kick-off order. */
export function addDefensiveImpact(matches: readonly MatchValues[], role: RoleLookup): void {
  const seasons = Map.groupBy(matches, ({ sheet }) => `${sheet.competition} ${sheet.season}`);
  for (const season of seasons.values()) {
    const [roles, players] = [new Records<Role | null>(), new Records<number>()];
    for (const { outings } of season) {
      for (const outing of outings) roles.add(role(outing.spell.player), outing);
    }
    for (const match of season) {
      const shortfalls = match.outings.map((outing) => {
        const { impact, minutes } = roles.of(role(outing.spell.player));
        return shortfall(outing, players.of(outing.spell.player), impact / minutes);
      });
      credit(match, shortfalls);
      for (const outing of match.outings) players.add(outing.spell.player, outing);
    }
  }
}
