import * as Plot from "@observablehq/plot";
import { restEffect as effectTable } from "../../basketball/effect.ts";
import type { League } from "../../basketball/league.ts";
import { type Selection, selectionOptions } from "../../basketball/options.ts";
import { only, parseOptions } from "../../options/parse.ts";
import { type ChartOptions, emptyFigure, type Figure, figure } from "../kit/figure.ts";
import { widest } from "../kit/text.ts";
import { COLORS, HALO, REFERENCE_LINE } from "../kit/theme.ts";
import { restEffectOptions } from "./options.ts";
import { scopeOf } from "./scope.ts";

const TITLE = "What rest is worth";
const LABELS: Record<string, string> = {
  back_to_back: "Back-to-back",
  three_in_four: "Third game in\nfour nights",
  home: "Home court\n(against neutral)",
  travel_1000_km: "Each 1,000 km\ntravelled",
  time_zone_east: "Each time zone\neastwards",
  time_zone_west: "Each time zone\nwestwards",
};

/** One row of a plot of effects. */
interface Effect {
  y: string;
  effect: number;
  low: number;
  high: number;
  raw?: number;
}

/** Effects with their intervals, and under each its `raw` gap if it has one. */
export function effectPlot(rows: Effect[], label: string, width: number): Plot.PlotOptions {
  const signed = ({ effect }: Effect): string =>
    `${effect < 0 ? "−" : "+"}${Math.abs(effect).toFixed(1)}`;
  const withRaw = rows.filter(({ raw }) => raw !== undefined);
  return {
    height: 60 + 56 * rows.length,
    marginTop: 8,
    marginLeft: widest(rows.map(({ y }) => y)) + 14,
    x: { label, grid: true, nice: true, inset: 12, ticks: width / 90 },
    y: { type: "band", domain: rows.map(({ y }) => y), label: null },
    marks: [
      Plot.ruleX([0], REFERENCE_LINE),
      Plot.dot(withRaw, { x: "raw", y: "y", r: 4, dy: 13, stroke: COLORS.muted }),
      Plot.ruleY(rows, { x1: "low", x2: "high", y: "y", stroke: COLORS.primary, strokeWidth: 2 }),
      Plot.dot(rows, { x: "effect", y: "y", r: 5, fill: COLORS.primary }),
      Plot.text(rows, { x: "effect", y: "y", text: signed, dy: -15, fill: COLORS.ink, ...HALO }),
    ],
  };
}

/** The effect of rest and travel on the win rate with strength and venue held fixed, beside the raw gap. */
export function restEffect(league: League, given?: ChartOptions & Selection): Figure {
  const options = parseOptions(restEffectOptions, given);
  const table = effectTable(league, only(selectionOptions, options)).objects() as Record<
    string,
    number
  >[];
  const rows = table.filter(({ win_rate }) => win_rate !== null).map((row) => ({
    y: LABELS[row.factor],
    raw: 100 * row.raw_win_rate,
    effect: 100 * row.win_rate,
    low: 100 * row.win_rate_low,
    high: 100 * row.win_rate_high,
  }));
  if (rows.length === 0) return emptyFigure(TITLE, "There are too few games to tell.", options);
  return figure({
    title: TITLE,
    subtitle: `${scopeOf(league, options)}. Adjusted effects hold both ` +
      "teams' strength, the venue and back-to-backs fixed. Lines are 95% intervals.",
    credit: league.credit,
    legend: [
      { label: "Adjusted", color: COLORS.primary, shape: "dot" },
      { label: "Raw gap", color: COLORS.muted, shape: "ring" },
    ],
    plot: (width) => effectPlot(rows, "Wins in 100 games", width),
  }, options);
}
