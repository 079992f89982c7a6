/** What odds say of each side's goals. */
import { sum } from "../../../stats/arithmetic.ts";
import { poissonChances } from "../../../stats/poisson.ts";
import type { Odds, Pair } from "../result.ts";
import { MARKET, RHO } from "./settings.ts";

/** Each search starts near its answer, and gains a digit or more with every step. */
const STEPS = 5;
const MOST_GOALS = 12;
/** About how fast the log of the ratio of home wins to away wins grows with the lead. */
const SLOPE = 1.8;
/** No match is priced outside these, in goals; a search that leaves them has met a misprint. */
const TOTAL = { least: 0.5, most: 9 };

/** Each side's expected goals. */
export function goalMeans(lead: number, pace: number): Pair {
  return [Math.exp(pace + lead / 2), Math.exp(pace - lead / 2)];
}

/** Chances by the power method, which takes more of the margin off long odds, as bookmakers add it. */
function withoutMargin(odds: readonly number[]): number[] {
  let power = 1;
  for (let step = 0; step < STEPS; step++) {
    const chances = odds.map((price) => price ** -power);
    power += (sum(chances) - 1) / sum(chances.map((chance, i) => chance * Math.log(odds[i])));
  }
  return odds.map((price) => price ** -power);
}

/** The expected goals at which two or fewer have this chance. */
function totalFor(under: number): number | undefined {
  let total = 2.6;
  for (let step = 0; step < STEPS; step++) {
    const chances = poissonChances(total, 2);
    total += (sum(chances) - under) / chances[2];
  }
  return total > TOTAL.least && total < TOTAL.most ? total : undefined;
}

/** The log of the ratio of home wins to away wins, without the cost of a whole grid. */
function winRatio(means: Pair): number {
  const [home, away] = means.map((mean) => poissonChances(mean, MOST_GOALS));
  let [homeBelow, awayBelow] = [0, 0];
  let wins = RHO * home[1] * away[1], losses = wins;
  for (let goals = 0; goals <= MOST_GOALS; goals++) {
    wins += home[goals] * awayBelow;
    losses += away[goals] * homeBelow;
    homeBelow += home[goals];
    awayBelow += away[goals];
  }
  return Math.log(wins / losses);
}

/** The lead that the odds imply, and the pace if they price the goals. Else the total is `usual`. */
export function implied(odds: Odds, usual: number): { lead: number; pace?: number } {
  const total = odds.total && totalFor(withoutMargin(odds.total)[1]);
  const paceAt = (lead: number) => Math.log((total ?? usual) / 2 / Math.cosh(lead / 2));
  const [close, open = close] = [odds.result, ...odds.opening ? [odds.opening] : []]
    .map(withoutMargin).map(([win, , loss]) => Math.log(win / loss));
  const ratio = close + MARKET.opening * (open - close);
  let lead = ratio / SLOPE;
  for (let step = 0; step < STEPS; step++) {
    lead += (ratio - winRatio(goalMeans(lead, paceAt(lead)))) / SLOPE;
  }
  return { lead, pace: total && paceAt(lead) };
}
