import * as Plot from "@observablehq/plot";
import type { Season } from "../../football/season.ts";
import { topScorer } from "../../football/stats/leaders.ts";
import { touchesOf } from "../../football/stats/places.ts";
import { counted } from "../../io/words.ts";
import { emptyFigure, type Figure } from "../kit/figure.ts";
import { pitchFigure } from "../kit/pitch.ts";
import { attackArrow } from "../kit/pitch_plot.ts";
import { COLORS, SEQUENTIAL } from "../kit/theme.ts";
import { HEAT_STYLES } from "./heat.ts";
import { type TouchHeatmapOptions, touchHeatmapOptions } from "./options.ts";
import { leader, NO_MATCHES, pitchScope, seasonChart } from "./scope.ts";

/** Up to this many touches are also drawn singly, since so few make a rough map. */
const FEW = 150;
const DOT = { r: 2.5, fill: COLORS.ink, stroke: COLORS.background, strokeWidth: 0.6 };

/** Where a player or team had the ball in open play. By default the top scorer. */
export function touchHeatmap(
  season: Season,
  playerOrTeam?: string | number,
  given: TouchHeatmapOptions = {},
): Figure {
  const { data, options } = seasonChart(season, touchHeatmapOptions, given);
  const asked = playerOrTeam ?? leader("player", topScorer(data));
  if (asked === undefined) return emptyFigure("Touches", NO_MATCHES, options);
  const { subject, matches, name, when, sides } = pitchScope(data, asked, options);
  const title = `${name}: touches`;
  const touches = touchesOf(data, subject, matches);
  if (touches.length === 0) return emptyFigure(title, `No touches in ${when}.`, options);
  const { peak, key, under, over } = HEAT_STYLES[options.style](touches);
  const dots = touches.length <= FEW && options.style === "smooth"
    ? Plot.dot(touches, { x: "x", y: "y", ...DOT })
    : null;
  return pitchFigure({
    title,
    subtitle: `${when}: ${counted(touches.length, "touch", "touches")} in open play.`,
    sides,
    legend: [key, ...dots ? [{ label: "Touch", color: COLORS.ink, shape: "dot" } as const] : []],
    color: { ...SEQUENTIAL, domain: [0, peak] },
    layers: (_, view) => ({ under, over: [attackArrow(view), over, dots] }),
  }, options);
}
