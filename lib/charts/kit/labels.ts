import * as Plot from "@observablehq/plot";
import { clamp } from "../../stats/arithmetic.ts";
import { type Box, placeLabels, spread } from "./placement.ts";
import { type TextStyle, textWidth } from "./text.ts";
import { COLORS, FONT_SIZE, HALO } from "./theme.ts";

/** A label for the point at `x`, `y`, which are in the data's units. */
interface Label {
  x: number | Date;
  y: number | string;
  /** It may have several lines. */
  text: string;
  /** Of the dot that is drawn there, in pixels. */
  radius?: number;
  /** A colour, or a value of the colour scale. */
  color?: string | number;
}

/** A line that is drawn between the points of two labels, given by their index. */
export interface Join {
  from: number;
  to: number;
  width: number;
}

const LINE_HEIGHT = 1.1;
const DOT_RADIUS = 4;
/** From the end of a line to its label, in pixels. */
export const END_LABEL_GAP = 14;

function textOptions(labels: readonly Label[], style: TextStyle): Plot.TextOptions {
  return {
    x: "x",
    y: "y",
    text: "text",
    fill: labels.some(({ color }) => color !== undefined) ? "color" : COLORS.ink,
    fontSize: style.size,
    fontWeight: style.bold ? "bold" : undefined,
    lineHeight: LINE_HEIGHT,
    ...HALO,
  };
}

function labelSize(text: string, style: TextStyle): { width: number; height: number } {
  const lines = text.split("\n").length;
  const height = lines * (style.size ?? FONT_SIZE.label) * LINE_HEIGHT + 2;
  return { width: textWidth(text, style) + 4, height };
}

function movedTo(values: Plot.ChannelValues, x: number[], y: number[]): Plot.ChannelValues {
  return Object.assign({}, values, { x, y });
}

/** Path data for a line from the edge of a dot to the nearest point of its label. */
function leader(x: number, y: number, radius: number, box: Box): string {
  const toX = clamp(x, box.x - box.width / 2, box.x + box.width / 2);
  const toY = clamp(y, box.y - box.height / 2, box.y + box.height / 2);
  const share = radius / Math.hypot(toX - x, toY - y);
  return `M${x + (toX - x) * share},${y + (toY - y) * share}L${toX},${toY}`;
}

function withLeaders(group: SVGElement | null, leaders: string[]): SVGElement | null {
  if (!group || leaders.length === 0) return group;
  const path = group.ownerDocument.createElementNS(group.namespaceURI, "path");
  const attributes = { d: leaders.join(""), stroke: COLORS.muted, "stroke-width": "0.7" };
  for (const [name, value] of Object.entries(attributes)) path.setAttribute(name, value);
  group.prepend(path);
  return group;
}

/**
 * A mark that labels points without overlap, the first labels getting the best spots. It works in
 * pixels as the plot is drawn, so it follows any scale. A label that finds no room is left out; one
 * with no text only keeps the others off its dot. With `endLabels`, they leave the right margin free.
 */
export function pointLabels(
  labels: readonly Label[],
  style: TextStyle = {},
  joins: readonly Join[] = [],
  { endLabels = false } = {},
): Plot.Markish {
  return Plot.text(labels, {
    ...textOptions(labels, style),
    render(index, scales, values, dimensions, context, next): SVGElement | null {
      // The left and bottom margins hold the axes.
      const { marginLeft, marginBottom, marginRight } = dimensions;
      const width = dimensions.width - marginLeft - (endLabels ? marginRight : 0);
      const height = dimensions.height - marginBottom;
      const frame = { x: marginLeft + width / 2, y: height / 2, width, height };
      const wanted = Array.from(index, (i) => ({
        x: values.x![i],
        y: values.y![i],
        radius: labels[i].radius ?? DOT_RADIUS,
        ...labels[i].text ? labelSize(labels[i].text, style) : { width: 0, height: 0 },
      }));
      const at = (i: number): [number, number] => [values.x![i], values.y![i]];
      const lines = joins.map((join) => ({ ...join, from: at(join.from), to: at(join.to) }));
      const spots = placeLabels(wanted, frame, lines);
      const [x, y, leaders]: [number[], number[], string[]] = [[], [], []];
      const shown = index.filter((i, order) => {
        const [spot, dot] = [spots[order], wanted[order]];
        if (!spot || !labels[i].text) return false;
        [x[i], y[i]] = [spot.x, spot.y];
        if (spot.far) leaders.push(leader(dot.x, dot.y, dot.radius, spot));
        return true;
      });
      return withLeaders(next!(shown, scales, movedTo(values, x, y), dimensions, context), leaders);
    },
  });
}

/**
 * A mark that names lines in the right margin, each level with its last point as far as the others
 * allow. The margin must be `END_LABEL_GAP` wider than the widest label.
 */
export function endLabels(labels: readonly Label[], style: TextStyle = {}): Plot.Markish {
  return Plot.text(labels, {
    ...textOptions(labels, style),
    textAnchor: "start",
    render(index, scales, values, dimensions, context, next): SVGElement | null {
      const gap = Math.max(...labels.map(({ text }) => labelSize(text, style).height));
      const bounds: [number, number] = [gap / 2, dimensions.height - dimensions.marginBottom];
      const levels = spread(Array.from(index, (i) => values.y![i]), gap, bounds);
      const [x, y]: number[][] = [[], []];
      const left = dimensions.width - dimensions.marginRight + END_LABEL_GAP;
      index.forEach((i, at) => [x[i], y[i]] = [left, levels[at]]);
      return next!(index, scales, movedTo(values, x, y), dimensions, context);
    },
  });
}
