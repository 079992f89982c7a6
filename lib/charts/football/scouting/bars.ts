import * as Plot from "@observablehq/plot";
import type { Season } from "../../../football/season.ts";
import type { Comparison, Score } from "../../../football/stats/scouting/compare.ts";
import { written } from "../../../football/stats/scouting/metrics.ts";
import type { Names } from "../../../football/stats/short_names.ts";
import type { Figure } from "../../kit/figure.ts";
import { twoLines, widest } from "../../kit/text.ts";
import { COLORS, PALETTE, REFERENCE_LINE } from "../../kit/theme.ts";
import { comparisonFigure, metricLabel, scoreColor } from "./comparison.ts";
import type { ComparisonOptions } from "./options.ts";

const BAR_HEIGHT = 15;
const METRIC_GAP = 13;
const AXIS_HEIGHT = 44;

function barsPlot(comparison: Comparison, width: number): Plot.PlotOptions {
  const { players, metrics, scores } = comparison;
  const labels = new Map(metrics.map((one) => [one.name, twoLines(metricLabel(one), width / 4)]));
  const figure = ({ metric, value }: Score) => written(metric, value);
  const row = { fy: ({ metric }: Score) => metric.name, y: "player" };
  const pitch = BAR_HEIGHT * players.length + METRIC_GAP;
  return {
    height: pitch * metrics.length + AXIS_HEIGHT,
    marginTop: 2,
    marginLeft: widest(labels.values()) + 14,
    marginRight: widest(scores.map(figure)) + 12,
    x: { domain: [0, 100], label: "Percentile", ticks: [0, 25, 50, 75, 100] },
    y: { domain: players.map(({ player }) => player), axis: null, padding: 0.1 },
    fy: {
      domain: [...labels.keys()],
      axis: "left",
      label: null,
      tickFormat: (name) => labels.get(name),
      padding: METRIC_GAP / pitch,
    },
    color: { type: "identity" },
    marks: [
      Plot.barX(scores, { ...row, x1: 0, x2: 100, fill: COLORS.wash }),
      Plot.barX(scores, { ...row, x: "percentile", fill: (s) => scoreColor(comparison, s) }),
      Plot.ruleX([50], REFERENCE_LINE),
      Plot.text(scores, {
        ...row,
        x: 100,
        text: figure,
        textAnchor: "start",
        dx: 8,
      }),
    ],
  };
}

/** Up to eight players' percentiles as bars, with their own figures. By default the top scorer's. */
export function bars(season: Season, players?: Names, options: ComparisonOptions = {}): Figure {
  const style = { name: "A chart of bars", mostPlayers: PALETTE.length, fewestMetrics: 1 };
  return comparisonFigure({ ...style, leastWidth: 0, plot: barsPlot }, season, players, options);
}
