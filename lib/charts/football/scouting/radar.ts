import * as Plot from "@observablehq/plot";
import type { Season } from "../../../football/season.ts";
import type { Comparison } from "../../../football/stats/scouting/compare.ts";
import type { Names } from "../../../football/stats/short_names.ts";
import type { Figure } from "../../kit/figure.ts";
import { COLORS, FONT_SIZE, HALO, PALETTE } from "../../kit/theme.ts";
import { comparisonFigure, scoreColor } from "./comparison.ts";
import { Dial, shape } from "./dial.ts";
import type { ComparisonOptions } from "./options.ts";

const RINGS = [100, 75, 50, 25, 0];

function radarPlot(comparison: Comparison, width: number): Plot.PlotOptions {
  const { players, metrics, scores } = comparison;
  const dial = new Dial(comparison, width);
  const corners = scores.filter(({ percentile }) => percentile !== null).map((score) => ({
    player: score.player,
    color: scoreColor(comparison, score),
    ...dial.spot(metrics.indexOf(score.metric) + 0.5, dial.radius(score.percentile!)),
  }));
  return dial.plot([
    RINGS.map((at, i) =>
      dial.ring(at, { fill: i % 2 ? COLORS.background : COLORS.wash, stroke: "none" })
    ),
    metrics.map((_, m) =>
      shape([dial.inner, dial.outer].map((radius) => dial.spot(m + 0.5, radius)), {
        stroke: COLORS.faint,
        strokeWidth: 0.5,
      })
    ),
    players.map((line, i) =>
      shape(corners.filter(({ player }) => player === line.player), {
        fill: PALETTE[i],
        fillOpacity: 0.36 / players.length ** 1.5,
        stroke: PALETTE[i],
        strokeWidth: 2.5,
      })
    ),
    corners.map(({ x, y, color }) => Plot.dot([0], { x, y, r: 4.5, fill: color })),
    Plot.text(RINGS, {
      x: 0,
      y: (at) => -dial.radius(at),
      fill: COLORS.muted,
      fontSize: FONT_SIZE.small,
      ...HALO,
    }),
  ]);
}

/** Up to four players' percentiles as outlines. By default the top scorer's. */
export function radar(season: Season, players?: Names, options: ComparisonOptions = {}): Figure {
  const style = { name: "A radar", mostPlayers: 4, fewestMetrics: 3, leastWidth: 700 };
  return comparisonFigure({ ...style, plot: radarPlot }, season, players, options);
}
