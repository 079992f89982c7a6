/**
 * Providers record play differently, so one's model runs high or low on another's matches. Each
 * chance is corrected by one shift of its log-odds.
 */
import { sum } from "../../stats/arithmetic.ts";
import { Kind, Result } from "./action_kinds.ts";
import type { Action } from "./actions.ts";
import { type Chance, CHANCES, type Estimates } from "./estimates.ts";
import { windowLabels } from "./labels.ts";
import { keyed } from "./records.ts";

export type Shifts = Record<Chance, number>;

/** For each chance in one match: how often it came, how often it should have, and the variance. */
export type Surprise = Record<Chance, { came: number; expected: number; variance: number }>;

export const NO_SHIFTS: Shifts = keyed(CHANCES, () => 0);

/**
 * A shift is shrunk as if this many more outcomes had come just as expected. Providers differ by
 * about 15%, which 45 goals can only begin to show, and one goal is in the window of several actions.
 */
const PRIOR: Shifts = { scores: 200, concedes: 60, keeps: 500, loses: 500, xg: 45, xgot: 45 };

/** A penalty is the same to every provider. A chance of 0 or 1 is a fact, and no prediction. */
function isOpen(chance: Chance, { kind }: Action, p: number): boolean {
  return p > 0 && p < 1 && !(kind === Kind.penalty && chance === "xg");
}

export function shifted(actions: readonly Action[], estimates: Estimates, by: Shifts): Estimates {
  const moved = keyed(CHANCES, (chance) => {
    if (by[chance] === 0) return estimates[chance];
    const odds = Math.exp(by[chance]);
    return estimates[chance]
      .map((p, at) => isOpen(chance, actions[at], p) ? p * odds / (1 - p + p * odds) : p);
  });
  return { ...estimates, ...moved };
}

export function surprise(actions: readonly Action[], estimates: Estimates, k: number): Surprise {
  const goals = actions.map(({ result }) => +(result === Result.goal));
  const outcomes = { ...windowLabels(actions, k), xg: goals, xgot: goals };
  return keyed(CHANCES, (chance) => {
    const total = { came: 0, expected: 0, variance: 0 };
    estimates[chance].forEach((p, at) => {
      if (!isOpen(chance, actions[at], p)) return;
      total.came += outcomes[chance][at];
      total.expected += p;
      total.variance += p * (1 - p);
    });
    return total;
  });
}

/** The shifts that these matches call for, on top of `earlier`, with which they were estimated. */
export function fitShifts(matches: readonly Surprise[], earlier: Shifts): Shifts {
  return keyed(CHANCES, (chance) => {
    const [came, expected, variance] = (["came", "expected", "variance"] as const)
      .map((part) => sum(matches.map((match) => match[chance][part])));
    if (variance === 0) return earlier[chance];
    // The log of the ratio is right for a rare outcome. A common one moves less for each unit of odds.
    const ratio = (came + PRIOR[chance]) / (expected + PRIOR[chance]);
    return earlier[chance] + Math.log(ratio) * expected / variance;
  });
}
