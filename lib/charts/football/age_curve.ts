import * as Plot from "@observablehq/plot";
import type { Season } from "../../football/season.ts";
import {
  ageBand,
  type AgedPlayer,
  agedPlayers,
  type BandPoint,
} from "../../football/stats/age_band.ts";
import { counted } from "../../io/words.ts";
import { emptyFigure, type Figure, figure } from "../kit/figure.ts";
import { type ChartOptions, chartOptions } from "../kit/options.ts";
import { pointLabels } from "../kit/labels.ts";
import { twoLines } from "../kit/text.ts";
import { COLORS } from "../kit/theme.ts";
import { labelledPlayers, type Names } from "../../football/stats/short_names.ts";
import { seasonChart } from "./scope.ts";

const TITLE = "Rating by age";
const NO_AGES = "Too few birth dates to fit a curve. They come from the roster.";
const BAND_OPACITY = 0.22;
const MARKED_RADIUS = 5.5;

/** Where the curve peaks, if it does so among the ages that were seen. */
function peakNote(
  { linear, quadratic }: NonNullable<Season["ageCurve"]>,
  band: BandPoint[],
): string {
  const peak = -linear / (2 * quadratic);
  const isSeen = quadratic < 0 && peak > band[0].age && peak < band.at(-1)!.age;
  return isSeen ? `peaks at ${peak.toFixed(1)}` : "has no peak among these ages";
}

function agePlot(
  everyone: AgedPlayer[],
  band: BandPoint[],
  marked: (AgedPlayer & { label: string })[],
): Plot.PlotOptions {
  const at = { x: "meanAge", y: "meanRating" };
  const labels = marked.map(({ meanAge, meanRating, label }) => (
    { x: meanAge, y: meanRating, text: twoLines(label, 120), radius: MARKED_RADIUS }
  ));
  const r = ({ ages }: AgedPlayer) => ages.length;
  return {
    x: { label: "Age (years)", inset: 8 },
    y: { label: "Rating (0 to 1)", grid: true, nice: true, ticks: 6 },
    r: { range: [0, 4.5] },
    marks: [
      Plot.dot(everyone, { ...at, r, fill: COLORS.faint, fillOpacity: 0.6 }),
      Plot.areaY(band, {
        x: "age",
        y1: "low",
        y2: "high",
        fill: COLORS.primary,
        fillOpacity: BAND_OPACITY,
      }),
      Plot.line(band, { x: "age", y: "rating", stroke: COLORS.primary, strokeWidth: 2.5 }),
      Plot.dot(marked, { ...at, r: MARKED_RADIUS, fill: COLORS.accent, stroke: COLORS.background }),
      pointLabels(labels, { bold: true }),
    ],
  };
}

/** The season's age curve with its 95% band, over a dot for each player. `players` are named. */
export function ageCurve(
  season: Season,
  players: Names = [],
  given: ChartOptions = {},
): Figure {
  const { data, options } = seasonChart(season, chartOptions, given);
  const named = labelledPlayers(data, players);
  if (!season.ageCurve) return emptyFigure(TITLE, NO_AGES, options);
  const everyone = agedPlayers(data);
  const band = ageBand(data, everyone);
  const marked = named.flatMap(({ id, label }) =>
    everyone.filter((player) => player.id === id).map((player) => ({ ...player, label }))
  );
  const missing = named.filter(({ id }) => !marked.some((player) => player.id === id))
    .map(({ label }) => label).join(", ");
  const appearances = everyone.reduce((sum, { ages }) => sum + ages.length, 0);
  return figure({
    title: TITLE,
    subtitle:
      `Over ${counted(appearances, "appearance")} by ${counted(everyone.length, "player")}` +
      `, the curve ${peakNote(season.ageCurve, band)}. It compares the players who were picked ` +
      "at each age, so it does not show how any one of them ages." +
      (missing && ` No age or no rated match for ${missing}.`),
    legend: [
      { label: "Quadratic fit", color: COLORS.primary, shape: "line" },
      { label: "95% band, resampling players", color: COLORS.primary, opacity: BAND_OPACITY },
      { label: "A player's mean, sized by matches", color: COLORS.faint, shape: "dot" },
    ],
    plot: agePlot(everyone, band, marked),
  }, options);
}
