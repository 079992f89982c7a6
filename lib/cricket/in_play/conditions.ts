/** What is known before a match: how fast sides score these days and there, and who is stronger. */
import { nameKey } from "../../names/vocabulary.ts";
import { eloExpected } from "../../stats/elo.ts";
import { battingOrder } from "../laws.ts";
import type { Match } from "../match.ts";
import type { Terms } from "../matches/terms.ts";
import { SIDES } from "../names/sides.ts";
import { performance } from "../tournament/result.ts";
import { ratesOfMatch } from "../tournament/run_rate.ts";

// These were chosen on the IPL and on ODIs before 2021.
/** After how many more matches, of the format or at the ground, one counts for half. */
const HALF_LIFE = { era: 40, ground: 30 };
/** A ground starts with this many matches at the era's rate. */
const GROUND_PRIOR = 25;
/** Elo's K. A T20 says less of who is stronger. */
const K = { t20: 10, oneDay: 25 };

export interface Setting {
  /** The runs a ball that a first innings usually makes here, these days. */
  par: number;
  /** The rating of the side that bats first less the other's, in hundreds of Elo points. */
  lead: number;
}

/** A mean in which older values count for less. */
type Fading = { sum: number; weight: number };

/** It survives `JSON.stringify`. */
export interface SavedConditions {
  era: Fading;
  grounds: [string, Fading][];
  ratings: [string, number][];
}

function faded({ sum, weight }: Fading, value: number, halfLife: number): Fading {
  const kept = 0.5 ** (1 / halfLife);
  return { sum: kept * sum + value, weight: kept * weight + 1 };
}

/** The same for a side's old and new name. */
function sideKey(name: string): string {
  const { known, key } = SIDES.read(name);
  return known ? `#${known.entry}` : key;
}

function groundKey(venue: string): string {
  return nameKey(venue.split(",")[0]);
}

/** Give it matches in order of date. */
export class Conditions {
  #era: Fading;
  /** Each ground's scoring as a share of the era's, less 1. */
  readonly #grounds: Map<string, Fading>;
  readonly #ratings: Map<string, number>;

  constructor(saved?: SavedConditions) {
    this.#era = saved?.era ?? { sum: 0, weight: 0 };
    this.#grounds = new Map(saved?.grounds);
    this.#ratings = new Map(saved?.ratings);
  }

  /** `sides` are in batting order. Without both, they are taken to be equal. `par` is NaN at first. */
  setting(venue: string | null | undefined, sides: readonly (string | undefined)[]): Setting {
    const { sum = 0, weight = 0 } = this.#grounds.get(groundKey(venue ?? "")) ?? {};
    const [a, b] = sides.map((side) => side ? this.#ratings.get(sideKey(side)) ?? 0 : undefined);
    return {
      par: this.#era.sum / this.#era.weight * (1 + sum / (weight + GROUND_PRIOR)),
      lead: a === undefined || b === undefined ? 0 : (a - b) / 100,
    };
  }

  learn(match: Match, { whole, total, balls }: Terms): void {
    if (whole) {
      const rate = total / balls[0];
      this.#era = faded(this.#era, rate, HALF_LIFE.era);
      if (match.venue && this.#era.sum > 0) {
        const key = groundKey(match.venue);
        const excess = rate * this.#era.weight / this.#era.sum - 1;
        this.#grounds.set(
          key,
          faded(this.#grounds.get(key) ?? { sum: 0, weight: 0 }, excess, HALF_LIFE.ground),
        );
      }
    }
    const { result: outcome, winner } = match.outcome;
    if (outcome !== "win" && outcome !== "tie") return;
    const teams = battingOrder(match);
    const share = performance({ outcome, winner, teams, rates: ratesOfMatch(match) });
    const shift = K[match.format === "t20" ? "t20" : "oneDay"] *
      (share - eloExpected(100 * this.setting(null, teams).lead));
    teams.map(sideKey).forEach((key, side) => {
      this.#ratings.set(key, (this.#ratings.get(key) ?? 0) + (side === 0 ? shift : -shift));
    });
  }

  save(): SavedConditions {
    return { era: this.#era, grounds: [...this.#grounds], ratings: [...this.#ratings] };
  }
}
