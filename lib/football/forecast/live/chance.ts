/** Win, draw and loss in a match that is under way. */
import { clamp } from "../../../stats/arithmetic.ts";
import { Period } from "../../model/vocabulary.ts";
import type { Tallies } from "../counts.ts";
import type { Chances, Pair } from "../result.ts";
import { chancesOf, scoreGrid } from "../score_grid.ts";

/** A point in a match. Any period after the second half stands for the end of normal time. */
export interface Moment {
  period: number;
  /** Since the period began. */
  seconds: number;
  tallies: Tallies;
}

/** A match at one moment. Its chances, from 0 to 1, are of the result after normal time. */
export interface LiveChance {
  /** The home side. */
  home: string;
  /** The away side. */
  away: string;
  /** From 0. The first half's added time stays at 45. */
  minute: number;
  /** The home side's goals so far. */
  home_goals: number;
  /** The away side's. */
  away_goals: number;
  /** The home side's players who have been sent off. */
  home_red_cards: number;
  /** The away side's. */
  away_red_cards: number;
  /** The chance that the home side wins. */
  home_win: number;
  /** That of a draw. */
  draw: number;
  /** That the away side wins. */
  away_win: number;
}

const HALF = 45;
/** Each half's share of a match's goals, and the mean and spread of its length in minutes. */
const HALVES = [
  { share: 0.435, length: 46.2, spread: 0.6 },
  { share: 0.565, length: 48.7, spread: 0.7 },
];
/** A side's attempts in a match for each goal that it is expected to score, and the weight of that prior. */
const ATTEMPTS = { aGoal: 8.3, prior: 8 };

/** What each of a side's `circumstances` adds to the log of its goals to come. Fitted on Spain and Italy. */
const EFFECTS = { behind: 0.12, manDown: -0.21, manUp: 0.32, attempts: 0.11 };

export function minuteAt({ period, seconds }: Moment): number {
  return period === Period.firstHalf ? Math.min(HALF, seconds / 60) : HALF + seconds / 60;
}

/** The share of a match's goals that is still to come. Nobody knows when the whistle will go. */
export function shareLeft({ period, seconds }: Moment): number {
  return HALVES.reduce((left, { share, length, spread }, half) => {
    if (period !== half + 1) return left + (period <= half ? share : 0);
    return left + share * spread * Math.log1p(Math.exp((length - seconds / 60) / spread)) / length;
  }, 0);
}

/** What bears on a side's goals to come. All are 0 at kick-off. */
function circumstances(means: Pair, moment: Moment, side: number): typeof EFFECTS {
  const { goals, redCards, shots } = moment.tallies;
  const [gone, lead] = [1 - shareLeft(moment), goals[side] - goals[1 - side]];
  const men = clamp(redCards[1 - side] - redCards[side], -2, 2);
  const usual = ATTEMPTS.aGoal * means[side] * gone;
  return {
    behind: Number(lead < 0),
    manDown: Math.max(0, -men),
    manUp: Math.max(0, men),
    attempts: Math.log((shots[side] + ATTEMPTS.prior) / (usual + ATTEMPTS.prior)),
  };
}

/** The chances, given each side's expected goals before the match. */
export function liveChances(means: Pair, moment: Moment): Chances {
  const [home, away] = means.map((mean, side) => {
    const effect = Object.entries(circumstances(means, moment, side))
      .reduce((sum, [name, value]) => sum + EFFECTS[name as keyof typeof EFFECTS] * value, 0);
    return mean * shareLeft(moment) * Math.exp(effect);
  });
  return chancesOf(scoreGrid([home, away]), moment.tallies.goals);
}

export function liveChance([home, away]: Pair<string>, means: Pair, moment: Moment): LiveChance {
  const [home_win, draw, away_win] = liveChances(means, moment);
  const { goals: [home_goals, away_goals], redCards: [home_red_cards, away_red_cards] } =
    moment.tallies;
  return {
    ...{ home, away, minute: minuteAt(moment), home_goals, away_goals },
    ...{ home_red_cards, away_red_cards, home_win, draw, away_win },
  };
}
