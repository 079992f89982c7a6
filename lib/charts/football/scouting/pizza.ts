import * as Plot from "@observablehq/plot";
import type { Season } from "../../../football/season.ts";
import type { Comparison } from "../../../football/stats/scouting/compare.ts";
import type { Names } from "../../../football/stats/short_names.ts";
import type { Figure } from "../../kit/figure.ts";
import { COLORS, REFERENCE_LINE } from "../../kit/theme.ts";
import { comparisonFigure, scoreColor } from "./comparison.ts";
import { Dial, shape } from "./dial.ts";
import type { ComparisonOptions } from "./options.ts";

const BADGE = 11;
/** Of a metric's share of the circle, on either side of its slices. */
const GAP = 0.035;

function pizzaPlot(comparison: Comparison, width: number): Plot.PlotOptions {
  const { players: { length: count }, metrics, scores } = comparison;
  const dial = new Dial(comparison, width);
  const slice = (from: number, to: number, percentile: number, fill: string) =>
    shape([...dial.arc(from, to, dial.radius(percentile)), ...dial.arc(to, from, dial.inner)], {
      fill,
      stroke: COLORS.background,
      strokeWidth: 1,
    });
  const share = (1 - 2 * GAP) / count;
  // Nearer the middle than this, neighbours' badges would overlap.
  const roomy = (BADGE + 0.5) * metrics.length / (Math.PI * share);
  const slices = scores.flatMap((score, i) => {
    const [from, { percentile }] = [Math.floor(i / count) + GAP + share * (i % count), score];
    if (percentile === null) return [];
    const tip = Math.min(dial.outer - BADGE - 3, Math.max(roomy, dial.radius(percentile)));
    const color = scoreColor(comparison, score);
    return { from, percentile, color, ...dial.spot(from + share / 2, tip) };
  });
  const badged = roomy < dial.outer ? slices : [];
  return dial.plot([
    metrics.map((_, m) => slice(m + GAP, m + 1 - GAP, 100, COLORS.wash)),
    [25, 75].map((at) => dial.ring(at, { stroke: COLORS.background, strokeWidth: 1.5 })),
    slices.map(({ from, percentile, color }) => slice(from, from + share, percentile, color)),
    dial.ring(50, { ...REFERENCE_LINE, strokeWidth: 1, strokeOpacity: 0.7 }),
    badged.map(({ x, y, color }) =>
      Plot.dot([0], { x, y, r: BADGE, fill: COLORS.background, stroke: color, strokeWidth: 1.8 })
    ),
    Plot.text(badged, {
      x: "x",
      y: "y",
      text: ({ percentile }) => percentile.toFixed(0),
      fontSize: 10.5,
      fontWeight: "bold",
    }),
  ]);
}

/** Up to three players' percentiles as slices, side by side in each metric. By default the top scorer's. */
export function pizza(season: Season, players?: Names, options: ComparisonOptions = {}): Figure {
  const style = { name: "A pizza", mostPlayers: 3, fewestMetrics: 3, leastWidth: 700 };
  return comparisonFigure({ ...style, plot: pizzaPlot }, season, players, options);
}
