/** How often a player scores, assists and so on while he is on the pitch. */
import { dot } from "../../../stats/arithmetic.ts";
import { fitPoisson } from "../../../stats/poisson.ts";
import type { Counts, Position } from "../data/model.ts";
import type { ReturnExample } from "./history.ts";
import { AT, type Profile } from "./profiles.ts";
import { type Expectation, USUAL_GOALS, usualRate } from "./rates.ts";
import { defensiveActions, LONG_PLAY_MINUTES } from "./scoring.ts";

/** A player in a match, for an hour or more (`long`) or for less. */
export interface Appearance {
  profile: Profile;
  expected: Expectation;
  long: boolean;
}

/** What he is expected to do in 90 minutes of it. */
export type Returns = Record<"goals" | "assists" | "saves" | "defensive" | "bonus", number>;

/** The bonus that comes with each goal, assist and clean sheet, roughly. */
export const BONUS = {
  goal: { GK: 1.5, DEF: 1.4, MID: 1.1, FWD: 1.25 },
  assist: 0.45,
  cleanSheet: { GK: 0.85, DEF: 0.5, MID: 0.03, FWD: 0 },
};

const USUAL_PRICE = { GK: 48, DEF: 48, MID: 60, FWD: 68 };
/** Each earlier season counts this much of the one after, as the game and its rules drift. */
const KEPT_A_YEAR = 0.7;
/** A coefficient is thought to lie within about 0.1 of its start. */
const PRECISION = 100;

/** A Poisson regression: the rate is `usual` times the exponential of its terms. */
interface Regression {
  count(counts: Counts, position: Position): number | null;
  usual(appearance: Appearance, earlier: Returns): number;
  terms(appearance: Appearance): number[];
  /** The coefficients before anything is learnt, from the seasons up to 2022-23. */
  start: number[];
}

const log = Math.log;

function matchTerms({ expected, long }: Appearance): number[] {
  return [1, +!long, log(expected.scored / USUAL_GOALS), log(expected.conceded / USUAL_GOALS)];
}

/** Price speaks for a player most while he has no record. */
function playerTerms({ profile: { player: { position }, listing, features, rates } }: Appearance) {
  const price = log(listing.price / USUAL_PRICE[position]);
  const owned = log((features[AT.ownership] + 0.002) / 0.02) || 0;
  const places = [position === "GK", position === "DEF", position === "FWD"].map(Number);
  return [...places, price, price * rates.novelty, rates.novelty, owned];
}

function attacking(name: "goals" | "assists", ...evidence: (keyof Profile["rates"])[]) {
  return {
    usual: ({ profile }: Appearance) => usualRate(name, profile.player.position),
    terms: (own: Appearance) => [
      ...matchTerms(own),
      ...playerTerms(own),
      ...[name, ...evidence].map((rate) => log(own.profile.rates[rate])),
    ],
  };
}

function defending(name: "saves" | "defensive") {
  return {
    usual: ({ profile }: Appearance) => usualRate(name, profile.player.position),
    terms: (own: Appearance) => [...matchTerms(own), log(own.profile.rates[name])],
  };
}

/** In order: the bonus follows from the goals and assists. */
const REGRESSIONS: Record<keyof Returns, Regression> = {
  goals: {
    ...attacking("goals", "chances", "threat"),
    count: (counts) => counts.goals_scored,
    start: [-0.1, 0.15, 0.9, 0.05, 0, -0.2, 0, 0.3, 0.35, 0.1, 0, 0.25, 0.55, 0.2],
  },
  assists: {
    ...attacking("assists", "created", "creativity", "chances"),
    count: (counts) => counts.assists,
    start: [-0.1, 0.2, 0.95, 0.05, 0, -0.05, 0.2, 0.2, 0.3, 0.1, 0, 0.2, 0.4, 0.25, 0.2],
  },
  saves: {
    ...defending("saves"),
    count: (counts, position) => position === "GK" ? counts.saves : null,
    start: [0, 0, -0.05, 0.55, 0.6],
  },
  defensive: {
    ...defending("defensive"),
    count: (counts, position) => position === "GK" ? null : defensiveActions(counts, position),
    start: [0, 0.1, 0, 0.1, 1],
  },
  bonus: {
    count: (counts) => counts.bonus,
    usual: ({ profile: { player: { position } }, expected }, { goals, assists }) =>
      BONUS.goal[position] * goals + BONUS.assist * assists +
      BONUS.cleanSheet[position] * Math.exp(-expected.conceded) + 0.02,
    terms: (own) => [
      ...matchTerms(own),
      ...playerTerms(own),
      log(own.profile.rates.bonus),
      log(own.profile.rates.bps) * (own.profile.player.position === "FWD" ? 0.3 : 1),
      own.profile.player.position === "DEF" ? log(own.expected.conceded / USUAL_GOALS) : 0,
    ],
    start: [0, -0.9, -0.25, -0.15, 0.1, 0, 0.05, -0.1, 0.05, 0, 0, 0.1, 0.85, -0.25],
  },
};

const NAMES = Object.keys(REGRESSIONS) as (keyof Returns)[];

function asAppearance({ profile, expected, counts }: ReturnExample): Appearance {
  return { profile, expected, long: counts.minutes >= LONG_PLAY_MINUTES };
}

/** The regressions, moved from their starts as far as the examples warrant. */
export function fitReturns(examples: readonly ReturnExample[]): (own: Appearance) => Returns {
  const latest = examples.at(-1)?.year ?? 0;
  const appearances = examples.map(asAppearance);
  const fitted = examples.map(() => ({} as Returns));
  const coefficients = NAMES.map((name) => {
    const { count, usual, terms, start } = REGRESSIONS[name];
    const columns = start.map((_, index) => index);
    const rows = examples.flatMap(({ counts, profile, year }, index) => {
      const found = count(counts, profile.player.position);
      if (found === null) return [];
      const base = usual(appearances[index], fitted[index]);
      const exposure = base * counts.minutes / 90;
      const weight = exposure * KEPT_A_YEAR ** (latest - year);
      return {
        columns,
        values: terms(appearances[index]),
        count: found / exposure,
        weight,
        base,
        index,
      };
    });
    const { coefficients } = fitPoisson(
      rows,
      start.map((mean) => ({ mean, precision: PRECISION })),
    );
    for (const { index, base, values } of rows) {
      fitted[index][name] = base * Math.exp(dot(coefficients, values));
    }
    return coefficients;
  });
  return (own) => {
    const returns = {} as Returns;
    NAMES.forEach((name, index) => {
      const { usual, terms } = REGRESSIONS[name];
      returns[name] = usual(own, returns) * Math.exp(dot(coefficients[index], terms(own)));
    });
    return returns;
  };
}
