import * as Plot from "@observablehq/plot";
import type { Season } from "../../football/season.ts";
import { topScorer } from "../../football/stats/leaders.ts";
import { densityOf, touchesOf } from "../../football/stats/places.ts";
import { counted } from "../../io/words.ts";
import { emptyFigure, type Figure, figure } from "../kit/figure.ts";
import { pitchPlot } from "../kit/pitch.ts";
import { COLORS, SEQUENTIAL } from "../kit/theme.ts";
import { type MatchOptions, matchOptions } from "./options.ts";
import { leader, NO_MATCHES, pitchScope, seasonChart } from "./scope.ts";

/** Cells of about 1.5 m square, and a blur of about 4 m. */
const GRID = { columns: 70, rows: 45, blur: 2.7 };
const SHADES = 12;
/** Up to this many touches are also drawn singly, since so few make a rough map. */
const FEW = 150;

/** Where a player or team had the ball in open play. By default the top scorer. */
export function touchHeatmap(
  season: Season,
  playerOrTeam?: string | number,
  given: MatchOptions = {},
): Figure {
  const { data, options } = seasonChart(season, matchOptions, given);
  const asked = playerOrTeam ?? leader("player", topScorer(data));
  if (asked === undefined) return emptyFigure("Touches", NO_MATCHES, options);
  const { subject, matches, name, when } = pitchScope(data, asked, options);
  const title = `${name}: touches`;
  const touches = touchesOf(data, subject, matches);
  if (touches.length === 0) return emptyFigure(title, `No touches in ${when}.`, options);
  const density = densityOf(touches, GRID);
  const peak = Math.max(...density);
  const isFew = touches.length <= FEW;
  const under = Plot.contour(density, {
    ...{ width: GRID.columns, height: GRID.rows, x1: 0, x2: 100, y1: 0, y2: 100 },
    fill: Plot.identity,
    thresholds: Array.from({ length: SHADES }, (_, shade) => peak * shade / SHADES),
  });
  const dots = { x: "x", y: "y", r: 2.5, fill: COLORS.ink, stroke: "white", strokeWidth: 0.6 };
  return figure({
    title,
    subtitle: `${when}: ${counted(touches.length, "touch", "touches")} in open play, ` +
      "attacking from left to right.",
    legend: [
      {
        scale: "color",
        label: "Against an even spread",
        format: (times: number) => `${+times.toFixed(1)}×`,
      },
      ...isFew ? [{ label: "Touch", color: COLORS.ink, shape: "dot" } as const] : [],
    ],
    plot: (width) => ({
      ...pitchPlot(width, { under, over: isFew ? Plot.dot(touches, dots) : null }),
      color: { ...SEQUENTIAL, domain: [0, peak] },
    }),
  }, options);
}
