import * as Plot from "@observablehq/plot";
import type { Season } from "../../football/season.ts";
import { matchRatingLeaders, ratingLeaders } from "../../football/stats/leaders.ts";
import { trendOf, type TrendPoint } from "../../football/stats/trends.ts";
import { DAY_MS } from "../../io/tables/dates.ts";
import { emptyFigure, type Figure, figure } from "../kit/figure.ts";
import { END_LABEL_GAP, endLabels } from "../kit/labels.ts";
import type { LegendItem } from "../kit/legend.ts";
import { twoLines, widest } from "../kit/text.ts";
import { COLORS } from "../kit/theme.ts";
import { labelledPlayers, type Names } from "../../football/stats/short_names.ts";
import { type RatingTrendOptions, ratingTrendOptions } from "./options.ts";
import { NO_MATCHES, seasonChart } from "./scope.ts";

type Point = TrendPoint & { player: string };

const TITLE = "Rating trend";
const LEADERS = 3;
const USUAL_WINDOW = 5;
/** With fewer matches than this, smoothing would leave next to nothing of a trend. */
const LONG_SEASON = 12;
/** Under this width, names beside the lines would leave the lines no room. */
const NARROW = 480;

const SCALES = {
  core: {
    top: 1,
    axis: "Rating (0 to 1)",
    what: "Rating after each match",
    leaders: ratingLeaders,
  },
  match: {
    top: 10,
    axis: "Match rating (out of 10)",
    what: "Rating of each match, from action values",
    leaders: matchRatingLeaders,
  },
};
type Scale = typeof SCALES.core;

const MARKER_KEY: LegendItem[] = [
  { label: "Match", color: COLORS.muted, shape: "ring" },
  { label: "Match with a goal", color: COLORS.muted, shape: "dot" },
];

function markerMarks(points: Point[]): Plot.Markish {
  const dot = {
    x: "kickoff",
    y: "rating",
    r: 3,
    stroke: "player",
    strokeWidth: 1,
    title: ({ player, match, rating }: Point) => `${player}: ${rating.toFixed(3)} after ${match}`,
  };
  return [
    Plot.dot(points.filter(({ goals }) => goals === 0), {
      ...dot,
      fill: COLORS.background,
      strokeOpacity: 0.7,
    }),
    Plot.dot(points.filter(({ goals }) => goals > 0), { ...dot, fill: "player", opacity: 0.85 }),
  ];
}

/** At least a tenth of the scale, so that a few close ratings do not look far apart. */
function ratingDomain(points: Point[], top: number): number[] {
  const ratings = points.map(({ rating }) => rating);
  const [low, high] = [Math.min(...ratings), Math.max(...ratings)];
  const pad = Math.max(0, top / 10 - (high - low)) / 2;
  return [Math.max(0, low - pad), Math.min(top, high + pad)];
}

function trendPlot(
  lines: Point[][],
  markers: boolean,
  width: number,
  scale: Scale,
): Plot.PlotOptions {
  const points = lines.flat();
  const times = points.map(({ kickoff }) => +kickoff);
  const [first, last] = [Math.min(...times), Math.max(...times)];
  // Around a single day, the axis would count hours.
  const pad = Math.max(0, 8 * DAY_MS - (last - first)) / 2;
  const ends = width < NARROW ? [] : lines.map((line) => {
    const { kickoff, smoothed, player } = line.at(-1)!;
    return { x: kickoff, y: smoothed, text: twoLines(player, 115, { bold: true }), color: player };
  });
  const curve = Plot.line(points, {
    x: "kickoff",
    y: "smoothed",
    z: "player",
    stroke: "player",
    strokeWidth: 2.5,
    curve: "monotone-x",
  });
  const dots = markers ? markerMarks(points) : null;
  // Dots belong on top of a line that runs through them, but would break up a smoothed one.
  const isSmoothed = points.some(({ rating, smoothed }) => rating !== smoothed);
  return {
    marginRight: widest(ends.map(({ text }) => text), { bold: true }) + END_LABEL_GAP,
    x: { type: "utc", domain: [first - pad, last + pad], label: null, inset: 8, ticks: width / 90 },
    y: {
      label: scale.axis,
      grid: true,
      nice: true,
      ticks: 6,
      domain: ratingDomain(points, scale.top),
    },
    color: { domain: lines.map(([{ player }]) => player) },
    marks: [
      isSmoothed ? [dots, curve] : [curve, dots],
      endLabels(ends, { bold: true }),
    ],
  };
}

/** Players' ratings from match to match. With no players, the three with the best mean rating. */
export function ratingTrend(
  season: Season,
  players: Names = [],
  given: RatingTrendOptions = {},
): Figure {
  const { data, options } = seasonChart(season, ratingTrendOptions, given);
  const scale = SCALES[options.rating];
  const named = labelledPlayers(data, players);
  const chosen = named.length > 0
    ? named
    : labelledPlayers(data, scale.leaders(data).slice(0, LEADERS));
  const matchesOf = (id: number) => data.ratings.careers.get(id)?.ratings.length ?? 0;
  const isLong = chosen.some(({ id }) => matchesOf(id) >= LONG_SEASON);
  const { smooth = isLong ? USUAL_WINDOW : 1, markers } = options;
  const idle = chosen.filter(({ id }) => matchesOf(id) === 0).map(({ label }) => label);
  const note = idle.length > 0 ? `No rated match for ${idle.join(", ")}.` : "";
  const lines = chosen.filter(({ id }) => matchesOf(id) > 0).map(({ id, label }) =>
    trendOf(data, id, smooth, options.rating).map((point) => ({ ...point, player: label }))
  );
  if (lines.length === 0) return emptyFigure(TITLE, note || NO_MATCHES, options);
  const smoothing = smooth > 1 ? `; lines are a centred mean of ${smooth} matches` : "";
  return figure({
    title: named.length > 0 ? TITLE : `${TITLE} of the best-rated regulars`,
    subtitle: `${scale.what}${smoothing}. ${note}`,
    legend: [{ scale: "color", shape: "line" }, ...markers ? MARKER_KEY : []],
    plot: (width) => trendPlot(lines, markers, width, scale),
  }, options);
}
