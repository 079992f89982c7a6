/** The chance of a wicket, and how it divides among the types. */
import { DugoutError } from "../../io/errors.ts";
import { quantile } from "../../stats/intervals.ts";
import { fitLogistic, type Logistic, predictLogistic } from "../../stats/logistic.ts";
import { WICKET_TYPES, type WicketType } from "./ball.ts";
import { RISK_FEATURES, selectFeatures } from "./features.ts";
import type { Row } from "./rows.ts";

/**
 * Neighbouring minutes share most of their five minutes, so training takes one in so many.
 * It is odd because assumed windows hold seven and eight balls by turns.
 */
export const TRAINING_STRIDE = 3;
/** The share of training minutes in which an alert is on. */
const ALERT_SHARE = 0.1;
const LEAST_WICKET_ROWS = 30;
// These were chosen on Tests before 2019.
const RIDGE = { risk: 300, types: 100 };
const riskFeatures = selectFeatures(RISK_FEATURES);

export interface Fit {
  /** The chance of any wicket. */
  risk: Logistic;
  /** For each of `WICKET_TYPES`: the chance that a wicket is of it. */
  types: Logistic[];
  /** An alert is on at this probability and above. */
  threshold: number;
}

export interface Chances {
  /** Of any dismissal in the next five minutes. */
  probability: number;
  /** That the first one is of each type. They add up to `probability`. */
  types: Record<WicketType, number>;
}

/** A value for each type, from its place in `WICKET_TYPES`. */
export function byType(of: (k: number) => number): Chances["types"] {
  return Object.fromEntries(WICKET_TYPES.map((type, k) => [type, of(k)])) as Chances["types"];
}

export function predictWicket(fit: Fit, features: number[]): Chances {
  const probability = predictLogistic(fit.risk, riskFeatures(features));
  const shares = fit.types.map((model) => predictLogistic(model, features));
  const total = shares.reduce((sum, share) => sum + share);
  return { probability, types: byType((k) => probability * shares[k] / total) };
}

export function fitRows(rows: readonly Row[]): Fit {
  const falls = rows.filter(({ outcome }) => outcome !== null);
  if (falls.length < LEAST_WICKET_ROWS) {
    throw new DugoutError(
      `Too little play to train on: ${falls.length} of its sampled minutes led to a wicket, ` +
        `and ${LEAST_WICKET_ROWS} are needed.`,
    );
  }
  const features = rows.map((row) => riskFeatures(row.features));
  const outcomes = rows.map(({ outcome }) => Number(outcome !== null));
  const risk = fitLogistic(features, outcomes, { ridge: RIDGE.risk });
  const types = WICKET_TYPES.map((type) =>
    fitLogistic(
      falls.map((row) => row.features),
      falls.map(({ outcome }) => Number(outcome === type)),
      { ridge: RIDGE.types },
    )
  );
  const risks = Float64Array.from(features, (row) => predictLogistic(risk, row)).sort();
  return { risk, types, threshold: quantile(risks, 1 - ALERT_SHARE) };
}
