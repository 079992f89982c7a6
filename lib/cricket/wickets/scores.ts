/** How good the warning was. Accuracy is left out: "no wicket" is nearly always right. */
import { mean } from "../../stats/arithmetic.ts";
import { auc, brier, type CalibrationBin, calibrationBins } from "../../stats/scoring.ts";
import { WICKET_TYPES, type WicketType } from "./ball.ts";
import type { Chances } from "./model.ts";

/** What was said of a minute, and what followed. */
export interface Judged extends Chances {
  alert: boolean;
  outcome: WicketType | null;
}

/** The scores of one probability. */
export interface Skill {
  /** Null unless both outcomes occurred. */
  auc: number | null;
  brier: number;
  /** The Brier score of always saying `base_rate`, which is the best that a constant can do. */
  base_brier: number;
  /** The share of the scored minutes that such a wicket followed. */
  base_rate: number;
  mean_predicted: number;
}

export interface WicketScores extends Skill {
  /** The share of the minutes in which the alert was on. */
  alert_share: number;
  /** Of the minutes with an alert, the share that a wicket followed. */
  precision: number | null;
  /** Of the minutes that a wicket followed, the share with an alert. */
  recall: number | null;
  /** The mean distance between `predicted` and `observed` in `calibration`. */
  calibration_error: number;
  calibration: CalibrationBin[];
  types: Record<WicketType, Skill>;
}

function known(value: number): number | null {
  return Number.isNaN(value) ? null : value;
}

function scoreChance(predicted: number[], outcomes: number[]): Skill {
  const rate = mean(outcomes);
  return {
    auc: known(auc(predicted, outcomes)),
    brier: brier(predicted, outcomes),
    base_brier: rate * (1 - rate),
    base_rate: rate,
    mean_predicted: mean(predicted),
  };
}

/** Scores at least one minute. */
export function scoreMinutes(minutes: readonly Judged[]): WicketScores {
  const predicted = minutes.map(({ probability }) => probability);
  const outcomes = minutes.map(({ outcome }) => Number(outcome !== null));
  const alerts = minutes.map(({ alert }) => Number(alert));
  const calibration = calibrationBins(predicted, outcomes);
  const gaps = calibration.map((bin) => bin.count * Math.abs(bin.predicted - bin.observed));
  const types = WICKET_TYPES.map((type) => [
    type,
    scoreChance(
      minutes.map(({ types }) => types[type]),
      minutes.map(({ outcome }) => Number(outcome === type)),
    ),
  ]);
  return {
    ...scoreChance(predicted, outcomes),
    alert_share: mean(alerts),
    precision: known(mean(outcomes.filter((_, i) => alerts[i]))),
    recall: known(mean(alerts.filter((_, i) => outcomes[i]))),
    calibration_error: gaps.reduce((sum, gap) => sum + gap) / minutes.length,
    calibration,
    types: Object.fromEntries(types),
  };
}
