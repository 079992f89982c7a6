import * as Plot from "@observablehq/plot";
import { messageOf, UsageError } from "../../io/errors.ts";
import { parseOptions } from "../../options/parse.ts";
import { numericColors } from "./color_scale.ts";
import { type Drawing, framed, headed, type Heading, PADDING } from "./frame.ts";
import { type Headline, headlineBlock } from "./headline.ts";
import type { Figure } from "./image.ts";
import { legendBlock, type LegendItem } from "./legend.ts";
import { type ChartOptions, chartOptions } from "./options.ts";
import { chosenRamp, type Look } from "./recolor.ts";
import { mergePlotOptions, renderPlot } from "./render.ts";
import { plain, wrap } from "./text.ts";
import { COLORS, FONT_SIZE, PALETTE, SEQUENTIAL } from "./theme.ts";

export type { ChartOptions, Figure, Heading };

/** A chart as its author describes it. */
export interface FigureSpec {
  title: string;
  /** What is shown, and in which units. */
  subtitle?: string;
  /** The data's source, as in `Data: Cricsheet`, or `SYNTHETIC_CREDIT`. */
  credit?: string;
  /** By default the key to the colour scale, if the plot has one. */
  legend?: LegendItem[];
  /** The image's width unless the user gives one. */
  width?: number;
  /** A chart that needs this much room is drawn so, and then shrunk to any smaller width. */
  leastWidth?: number;
  /** Plot's options, or a function of the width in pixels that the plot will have. */
  plot: Plot.PlotOptions | ((width: number) => Plot.PlotOptions);
}

/** What only Dugout's own charts say of themselves. */
export interface ChartSpec extends Omit<FigureSpec, "legend"> {
  /** Or a function of the plot's width. */
  legend?: LegendItem[] | ((width: number) => LegendItem[]);
  /** The teams whose colours `colors: "club"` means. By default the colour scale's categories. */
  sides?: readonly string[];
  /** Whether marks are cut off at the plot's edge. */
  clip?: boolean;
  /** Totals, shown large under the plot. */
  headlines?: readonly Headline[];
}

export const SYNTHETIC_CREDIT = "Synthetic sample data";

const USUAL_WIDTH = 760;
const TALLEST = 8000;
const MARGINS = { marginTop: 28, marginBottom: 42 };
const SIDE_MARGINS = { marginRight: 16, marginLeft: 46 };

/** The first of these that is text: the user's, then Plot's own option, then the chart's. */
function firstText(...texts: unknown[]): string {
  return plain(texts.find((text) => typeof text === "string") ?? "");
}

/** Plot works a height out from `aspectRatio` only if it has none, and with its own side margins. */
function usualLayout(own: Plot.PlotOptions, keepsRatio: boolean, width: number): Plot.PlotOptions {
  const margins = own.margin === undefined && { ...MARGINS, ...!keepsRatio && SIDE_MARGINS };
  return { ...margins, ...!keepsRatio && { height: Math.max(260, 0.54 * width) } };
}

/** The plot alone, with the user's options and marks. */
export function drawPlot(
  spec: Omit<ChartSpec, "title">,
  options: ChartOptions,
  width: number,
): ReturnType<typeof renderPlot> & { colorLabel?: string } {
  const { height = 1 } = options.plot ?? {};
  if (!(height > 0 && height <= TALLEST)) {
    throw new UsageError(`height: expected 1 to ${TALLEST} pixels, got ${height}.`);
  }
  const own = typeof spec.plot === "function" ? spec.plot(width) : spec.plot;
  const usual = usualLayout(own, Boolean(options.plot?.aspectRatio ?? own.aspectRatio), width);
  const color = own.color?.type || own.color?.scheme ? {} : { color: { range: PALETTE } };
  const ours = mergePlotOptions({ ...usual, ...color }, own);
  if (ours.color?.range === SEQUENTIAL.range) {
    ours.color = { ...ours.color, range: chosenRamp(look(options), spec.sides ?? []) };
  }
  try {
    const merged = mergePlotOptions(ours, options.plot);
    const plot = renderPlot({ ...merged, width, marks: [merged.marks, options.marks] }, spec.clip);
    return { ...plot, colorLabel: merged.color?.label ?? undefined };
  } catch (error) {
    if (!options.plot && !options.marks) throw error;
    throw new UsageError(`Plot cannot draw with these options: ${messageOf(error)}`, {
      cause: error,
    });
  }
}

function look({ theme, colors }: ChartOptions): Look {
  return parseOptions(chartOptions, { theme, colors });
}

function drawing(spec: ChartSpec, options: ChartOptions): Drawing {
  // Plot's own `width` has the same bounds as ours.
  const wanted = parseOptions(chartOptions, {
    width: options.width ?? options.plot?.width ?? spec.width,
  });
  const shownWidth = Math.round(wanted.width ?? USUAL_WIDTH);
  const width = Math.max(shownWidth, spec.leastWidth ?? 0);
  const inner = width - 2 * PADDING;
  const heading = {
    title: firstText(options.title, options.plot?.title, spec.title),
    subtitle: firstText(options.subtitle, options.plot?.subtitle, spec.subtitle),
    credit: firstText(options.credit, options.plot?.caption, spec.credit),
  };
  const plot = drawPlot(spec, options, inner);
  const own = typeof spec.legend === "function" ? spec.legend(inner) : spec.legend;
  const legend = own ?? [{ scale: "color", label: plot.colorLabel }];
  const totals = headlineBlock(spec.headlines ?? [], inner);
  const body = headed(heading, [legendBlock(legend, plot.color, inner), plot, totals], inner);
  const categories = plot.color?.type === "ordinal" ? [...plot.color.domain!].map(String) : [];
  const sides = spec.sides ?? categories;
  return { ...heading, ...look(options), body, width, shownWidth, sides };
}

/** Draws one of Dugout's charts, which has parsed its options and may hand on all of them. */
export function figure(spec: ChartSpec, options: ChartOptions = {}): Figure {
  return framed((changes) => drawing(spec, { ...options, ...changes }));
}

/**
 * Draws a plot in Dugout's theme, with its title, legend and credit inside the image.
 *
 * ```ts
 * import * as Plot from "@observablehq/plot";
 * const goals = [{ team: "Ashby", goals: 3 }, { team: "Brill", goals: 1 }];
 * figure({ title: "Goals", plot: { marks: [Plot.barX(goals, { x: "goals", y: "team" })] } });
 * ```
 */
export function customFigure(spec: FigureSpec, given?: ChartOptions): Figure {
  const options = parseOptions(chartOptions, given);
  const plot = (width: number) => {
    const own = typeof spec.plot === "function" ? spec.plot(width) : spec.plot;
    const all = mergePlotOptions(own, options.plot);
    return mergePlotOptions(own, numericColors({ ...all, marks: [all.marks, options.marks] }));
  };
  return figure({ ...spec, plot }, options);
}

/** A figure that says why there is nothing to draw. */
export function emptyFigure(
  title: string,
  message: string,
  { plot: _, marks: __, ...options }: ChartOptions = {},
): Figure {
  return figure({
    title,
    plot: (width) => ({
      height: 160,
      margin: 0,
      marks: [
        Plot.frame({ fill: COLORS.wash, rx: 6 }),
        Plot.text([wrap(message, width - 40, { size: FONT_SIZE.subtitle }).join("\n")], {
          frameAnchor: "middle",
          fontSize: FONT_SIZE.subtitle,
          lineHeight: 1.3,
          fill: COLORS.muted,
        }),
      ],
    }),
  }, options);
}
