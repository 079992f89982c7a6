/** Players' form, learnt match by match, and how wrong forecasts from it have been so far. */
import { clamp } from "../../stats/arithmetic.ts";
import { type Interval, quantile } from "../../stats/intervals.ts";
import type { Role } from "../model/roster.ts";

export const MEASURES = ["performance", "rating", "goals"] as const;
export type Measure = typeof MEASURES[number];
/** What a player did in a match, or is expected to. The rating is that after the match. */
export type Showing = Record<Measure, number>;

export const MOST_AHEAD = 10;
/** Each match counts `keep` times the next, and the role's mean as `prior` matches. */
const SHRINKAGE = { performance: { keep: 0.9, prior: 2 }, goals: { keep: 1, prior: 10 } };
const INTERVAL = { low: 0.1, high: 0.9 };
/** With fewer errors than this, their quantiles are noise. */
const FEWEST_ERRORS = 30;

/** A rating is the mean of the last one and the performance, so it closes half the gap each match. */
export function ahead(form: Showing, matches: number): Showing {
  return { ...form, rating: form.performance + (form.rating - form.performance) / 2 ** matches };
}

export class PlayerForms {
  readonly #careers = new Map<number, { showings: Showing[]; forms: Showing[] }>();
  readonly #roles = new Map<Role | null, { matches: number; performance: number; goals: number }>();
  readonly #errors = new Map<string, number[]>();
  readonly #ranges = new Map<string, Interval | null>();

  showingsOf(player: number): readonly Showing[] {
    return this.#careers.get(player)?.showings ?? [];
  }

  /** The player's expected performance and goals, and latest rating. Null before a first match. */
  formOf(player: number, role: Role | null): Showing | null {
    const showings = this.showingsOf(player);
    if (showings.length === 0) return null;
    const peers = this.#roles.get(role)!;
    const [performance, goals] = (["performance", "goals"] as const).map((measure) => {
      const { keep, prior } = SHRINKAGE[measure];
      let [sum, weight] = [0, 0];
      for (const showing of showings) {
        sum = keep * sum + showing[measure];
        weight = keep * weight + 1;
      }
      return (sum + prior * peers[measure] / peers.matches) / (weight + prior);
    });
    return { performance, goals, rating: showings.at(-1)!.rating };
  }

  /** Takes a match, which must be no earlier than any before it. */
  learn(player: number, role: Role | null, showing: Showing): void {
    const career = this.#careers.get(player) ?? { showings: [], forms: [] };
    const form = this.formOf(player, role);
    if (form) career.forms = [form, ...career.forms.slice(0, MOST_AHEAD - 1)];
    career.forms.forEach((earlier, i) => {
      const expected = ahead(earlier, i + 1);
      for (const measure of ["performance", "rating"] as const) {
        const key = `${measure} ${i + 1} ${role}`;
        if (!this.#errors.has(key)) this.#errors.set(key, []);
        this.#errors.get(key)!.push(showing[measure] - expected[measure]);
      }
    });
    career.showings.push(showing);
    this.#careers.set(player, career);
    const peers = this.#roles.get(role) ?? { matches: 0, performance: 0, goals: 0 };
    this.#roles.set(role, {
      matches: peers.matches + 1,
      performance: peers.performance + showing.performance,
      goals: peers.goals + showing.goals,
    });
    this.#ranges.clear();
  }

  #range(stem: string, role: Role | null): Interval | null {
    const of = (own: Role | null) => this.#errors.get(`${stem} ${own}`) ?? [];
    const errors = of(role).length < FEWEST_ERRORS ? [...this.#roles.keys()].flatMap(of) : of(role);
    if (errors.length < FEWEST_ERRORS) return null;
    const sorted = Float64Array.from(errors).sort();
    return { low: quantile(sorted, INTERVAL.low), high: quantile(sorted, INTERVAL.high) };
  }

  /** The 80% interval around `expected`, from the errors for that role so many matches ahead. */
  interval(
    measure: Measure,
    matches: number,
    role: Role | null,
    expected: number,
  ): Interval | null {
    const [stem, key] = [`${measure} ${matches}`, `${measure} ${matches} ${role}`];
    if (!this.#ranges.has(key)) this.#ranges.set(key, this.#range(stem, role));
    const range = this.#ranges.get(key);
    const within = (value: number) => clamp(expected + value, 0, 1);
    return range ? { low: within(range.low), high: within(range.high) } : null;
  }
}
