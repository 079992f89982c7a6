/** Charts of a batter's runs in time. */
import * as Plot from "@observablehq/plot";
import type { z } from "zod";
import type { Career } from "../../cricket/careers/career.ts";
import { careerLabel } from "../../cricket/careers/label.ts";
import type { RunModel } from "../../cricket/forecast/models.ts";
import { decomposeRuns, type RunForecast } from "../../cricket/forecast/runs.ts";
import { parseOptions } from "../../options/parse.ts";
import { type ChartOptions, type Figure, figure } from "../kit/figure.ts";
import { chartOptions } from "../kit/options.ts";
import { COLORS, PALETTE, REFERENCE_LINE } from "../kit/theme.ts";
import { decompositionOptions } from "./options.ts";

const MODEL_NAMES: Record<RunModel, string> = {
  mean: "Mean",
  linear_trend: "Linear trend",
  random_walk: "Random walk",
  holt_winters: "Holt-Winters",
};
const PARTS = { runs: "Daily series", trend: "Trend", season: "Season", residual: "Residual" };

function day({ date }: { date: string }): Date {
  return new Date(date);
}

/** A batter's daily series above its trend, season and residual, all on one scale. */
export function runsDecomposition(
  career: Career,
  given?: z.input<typeof decompositionOptions>,
): Figure {
  const options = parseOptions(decompositionOptions, given);
  const days = decomposeRuns(career, options.period).objects();
  return figure({
    title: `${careerLabel(career)}: trend and season`,
    subtitle: "Scores are joined by straight lines to make a daily series. " +
      "The method finds a season in any series, so one is no proof of a cycle.",
    credit: career.credit,
    plot: (width) => ({
      height: 620,
      x: { type: "utc", label: null, ticks: width / 90 },
      y: { label: "Runs", grid: true, ticks: 4 },
      fy: { domain: Object.values(PARTS), axis: null, padding: 0.16 },
      marks: Object.entries(PARTS).map(([y, name]) => [
        Plot.ruleY([0], { fy: () => name, stroke: COLORS.faint }),
        Plot.line(days, { x: day, y, fy: () => name, stroke: COLORS.primary, strokeWidth: 1.2 }),
        Plot.text([name], {
          fy: () => name,
          frameAnchor: "top-right",
          dy: -12,
          fontWeight: "bold",
        }),
      ]),
    }),
  }, options);
}

/** Each model's forecast of the held-out days against the real innings, and the dates asked for. */
export function runsForecast(forecast: RunForecast, given?: ChartOptions): Figure {
  const options = parseOptions(chartOptions, given);
  const { career, holdout, recommended, interval } = forecast;
  const scores = forecast.scores.objects() as { model: RunModel; rmse_innings: number }[];
  const labels = new Map(scores.map(({ model, rmse_innings }) => [
    model,
    `${MODEL_NAMES[model]} (${rmse_innings.toFixed(1)})`,
  ]));
  const ahead = (forecast.forecasts.objects() as { model: RunModel }[])
    .filter(({ model }) => model === recommended);
  const at = { x: day, y: "runs" };
  return figure({
    title: `${careerLabel(career)}: run forecast`,
    subtitle: `The models were fitted up to the dashed line. In brackets: their RMSE on the ` +
      `${holdout.innings} real innings after it.`,
    credit: career.credit,
    legend: [
      { scale: "color", shape: "line", format: (model: RunModel) => labels.get(model)! },
      { label: "Innings", color: COLORS.faint, shape: "dot" },
      {
        label: `Refitted forecast (${MODEL_NAMES[recommended]}), with its ${
          100 * interval
        }% interval`,
        color: COLORS.ink,
        shape: "dot",
      },
    ],
    plot: (width) => ({
      x: { type: "utc", label: null, inset: 8, ticks: width / 90 },
      y: { label: "Runs", grid: true, zero: true, nice: true },
      color: { domain: [...labels.keys()], range: PALETTE },
      marks: [
        Plot.dot(career.innings.batting, { ...at, r: 2.3, fill: COLORS.faint }),
        Plot.ruleX([new Date(holdout.from)], REFERENCE_LINE),
        Plot.line(forecast.backtest.objects(), { ...at, stroke: "model", strokeWidth: 1.8 }),
        Plot.ruleX(ahead, { x: day, y1: "low", y2: "high", stroke: COLORS.ink }),
        Plot.dot(ahead, { ...at, fill: COLORS.ink }),
      ],
    }),
  }, options);
}
