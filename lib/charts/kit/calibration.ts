import * as Plot from "@observablehq/plot";
import { UsageError } from "../../io/errors.ts";
import { parseOptions } from "../../options/parse.ts";
import { wilson } from "../../stats/intervals.ts";
import type { CalibrationBin } from "../../stats/scoring.ts";
import { emptyFigure, type Figure, figure } from "./figure.ts";
import { type ChartOptions, chartOptions } from "./options.ts";
import { COLORS, REFERENCE_LINE } from "./theme.ts";

type Bin = CalibrationBin & { model?: string };

const TITLE = "Calibration";

function filledBins(table: Iterable<object>): Bin[] {
  const bins = [...table] as Bin[];
  const missing = ["predicted", "observed", "count"].find((key) => bins.some((b) => !(key in b)));
  if (missing) throw new UsageError(`A calibration table needs a "${missing}" column.`);
  const filled = bins.filter(({ count }) => count > 0);
  for (const value of filled.flatMap(({ predicted, observed }) => [predicted, observed])) {
    if (value >= 0 && value <= 1) continue;
    throw new UsageError(`A calibration table holds shares from 0 to 1, got ${value}.`);
  }
  return filled;
}

/**
 * How often things happened against how likely they were said to be, from a table or array of
 * bins: `predicted`, `observed`, `count` and, to compare several, `model`.
 *
 * ```ts
 * calibration([{ predicted: 0.2, observed: 0.25, count: 80 }], { credit: "Synthetic sample data" });
 * ```
 */
export function calibration(table: Iterable<object>, given: ChartOptions = {}): Figure {
  const options = parseOptions(chartOptions, given);
  const bins = filledBins(table).map((bin) => ({
    ...bin,
    ...wilson(bin.observed * bin.count, bin.count),
  }));
  if (bins.length === 0) return emptyFigure(TITLE, "There are no forecasts to check.", options);
  const models = [...new Set(bins.flatMap(({ model }) => model ?? []))];
  const color = models.length > 0 ? "model" : COLORS.primary;
  // Rare events, such as wickets, would otherwise huddle in one corner.
  const top = Math.min(1, 1.05 * Math.max(...bins.flatMap((bin) => [bin.predicted, bin.high])));
  const axis = { domain: [0, top], nice: true, grid: true, ticks: 6, tickFormat: "~%" };
  const at = { x: "predicted", y: "observed" };
  return figure({
    title: TITLE,
    subtitle: "Each dot is a bin of forecasts, sized by their number. " +
      "Bars are 95% intervals, taking forecasts as independent.",
    width: 600,
    legend: [
      { scale: "color", shape: "dot" },
      { label: "Perfect calibration", color: COLORS.muted, shape: "dash" },
    ],
    plot: (width) => ({
      height: width,
      marginRight: 22,
      x: { ...axis, label: "Forecast probability" },
      y: { ...axis, label: "Share that happened" },
      r: { range: [2, 8] },
      ...models.length > 0 && { color: { domain: models } },
      marks: [
        Plot.line([[0, 0], [top, top]], { ...REFERENCE_LINE, strokeWidth: 1 }),
        Plot.ruleX(bins, { x: at.x, y1: "low", y2: "high", stroke: color, strokeOpacity: 0.5 }),
        Plot.line(bins, { ...at, z: "model", stroke: color, sort: "predicted" }),
        Plot.dot(bins, { ...at, r: "count", fill: color, stroke: color }),
      ],
    }),
  }, options);
}
