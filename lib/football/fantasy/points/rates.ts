/** What a player does in 90 minutes of an ordinary match, with recent matches counting most. */
import { type Counts, type Position, POSITIONS } from "../data/model.ts";
import { defensiveActions } from "./scoring.ts";

/** The goals that a side scores in an ordinary match. */
export const USUAL_GOALS = 1.4;
/** The game's threat and creativity indices for each goal and assist, which every season has. */
const THREAT_A_GOAL = 95;
const CREATIVITY_AN_ASSIST = 115;
/** The game gives more assists than expected assists count. */
const ASSISTS_AN_EXPECTED = 1.4;
const GOAL_BPS = { GK: 12, DEF: 12, MID: 18, FWD: 24 };

/** The goals that a player's side was expected to score and to concede in a match. */
export interface Expectation {
  scored: number;
  conceded: number;
}

interface Rate {
  /** Null where it was not recorded. */
  count(counts: Counts, position: Position): number | null;
  /** It grows with this, so is measured against it. */
  against?: keyof Expectation;
  /** That of a GK, DEF, MID and FWD of whom nothing is known. */
  usual: readonly number[];
  /** How many matches of his own weigh as much as `usual`. */
  doubt: number;
  /** After so many matches of his, one counts half. */
  halfLife: number;
}

function threat({ threat }: Counts): number | null {
  return threat === null ? null : threat / THREAT_A_GOAL;
}

function creativity({ creativity }: Counts): number | null {
  return creativity === null ? null : creativity / CREATIVITY_AN_ASSIST;
}

/** The goals that a player's chances were worth. */
export function chances(counts: Counts): number | null {
  return counts.expected_goals ?? threat(counts);
}

function created(counts: Counts): number | null {
  const { expected_assists: expected } = counts;
  return expected === null ? creativity(counts) : expected * ASSISTS_AN_EXPECTED;
}

/** The bonus points system's score, less what goals, assists and clean sheets gave it. */
function baseBps({ bps, goals_scored, assists, clean_sheets }: Counts, position: Position): number {
  const kept = position === "GK" || position === "DEF" ? 12 * clean_sheets : 0;
  return Math.max(0, bps - GOAL_BPS[position] * goals_scored - 9 * assists - kept);
}

const SCORING = { against: "scored", usual: [0.001, 0.045, 0.13, 0.35] } as const;
const MAKING = { against: "scored", usual: [0.003, 0.06, 0.15, 0.16] } as const;

const RATES = {
  goals: { count: (counts) => counts.goals_scored, doubt: 12, halfLife: 50, ...SCORING },
  chances: { count: chances, doubt: 4, halfLife: 25, ...SCORING },
  threat: { count: threat, doubt: 3, halfLife: 10, ...SCORING },
  assists: { count: (counts) => counts.assists, doubt: 14, halfLife: 50, ...MAKING },
  created: { count: created, doubt: 4, halfLife: 25, ...MAKING },
  creativity: { count: creativity, doubt: 3, halfLife: 10, ...MAKING },
  saves: {
    count: (counts) => counts.saves,
    doubt: 10,
    halfLife: 25,
    against: "conceded",
    usual: [2.9, 0, 0, 0],
  },
  defensive: { count: defensiveActions, doubt: 2, halfLife: 12, usual: [1, 7.4, 8.5, 4.5] },
  yellows: {
    count: (counts) => counts.yellow_cards,
    doubt: 20,
    halfLife: 50,
    usual: [0.06, 0.17, 0.17, 0.15],
  },
  bonus: {
    count: (counts) => counts.bonus,
    doubt: 15,
    halfLife: 30,
    usual: [0.3, 0.22, 0.24, 0.5],
  },
  bps: { count: baseBps, doubt: 4, halfLife: 15, usual: [15, 13, 11, 5.5] },
} satisfies Record<string, Rate>;

const NAMES = Object.keys(RATES) as (keyof typeof RATES)[];
const ALL: Rate[] = Object.values(RATES);

/** Each rate as a multiple of what is usual in his position, and how little they rest on. */
export type Rates = Record<keyof typeof RATES | "novelty", number>;

/** The rate that is usual in a position. */
export function usualRate(name: keyof typeof RATES, position: Position): number {
  return RATES[name].usual[POSITIONS.indexOf(position)];
}

/** A player's record, to which his matches are added in order. */
export class RateRecord {
  readonly #counts = new Float64Array(ALL.length);
  readonly #matches = new Float64Array(ALL.length);

  /** `counts` may be of many matches, of which `share` is added. */
  add(counts: Counts, position: Position, expected: Expectation, share = 1): void {
    const played = share * counts.minutes / 90;
    if (played === 0) return;
    ALL.forEach(({ count, against, halfLife }, index) => {
      const found = count(counts, position);
      if (found === null) return;
      const kept = 0.5 ** (played / halfLife);
      const ease = against ? expected[against] / USUAL_GOALS : 1;
      this.#counts[index] = kept * this.#counts[index] + share * found;
      this.#matches[index] = kept * this.#matches[index] + played * ease;
    });
  }

  /** Makes all that it holds count for less. */
  fade(kept: number): void {
    for (const sums of [this.#counts, this.#matches]) sums.forEach((_, i) => sums[i] *= kept);
  }

  rates(position: Position): Rates {
    const rates = { novelty: 1 / (1 + this.#matches[0] / 6) } as Rates;
    const place = POSITIONS.indexOf(position);
    ALL.forEach(({ usual, doubt }, index) => {
      const own = usual[place] ? this.#counts[index] / usual[place] : this.#matches[index];
      rates[NAMES[index]] = (own + doubt) / (this.#matches[index] + doubt);
    });
    return rates;
  }
}
