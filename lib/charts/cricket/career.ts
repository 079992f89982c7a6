/** Charts of one player's career. */
import * as Plot from "@observablehq/plot";
import type { z } from "zod";
import type { Career } from "../../cricket/careers/career.ts";
import { careerLabel } from "../../cricket/careers/label.ts";
import { dismissals, form, splits } from "../../cricket/careers/tables.ts";
import type { Split } from "../../cricket/options.ts";
import { counted, percent } from "../../io/words.ts";
import { parseOptions } from "../../options/parse.ts";
import { type ChartOptions, emptyFigure, type Figure, figure } from "../kit/figure.ts";
import { chartOptions } from "../kit/options.ts";
import { truncate, widest } from "../kit/text.ts";
import { COLORS, HALO, REFERENCE_LINE } from "../kit/theme.ts";
import { battingFormOptions, splitAveragesOptions } from "./options.ts";

interface Bar {
  name: string;
  value: number;
  text: string;
}

const BAR_HEIGHT = 28;
const MOST_BARS = 20;

function nothing(career: Career, title: string, lack: string, options: ChartOptions): Figure {
  return emptyFigure(title, `${career.name} ${lack} in this data.`, {
    credit: career.credit,
    ...options,
  });
}

function barPlot(
  bars: Bar[],
  x: Plot.ScaleOptions,
  width: number,
  rule?: number,
): Plot.PlotOptions {
  const short = (name: string): string => truncate(name, 0.35 * width);
  return {
    height: 56 + BAR_HEIGHT * bars.length,
    marginTop: 8,
    marginLeft: widest(bars.map(({ name }) => short(name))) + 14,
    marginRight: widest(bars.map(({ text }) => text)) + 12,
    x: { grid: true, ticks: width / 120, ...x },
    y: {
      type: "band",
      domain: bars.map(({ name }) => name),
      label: null,
      tickSize: 0,
      tickFormat: short,
    },
    marks: [
      Plot.barX(bars, { x: "value", y: "name", fill: COLORS.primary }),
      Plot.ruleX(rule === undefined ? [] : [rule], REFERENCE_LINE),
      Plot.text(bars, {
        x: "value",
        y: "name",
        text: "text",
        textAnchor: "start",
        dx: 6,
        ...HALO,
        fill: COLORS.ink,
      }),
    ],
  };
}

/** The share of each way in which a batter got out. */
export function dismissalShares(career: Career, given?: ChartOptions): Figure {
  const options = parseOptions(chartOptions, given);
  const title = `${careerLabel(career)}: dismissals`;
  const rows = dismissals(career).objects() as {
    dismissal: string;
    count: number;
    share: number;
  }[];
  if (rows.length === 0) return nothing(career, title, "is never out", options);
  const bars = rows.map(({ dismissal, count, share }) => ({
    name: dismissal,
    value: share,
    text: `${percent(share, 1)} (${count})`,
  }));
  const { innings, not_outs } = career.batting;
  return figure({
    title,
    subtitle: `Out ${counted(innings - not_outs, "time")} in ${innings} innings.`,
    credit: career.credit,
    plot: (width) => barPlot(bars, { label: "Share of dismissals", tickFormat: "~%" }, width),
  }, options);
}

/** The batting or bowling average against each opponent, or by another split. */
export function splitAverages(
  career: Career,
  split?: Split,
  given?: z.input<typeof splitAveragesOptions>,
): Figure {
  const options = parseOptions(splitAveragesOptions, { by: split, ...given });
  const { by, discipline } = options;
  const title = `${careerLabel(career)}: ${discipline} by ${by}`;
  const table = splits(career, by, discipline);
  const rows = table.objects() as {
    average: number | null;
    innings: number;
    also_spelt?: string;
  }[];
  if (rows.length === 0) return nothing(career, title, `has no ${discipline} innings`, options);
  // Years, positions and innings are few, and leaving some out would break their order.
  const shown = by === "opponent" || by === "ground" ? rows.slice(0, MOST_BARS) : rows;
  const none = discipline === "batting" ? "never out" : "no wicket";
  const bars = shown.map(({ average, innings }, i) => ({
    name: String(table.get(table.columnName(0), i) ?? "unknown"),
    value: average ?? 0,
    text: `${average?.toFixed(1) ?? none} (${innings})`,
  }));
  const joined = shown.some(({ also_spelt }) => also_spelt)
    ? " A ground's spellings count as one."
    : "";
  const overall = career[discipline].average ?? undefined;
  const cut = shown.length < rows.length ? ` The ${MOST_BARS} most played of ${rows.length}.` : "";
  return figure({
    title,
    subtitle: `Average, with the number of innings in brackets.${cut}${joined}`,
    credit: career.credit,
    legend: overall
      ? [{ label: `Career: ${overall.toFixed(1)}`, color: COLORS.muted, shape: "dash" }]
      : [],
    plot: (width) => barPlot(bars, { label: "Runs a wicket" }, width, overall),
  }, options);
}

/** A box plot of the runs that a bowler conceded, for each number of wickets that he took. */
export function runsByWickets(career: Career, given?: ChartOptions): Figure {
  const options = parseOptions(chartOptions, given);
  const title = `${careerLabel(career)}: runs conceded by wickets taken`;
  const spells = career.innings.bowling;
  if (spells.length === 0) return nothing(career, title, "does not bowl", options);
  const hauls = Map.groupBy(spells, ({ wickets }) => wickets);
  const domain = Array.from({ length: Math.max(...hauls.keys()) + 1 }, (_, wickets) => wickets);
  return figure({
    title,
    subtitle: `${counted(career.bowling.wickets, "wicket")} in ${spells.length} innings. ` +
      "A box holds the middle half of the innings, and its line is the median.",
    credit: career.credit,
    plot: {
      marginBottom: 58,
      x: {
        type: "band",
        domain,
        padding: 0.35,
        label: "Wickets in the innings (number of innings)",
        tickFormat: (wickets: number) => `${wickets}\n(${hauls.get(wickets)?.length ?? 0})`,
      },
      y: { label: "Runs conceded", grid: true, zero: true, nice: true },
      marks: [
        Plot.boxY(spells, { x: "wickets", y: "runs", fill: "#c9e2f0", stroke: COLORS.primary }),
      ],
    },
  }, options);
}

/** Every score in order, with the average of the latest `window` innings and of the career so far. */
export function battingForm(career: Career, given?: z.input<typeof battingFormOptions>): Figure {
  const { window, ...options } = parseOptions(battingFormOptions, given);
  const title = `${careerLabel(career)}: form`;
  const rows = form(career, "batting", window).objects() as { date: string; out: boolean }[];
  if (rows.length === 0) return nothing(career, title, "does not bat", options);
  const x = (_: unknown, i: number): number => i + 1;
  const years = [rows[0], rows.at(-1)!].map(({ date }) => date.slice(0, 4));
  return figure({
    title,
    subtitle: `${rows.length} innings, ${[...new Set(years)].join(" to ")}.`,
    credit: career.credit,
    legend: [
      { label: "Out", color: COLORS.faint, shape: "dot" },
      { label: "Not out", color: COLORS.muted, shape: "ring" },
      { label: `Average of the last ${window}`, color: COLORS.accent, shape: "line" },
      { label: "Career average", color: COLORS.primary, shape: "line" },
    ],
    plot: (width) => ({
      x: {
        label: "Innings",
        inset: 6,
        tickFormat: "d",
        ticks: Math.min(rows.length - 1, width / 80) || 1,
      },
      y: { label: "Runs", grid: true, zero: true, nice: true },
      marks: [
        Plot.dot(rows, {
          ...{ x, y: "runs", r: 2.5, strokeWidth: 1 },
          fill: ({ out }) => out ? COLORS.faint : COLORS.background,
          stroke: ({ out }) => out ? COLORS.faint : COLORS.muted,
        }),
        Plot.line(rows, { x, y: "form_average", stroke: COLORS.accent }),
        Plot.line(rows, { x, y: "career_average", stroke: COLORS.primary, strokeWidth: 2.5 }),
      ],
    }),
  }, options);
}
