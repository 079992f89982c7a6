/** Clubs' attack and defence on a day: Dixon and Coles's model, with time decay and priors. */
import { fitPoisson, type PoissonRow, type Prior } from "../../stats/poisson.ts";
import type { Random } from "../../stats/random.ts";
import type { Pair } from "./football_data.ts";
import type { Evidence } from "./evidence.ts";
import { type Club, clubsOf, type League } from "./league.ts";
import { type ScoreGrid, scoreGrid, tauSlope } from "./score_grid.ts";

/** On a log scale: attack raises a side's goals, and defence lowers its opponents'. */
export interface Strength {
  attack: number;
  defence: number;
}

/** What all of a league's matches share. */
export interface Conditions {
  /** The log of an average side's goals on neutral ground. */
  level: number;
  /** The log of the ratio of home goals to away goals. */
  home: number;
  rho: number;
}

export interface Strengths extends Conditions {
  clubs: ReadonlyMap<Club, Strength>;
}

export interface FittedStrengths extends Strengths {
  /** How many matches it has learnt from. */
  matches: number;
  /** Other strengths that those matches allow. */
  draw(random: Random): Strengths;
}

/** A match's weight is the sum of two that halve: what a club is, and the form that it is in. */
const HALF_LIFE_DAYS = { lasting: 1400, form: 20 };
/** What is left of that weight as each new season begins: clubs change most between seasons. */
const SEASON_CARRY = 0.7;
/** A match with less weight than this, some seven years old, is left out. */
const LEAST_WEIGHT = 1 / 64;
/**
 * A club has a quality, which adds to both attack and defence, and an openness, which adds goals at
 * both ends. Clubs differ far more in the first, and two priors can say so.
 */
const PRIORS = {
  level: { mean: 0.28, precision: 50 },
  home: { mean: 0.27, precision: 200 },
  quality: { mean: 0, precision: 7 },
  promoted: { mean: -0.14, precision: 14 },
  openness: { mean: 0, precision: 50 },
  rho: { mean: -0.05, precision: 600 },
} satisfies Record<string, Prior>;
const [LEVEL, HOME, FIRST_CLUB] = [0, 1, 2];

/** For a player who has played for no club: that of a promoted one. */
export const UNKNOWN_STRENGTH: Strength = {
  attack: PRIORS.promoted.mean,
  defence: PRIORS.promoted.mean,
};

/** Each side's expected goals. */
export function meansOf(conditions: Conditions, [a, b]: Pair<Strength>, neutral = false): Pair {
  const edge = neutral ? 0 : conditions.home / 2;
  return [
    Math.exp(conditions.level + edge + a.attack - b.defence),
    Math.exp(conditions.level - edge + b.attack - a.defence),
  ];
}

export function strengthsOf({ clubs }: Strengths, [home, away]: Pair<Club>): Pair<Strength> {
  return [clubs.get(home)!, clubs.get(away)!];
}

export function gridOf(conditions: Conditions, sides: Pair<Strength>, neutral = false): ScoreGrid {
  return scoreGrid(meansOf(conditions, sides, neutral), conditions.rho);
}

/** Whether the club's season on `day`, or else its first, follows one that it had no part in. */
function isPromoted({ editions, neutral }: League, club: Club, day: number): boolean {
  const own = editions.filter(({ clubs }) => clubs.has(club));
  const current = own.findLast(({ first }) => first <= day) ?? own[0];
  const previous = editions[editions.indexOf(current) - 1];
  return !neutral && previous !== undefined && previous.first < day && !previous.clubs.has(club);
}

/** The evidence with the weight that it still has on `day`. */
function faded({ editions }: League, one: Evidence, day: number): Evidence {
  const age = day - one.game.day;
  const seasons = editions.filter(({ first }) => one.game.day < first && first < day).length;
  const left = 0.5 ** (age / HALF_LIFE_DAYS.lasting) + 0.5 ** (age / HALF_LIFE_DAYS.form);
  return { ...one, weight: one.weight * left * SEASON_CARRY ** seasons };
}

/** One Newton step from the prior, on the real scores: so weak an effect needs no more. */
function fitRho(strengths: Strengths, evidence: readonly Evidence[]): number {
  let [slope, curvature] = [0, PRIORS.rho.precision];
  for (const one of evidence) {
    const means = meansOf(strengths, strengthsOf(strengths, one.game.clubs));
    const change = tauSlope(one.game.goals, means);
    const gradient = change / Math.max(0.5, 1 + change * PRIORS.rho.mean);
    slope += one.weight * gradient;
    curvature += one.weight * gradient * gradient;
  }
  return PRIORS.rho.mean + slope / curvature;
}

/** Fits a league as of `day`, on evidence that must all come from earlier days. */
export function fitStrengths(league: League, all: Evidence[], day: number): FittedStrengths {
  const evidence = all.map((one) => faded(league, one, day))
    .filter(({ weight }) => weight >= LEAST_WEIGHT);
  // Clubs that have played come first, so that later ones cannot move even the last digit.
  const clubs = [...new Set([...evidence.flatMap(({ game }) => game.clubs), ...clubsOf(league)])];
  const columnOf = new Map(clubs.map((club, i) => [club, FIRST_CLUB + 2 * i]));
  const rows = evidence.flatMap((one) =>
    [0, 1].map((side): PoissonRow => {
      const [own, other] = [side, 1 - side].map((at) => columnOf.get(one.game.clubs[at])!);
      return {
        columns: [LEVEL, HOME, own, other, own + 1, other + 1],
        values: [1, league.neutral ? 0 : 0.5 - side, 1, -1, 1, 1],
        count: one.deserved[side],
        weight: one.weight,
      };
    })
  );
  const fit = fitPoisson(rows, [
    PRIORS.level,
    PRIORS.home,
    ...clubs.flatMap((club) => [
      isPromoted(league, club, day) ? PRIORS.promoted : PRIORS.quality,
      PRIORS.openness,
    ]),
  ]);
  const weighted = (of: (one: Evidence) => number) =>
    evidence.reduce((sum, one) => sum + one.weight * of(one), 0);
  const stretch = evidence.length > 0 ? weighted((one) => one.stretch) / weighted(() => 1) : 1;
  const read = (terms: Float64Array, rho: number): Strengths => ({
    level: terms[LEVEL],
    home: league.neutral ? 0 : terms[HOME],
    rho,
    clubs: new Map([...columnOf].map(([club, column]) => {
      // Only the estimate is stretched: the doubt about it is on the scale of goals already.
      const quality = terms[column] + (stretch - 1) * fit.coefficients[column];
      return [club, { attack: quality + terms[column + 1], defence: quality - terms[column + 1] }];
    })),
  });
  const rho = fitRho(read(fit.coefficients, 0), evidence);
  return {
    ...read(fit.coefficients, rho),
    matches: evidence.length,
    draw: (random) => read(fit.draw(random), rho),
  };
}
