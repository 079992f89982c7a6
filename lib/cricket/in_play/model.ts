/**
 * The in-play model. A Poisson regression projects the runs to come, as a multiple of par. Logistic
 * regressions turn that into the chance of a chase, and the first innings into a chase to come.
 */
import { DugoutError } from "../../io/errors.ts";
import { clamp, dot } from "../../stats/arithmetic.ts";
import { fitLogistic, type Logistic, logit, predictLogistic } from "../../stats/logistic.ts";
import { fitPoisson } from "../../stats/poisson.ts";
import { ALL_OUT, BALLS_PER_OVER, FULL_OVERS } from "../laws.ts";
import type { Format } from "../match.ts";
import type { Setting } from "./conditions.ts";
import { opening, settled, type Situation } from "./situation.ts";

export const LEAST_MATCHES = 30;
/** No chance is surer than this until the match is over. */
const SUREST = 0.9999;
const SIX = 6;
/** The least chance of defending a total that sixes off every ball would not even tie. */
const OUT_OF_REACH = 0.998;
const RIDGE = 5;
/** The runs a ball from which a chase is steep, and beyond which it can get no more hopeless. */
const STEEP = { from: 2, to: 8 };
/** Neighbouring balls say much the same, so about this many of each match are learnt from. */
const ROWS_PER_MATCH = 48;

/** It survives `JSON.stringify`. */
export interface InPlayFit extends RunsFit {
  chase: Logistic;
  first: Logistic;
}

interface RunsFit {
  /** The balls of a whole innings, which is the unit of time. */
  fullBalls: number;
  runs: number[];
}

/** A match to learn from. */
export interface Example {
  format: Format;
  setting: Setting;
  /** They are made on demand, as a million of them would fill the memory. */
  situations(): Situation[];
  /** The first side's total, and whether it won. */
  total: number;
  won: boolean;
}

/** One moment of such a match. */
export type Row = Example & { now: Situation };

export interface Outlook {
  /** That the side that bats first wins. A tie counts half. */
  chance: number;
  /** The batting side's total, if it bats on until its overs or wickets run out. */
  projected: number;
}

function runTerms(
  { runs, wickets, balls, ballsLeft }: Situation,
  par: number,
  full: number,
): number[] {
  const [left, down] = [ballsLeft / full, wickets / ALL_OUT];
  // A few balls say little of the pitch, so the pace begins with a quarter of an innings at par.
  const pace = Math.log((runs + par * full / 4) / (par * (balls + full / 4)));
  const wear = [down, down ** 2, down ** 4].flatMap((
    own,
  ) => [own, own * Math.sqrt(left), own * left]);
  return [1, Math.sqrt(left), left, left ** 2, ...wear, pace, pace * left];
}

function runsToCome({ runs, fullBalls }: RunsFit, now: Situation, par: number): number {
  return par * now.ballsLeft * Math.exp(dot(runs, runTerms(now, par, fullBalls)));
}

function chaseTerms(fit: RunsFit, now: Situation, { par, lead }: Setting): number[] {
  const [left, down] = [now.ballsLeft / fit.fullBalls, now.wickets / ALL_OUT];
  const root = Math.sqrt(left);
  // Runs vary as their square root, so on that scale one margin means much the same at any stage.
  const ahead = Math.sqrt(runsToCome(fit, now, par)) - Math.sqrt(now.target! - now.runs);
  // A high target tells of a good pitch.
  const pitch = Math.log(now.target! / (par * fit.fullBalls));
  // No ball yields more than six, so a steep rate is harder than its margin says.
  const rate = (now.target! - now.runs) / (now.ballsLeft + 1);
  const steep = clamp(rate, STEEP.from, STEEP.to) - STEEP.from;
  return [ahead, down, steep, ...[1, ahead, down, lead, pitch].map((own) => own * root)];
}

/** The first innings is judged by the chase that its projected total would set. */
function firstTerms(fit: Omit<InPlayFit, "first">, now: Situation, setting: Setting): number[] {
  const target = now.runs + runsToCome(fit, now, setting.par) + 1;
  const chased = predictLogistic(fit.chase, chaseTerms(fit, opening(now.allowed, target), setting));
  const odds = -logit(clamp(chased, 1 - SUREST, SUREST));
  const left = now.ballsLeft / fit.fullBalls;
  return [odds, odds * left, left, setting.lead * left];
}

/** How a match stands, by the laws once it is over. */
export function outlook(fit: InPlayFit, now: Situation, setting: Setting): Outlook {
  const over = settled(now);
  if (over !== undefined) return { chance: 1 - over, projected: now.runs };
  const chance = now.target === null
    ? predictLogistic(fit.first, firstTerms(fit, now, setting))
    : 1 - predictLogistic(fit.chase, chaseTerms(fit, now, setting));
  const outOfReach = now.target !== null && now.target - now.runs > SIX * now.ballsLeft + 1;
  const projected = now.runs + runsToCome(fit, now, setting.par);
  return { chance: clamp(chance, outOfReach ? OUT_OF_REACH : 1 - SUREST, SUREST), projected };
}

/** A sample of the moments at which these matches, which are of one format, were still open. */
export function trainingRows(examples: readonly Example[]): Row[] {
  if (examples.length < LEAST_MATCHES) {
    throw new DugoutError(
      `Too few matches to learn from: ${examples.length} were played out, and ${LEAST_MATCHES} ` +
        "are needed. Give earlier ball-by-ball matches of this format too.",
    );
  }
  // One less than a multiple of six, so that every ball of the over has its turn.
  const stride = BALLS_PER_OVER * Math.round(2 * FULL_OVERS[examples[0].format]! / ROWS_PER_MATCH) -
    1;
  return examples.flatMap((example, n) =>
    example.situations().filter((now, i) => (i + n) % stride === 0 && settled(now) === undefined)
      .map((now) => ({ now, ...example }))
  );
}

export function fitInPlay(rows: readonly Row[]): InPlayFit {
  const fullBalls = FULL_OVERS[rows[0].format]! * BALLS_PER_OVER;
  const [setting, chasing] = [true, false].map((first) =>
    rows.filter(({ now }) => first === (now.target === null))
  );
  const columns = runTerms(setting[0].now, 1, fullBalls).map((_, i) => i);
  const counts = setting.filter(({ now }) => now.ballsLeft > 0).map((
    { now, total, setting: { par } },
  ) => ({
    columns,
    values: runTerms(now, par, fullBalls),
    count: (total - now.runs) / (par * now.ballsLeft),
    weight: Math.sqrt(now.ballsLeft),
  }));
  const runs = [...fitPoisson(counts, columns.map(() => ({ mean: 0, precision: 1 }))).coefficients];
  const chase = fitLogistic(
    chasing.map(({ now, setting }) => chaseTerms({ runs, fullBalls }, now, setting)),
    chasing.map(({ won }) => Number(!won)),
    { ridge: RIDGE },
  );
  const first = fitLogistic(
    setting.map(({ now, setting }) => firstTerms({ runs, fullBalls, chase }, now, setting)),
    setting.map(({ won }) => Number(won)),
    { ridge: RIDGE },
  );
  return { fullBalls, runs, chase, first };
}
