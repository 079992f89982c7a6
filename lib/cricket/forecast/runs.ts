/** Forecasts of a batter's runs, with the evidence for and against each model. */
import { type ColumnTable, from as fromRows } from "arquero";
import { dayNumber, isoDate } from "../../io/tables/dates.ts";
import { DugoutError, UsageError } from "../../io/errors.ts";
import { tableOf } from "../../io/tables/build.ts";
import { parseOptions } from "../../options/parse.ts";
import { decompose } from "../../stats/decomposition.ts";
import { bootstrapMean } from "../../stats/intervals.ts";
import type { Career } from "../careers/career.ts";
import { type RunForecastOptions, runForecastOptions } from "../options.ts";
import { type Cut, cutCareer, type Trial, tryModel } from "./holdout.ts";
import { fitModel, INTERVAL, type Past, RUN_MODELS, type RunModel } from "./models.ts";
import { dailySeries } from "./series.ts";

export interface RunForecast {
  career: Career;
  period: number;
  /** The part of the career on which the models were scored. */
  holdout: { from: string; to: string; days: number; innings: number };
  /** A row a model: `rmse_daily`, `rmse_innings`, `rmse_strict` and the intervals' `coverage`. */
  scores: ColumnTable;
  /** The model with the least `rmse_strict`. */
  recommended: RunModel;
  /** A row for each date and model, fitted to the whole career: `runs`, `low` and `high`. */
  forecasts: ColumnTable;
  /** The share of scores that `low` to `high` is meant to hold. */
  interval: number;
  /** Of each model, as fitted to the whole career. */
  parameters: Partial<Record<RunModel, Record<string, number>>>;
  /** A row for each held-out day and model: `runs`, `low` and `high`. */
  backtest: ColumnTable;
  notes: string[];
}

const DAYS_AHEAD = [7, 30, 365];
const LEAST_EARLIER_INNINGS = 5;

function battingHistory({ name, innings: { batting } }: Career): Past & { first: number } {
  if (batting.length === 0) throw new DugoutError(`${name} has no batting innings here.`);
  const first = dayNumber(batting[0].date);
  const scores = batting.map(({ date, runs }) => ({ day: dayNumber(date) - first, runs }));
  return { first, scores, series: dailySeries(scores) };
}

/** The daily series, with `trend`, `season` and `residual`. These are null where they are unknown. */
export function decomposeRuns(career: Career, days?: number): ColumnTable {
  const { period } = parseOptions(runForecastOptions, { period: days });
  const { first, series } = battingHistory(career);
  if (series.length < 2 * period) {
    throw new DugoutError(
      `${career.name}'s innings span ${series.length} days, and a period of ${period} needs ` +
        `${2 * period}; give a shorter period.`,
    );
  }
  const { trend, season, residual } = decompose(series, period);
  const known = (value: number): number | null => Number.isNaN(value) ? null : value;
  return tableOf([...series.keys()], {
    date: (day) => isoDate(first + day),
    runs: (day) => series[day],
    trend: (day) => known(trend[day]),
    season: (day) => season[day],
    residual: (day) => known(residual[day]),
  });
}

function daysToForecast(last: number, dates: string[]): number[] {
  if (dates.length === 0) return DAYS_AHEAD.map((days) => last + days);
  return dates.map(dayNumber).map((day) => {
    if (day > last) return day;
    throw new UsageError(
      `${isoDate(day)} is not after the last innings, on ${isoDate(last)}; ` +
        "to forecast it, end the career earlier with --to (option to).",
    );
  });
}

function notesOn(trials: Trial[], best: Trial, cut: Cut, period: number): string[] {
  const notes = [];
  if (trials.length < RUN_MODELS.length) {
    notes.push(
      `Holt-Winters is left out: a period of ${period} needs ${2 * period} days of innings ` +
        `before the hold-out, and there are ${cut.strict.series.length}. Give a shorter period.`,
    );
  }
  const gains = best.squaredErrors.map((error, i) => trials[0].squaredErrors[i] - error);
  if (best !== trials[0] && bootstrapMean(gains).low <= 0) {
    notes.push(`The lead of ${best.model} over the plain mean is within chance.`);
  }
  return notes;
}

/**
 * Scores Holt-Winters and three baselines on the end of a career, then refits them to all of it.
 *
 * @example cricket.forecastRuns(kohli, { dates: ["2020-03-12"] }).forecasts
 */
export function forecastRuns(career: Career, options?: RunForecastOptions): RunForecast {
  const { dates, period, holdout } = parseOptions(runForecastOptions, options);
  const { first, ...past } = battingHistory(career);
  const last = first + past.series.length - 1;
  const days = daysToForecast(last, dates).map((day) => day - first);
  const cut = cutCareer(past, holdout);
  if (cut.usual.scores.length < LEAST_EARLIER_INNINGS || cut.heldInnings.length === 0) {
    throw new DugoutError(
      `${career.name} has ${past.scores.length} innings, too few for a forecast: it takes ` +
        `${LEAST_EARLIER_INNINGS} before the hold-out and one within it.`,
    );
  }
  const trials = RUN_MODELS
    .filter((model) => model !== "holt_winters" || cut.strict.series.length >= 2 * period)
    .map((model) => tryModel(model, cut, period));
  const best = trials.reduce((a, b) => b.rmseStrict < a.rmseStrict ? b : a);
  const final = trials.map(({ model }) => ({ model, fitted: fitModel(model, past, period) }));
  const predictions = (days: number[], models: typeof final): ColumnTable =>
    fromRows(
      days.flatMap((day) =>
        models.map(({ model, fitted }) => ({
          date: isoDate(first + day),
          model,
          ...fitted.at(day),
        }))
      ),
    );
  return {
    career,
    period,
    holdout: {
      from: isoDate(first + cut.day),
      to: isoDate(last),
      days: cut.heldDays.length,
      innings: cut.heldInnings.length,
    },
    scores: tableOf(trials, {
      model: (trial) => trial.model,
      rmse_daily: (trial) => trial.rmseDaily,
      rmse_innings: (trial) => trial.rmseInnings,
      rmse_strict: (trial) => trial.rmseStrict,
      coverage: (trial) => trial.coverage,
    }),
    recommended: best.model,
    forecasts: predictions(days, final),
    interval: INTERVAL,
    parameters: Object.fromEntries(final.map(({ model, fitted }) => [model, fitted.parameters])),
    backtest: predictions(cut.heldDays.map(({ day }) => day), trials),
    notes: notesOn(trials, best, cut, period),
  };
}
