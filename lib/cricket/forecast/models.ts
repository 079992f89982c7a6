/** The models of a batter's runs. Each is fitted to the past and gives a forecast for any later day. */
import { mean } from "../../stats/arithmetic.ts";
import { fitHoltWinters, forecastAhead } from "../../stats/holt_winters.ts";
import { quantile } from "../../stats/intervals.ts";
import type { Score } from "./series.ts";

/** The simplest first, which is the order in which a tie is settled. */
export const RUN_MODELS = ["mean", "linear_trend", "random_walk", "holt_winters"] as const;
export type RunModel = typeof RUN_MODELS[number];

/** The share of scores that an interval is meant to hold. */
export const INTERVAL = 0.8;
const Z_OF_INTERVAL = 1.281552;

interface Prediction {
  runs: number;
  low: number;
  high: number;
}

export interface Fitted {
  at(day: number): Prediction;
  parameters: Record<string, number>;
}

/** The innings so far, and the daily series from day 0. */
export interface Past {
  scores: Score[];
  series: Float64Array;
}

function normalBand(runs: number, deviation: number): Prediction {
  return { runs, low: runs - Z_OF_INTERVAL * deviation, high: runs + Z_OF_INTERVAL * deviation };
}

/** Scores are too skewed for a normal interval, so a line takes that of its own past errors. */
function line(scores: Score[], intercept: number, slope: number): Fitted["at"] {
  const errors = Float64Array.from(scores, ({ day, runs }) => runs - intercept - slope * day)
    .sort();
  const [below, above] = [-1, 1].map((side) => quantile(errors, (1 + side * INTERVAL) / 2));
  return (day) => {
    const runs = intercept + slope * day;
    return { runs, low: runs + below, high: runs + above };
  };
}

function plainMean({ scores }: Past): Fitted {
  const runs = mean(scores.map((score) => score.runs));
  return { at: line(scores, runs, 0), parameters: { mean: runs } };
}

function linearTrend({ scores }: Past): Fitted {
  const over = (value: (score: Score) => number): number => mean(scores.map(value));
  const [day, runs] = [over((score) => score.day), over((score) => score.runs)];
  const spread = over((score) => (score.day - day) ** 2);
  const slope = spread > 0 ? over((score) => (score.day - day) * (score.runs - runs)) / spread : 0;
  return { at: line(scores, runs - slope * day, slope), parameters: { runs_per_day: slope } };
}

function randomWalk({ series }: Past): Fitted {
  const steps = series.subarray(1).map((value, i) => (value - series[i]) ** 2);
  const [last, variance] = [series.at(-1)!, mean(steps) || 0];
  return {
    at: (day) => normalBand(last, Math.sqrt(variance * (day - series.length + 1))),
    parameters: { last },
  };
}

function seasonal({ series }: Past, period: number): Fitted {
  const model = fitHoltWinters(series, period);
  return {
    at(day): Prediction {
      const { mean, deviation } = forecastAhead(model, day - series.length + 1);
      return normalBand(mean, deviation);
    },
    parameters: { alpha: model.alpha, gamma: model.gamma },
  };
}

const FITTERS: Record<RunModel, (past: Past, period: number) => Fitted> = {
  mean: plainMean,
  linear_trend: linearTrend,
  random_walk: randomWalk,
  holt_winters: seasonal,
};

/**
 * Fits a model. An interpolated series is far smoother than real innings, so no interval may be
 * narrower than the batter's own spread. Nobody scores less than nothing, so all stop at 0.
 */
export function fitModel(model: RunModel, past: Past, period: number): Fitted {
  const { at, parameters } = FITTERS[model](past, period);
  const spread = plainMean(past).at(0);
  return {
    parameters,
    at(day): Prediction {
      const own = at(day);
      const runs = Math.max(0, own.runs);
      return {
        runs,
        low: Math.max(0, Math.min(own.low, runs + spread.low - spread.runs)),
        high: Math.max(own.high, runs + spread.high - spread.runs),
      };
    },
  };
}
