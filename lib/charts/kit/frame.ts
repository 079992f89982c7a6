/** What surrounds a drawing: its words, its margin and its colours. */
import { Figure } from "./image.ts";
import type { ChartOptions } from "./options.ts";
import { chosenPalette, type Look, recolor } from "./recolor.ts";
import { type Block, element, escapeXml, paragraph, stack, tidy } from "./svg.ts";
import { COLORS, FONT_FAMILY, FONT_SIZE } from "./theme.ts";

/** The words around a chart. */
export interface Heading {
  title: string;
  /** What is shown, and in which units. */
  subtitle?: string;
  /** The data's source, as in `Data: Cricsheet`, or `SYNTHETIC_CREDIT`. */
  credit?: string;
}

/** A figure before it is framed. */
export interface Drawing extends Heading, Look {
  /** All that is drawn, with its words, `2 * PADDING` narrower than `width`. */
  body: Block;
  width: number;
  /** Where it is to be shown smaller than it was drawn. */
  shownWidth?: number;
  /** The teams that the palette's colours stand for, in its order. */
  sides?: readonly string[];
}

type Redraw = (changes: ChartOptions) => Drawing;

export const PADDING = 20;
const GAP = 8;

/** A grid draws its figures again at the width that it has for them, so words keep their size. */
export const redraws: WeakMap<Figure, { draw: Redraw; drawn: Heading & Look }> = new WeakMap();

/** Blocks with a title and a subtitle above them, and a credit below. */
export function headed(heading: Heading, blocks: readonly Block[], width: number): Block {
  const { title, subtitle = "", credit = "" } = heading;
  return stack([
    stack([
      paragraph(title, width, { size: FONT_SIZE.title, bold: true }),
      paragraph(subtitle, width, { size: FONT_SIZE.subtitle }),
    ], 2),
    ...blocks,
    paragraph(credit, width, { size: FONT_SIZE.small }),
  ], GAP);
}

/** Markup in a drawing's theme and colours. */
export function colored(markup: string, drawing: Drawing): string {
  return recolor(markup, drawing, chosenPalette(drawing, drawing.sides ?? []));
}

/** A drawing as a standalone SVG document. */
export function svgDocument(drawing: Drawing): string {
  const { title, subtitle = "", body, width, shownWidth = width } = drawing;
  const height = Math.ceil(body.height + 1.6 * PADDING);
  const content = element("title", {}, escapeXml(title)) +
    element("desc", {}, escapeXml(subtitle)) +
    element("rect", { width, height, fill: COLORS.background }) +
    element("g", { transform: `translate(${PADDING},${0.8 * PADDING})` }, body.markup);
  const svg = element("svg", {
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
  }, content);
  return colored(tidy(svg), drawing);
}

/** The figure of what `draw` gives with no changes. */
export function framed(draw: Redraw): Figure {
  const drawing = draw({});
  const figure = new Figure(svgDocument(drawing), drawing.title);
  const { title, credit, theme } = drawing;
  redraws.set(figure, { draw, drawn: { title, credit, theme } });
  return figure;
}
