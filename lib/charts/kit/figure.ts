import * as Plot from "@observablehq/plot";
import { messageOf, UsageError } from "../../io/errors.ts";
import { parseOptions } from "../../options/parse.ts";
import { Figure } from "./image.ts";
import { legendBlock, type LegendItem } from "./legend.ts";
import { type ChartOptions, chartOptions } from "./options.ts";
import { mergePlotOptions, renderPlot } from "./render.ts";
import { type Block, element, escapeXml, paragraph, stack, tidy } from "./svg.ts";
import { plain, wrap } from "./text.ts";
import { COLORS, FONT_FAMILY, FONT_SIZE, PALETTE } from "./theme.ts";

export type { ChartOptions, Figure };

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

/** The words around a chart. */
export type Heading = Pick<FigureSpec, "title" | "subtitle" | "credit">;

export const SYNTHETIC_CREDIT = "Synthetic sample data";

const USUAL_WIDTH = 760;
const TALLEST = 8000;
const PADDING = 20;
const GAP = 8;
const MARGINS = { marginTop: 28, marginRight: 16, marginBottom: 42, marginLeft: 46 };

/** The first of these that is text: the user's, then Plot's own option, then the chart's. */
function firstText(...texts: unknown[]): string {
  return plain(texts.find((text) => typeof text === "string") ?? "");
}

function draw(
  spec: FigureSpec,
  options: ChartOptions,
  width: number,
): ReturnType<typeof renderPlot> {
  const { height = 1 } = options.plot ?? {};
  if (!(height > 0 && height <= TALLEST)) {
    throw new UsageError(`height: expected 1 to ${TALLEST} pixels, got ${height}.`);
  }
  const own = typeof spec.plot === "function" ? spec.plot(width) : spec.plot;
  const usual = { ...own.margin === undefined && MARGINS, height: Math.max(260, 0.54 * width) };
  const color = own.color?.type || own.color?.scheme ? {} : { color: { range: PALETTE } };
  const ours = mergePlotOptions({ ...usual, ...color }, own);
  try {
    const merged = mergePlotOptions(ours, options.plot);
    return renderPlot({ ...merged, width, marks: [merged.marks, options.marks] });
  } catch (error) {
    if (!options.plot && !options.marks) throw error;
    throw new UsageError(`Plot cannot draw with these options: ${messageOf(error)}`, {
      cause: error,
    });
  }
}

function svgDocument(
  { title, subtitle = "" }: Heading,
  body: Block,
  width: number,
  shownWidth: number,
): string {
  const height = Math.ceil(body.height + 1.6 * PADDING);
  const content = element("title", {}, escapeXml(title)) +
    element("desc", {}, escapeXml(subtitle)) +
    element("rect", { width, height, fill: COLORS.background }) +
    element("g", { transform: `translate(${PADDING},${0.8 * PADDING})` }, body.markup);
  return tidy(element("svg", {
    xmlns: "http://www.w3.org/2000/svg",
    viewBox: `0 0 ${width} ${height}`,
    width: shownWidth,
    height: Math.round(height * shownWidth / width),
    role: "img",
    "aria-label": title,
    "font-family": FONT_FAMILY,
    "font-size": FONT_SIZE.label,
    color: COLORS.ink,
    fill: COLORS.ink,
    style: "max-width:100%;height:auto",
  }, content));
}

/** Draws one of Dugout's charts, which has parsed its options and may hand on all of them. */
export function figure(spec: FigureSpec, options: ChartOptions = {}): Figure {
  // Plot's own `width` has the same bounds as ours.
  const wanted = parseOptions(chartOptions, {
    width: options.width ?? options.plot?.width ?? spec.width,
  });
  const shownWidth = Math.round(wanted.width ?? USUAL_WIDTH);
  const width = Math.max(shownWidth, spec.leastWidth ?? 0);
  const inner = width - 2 * PADDING;
  const title = firstText(options.title, options.plot?.title, spec.title);
  const subtitle = firstText(options.subtitle, options.plot?.subtitle, spec.subtitle);
  const credit = firstText(options.credit, options.plot?.caption, spec.credit);
  const plot = draw(spec, options, inner);
  const legend = spec.legend ?? [{ scale: "color" }];
  const body = stack([
    stack([
      paragraph(title, inner, { size: FONT_SIZE.title, bold: true }),
      paragraph(subtitle, inner, { size: FONT_SIZE.subtitle }),
    ], 2),
    legendBlock(legend, plot.color, inner),
    plot,
    paragraph(credit, inner, { size: FONT_SIZE.small }),
  ], GAP);
  return new Figure(svgDocument({ title, subtitle }, body, width, shownWidth), title);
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
export function customFigure(spec: FigureSpec, options?: ChartOptions): Figure {
  return figure(spec, parseOptions(chartOptions, options));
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
