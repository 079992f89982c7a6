import * as Plot from "@observablehq/plot";
// @ts-types="@types/d3-force"
import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";
import { type ChartOptions, type ChartSpec, type Figure, figure } from "./figure.ts";
import { pointLabels } from "./labels.ts";
import { type Line, linkMark } from "./links.ts";
import { twoLines } from "./text.ts";
import { COLORS, FONT_SIZE } from "./theme.ts";

interface NetworkNode {
  id: number | string;
  label: string;
  /** The dot's area is in proportion to this. */
  size?: number;
  color?: string;
}

export interface NetworkLink {
  source: number | string;
  target: number | string;
  /** Positive. The line's width is in proportion to it. */
  weight: number;
  /** Drawn dashed, and with no pull on its ends: for a pair that does badly together. */
  negative?: boolean;
}

interface NetworkSpec extends Omit<ChartSpec, "plot"> {
  nodes: readonly NetworkNode[];
  links: readonly NetworkLink[];
}

type PlacedNode = NetworkNode & { x: number; y: number };

/** In less room than this, labels stray far from their nodes. */
const LEAST_NETWORK_WIDTH = 600;
const RADIUS = { least: 4, most: 14 };
const WIDEST_LINK = 7;
const LABEL_WIDTH = 105;
const LAYOUT_TICKS = 300;

/** What is drawn largest, for networks that are to share a scale. By default their own most. */
export interface NetworkScale {
  size?: number;
  weight?: number;
  /** Of the lines that are not negative. */
  color?: string;
}

/** Marks for nodes that have their places already, such as players on a pitch. */
export function networkMarks(
  nodes: readonly PlacedNode[],
  links: readonly NetworkLink[],
  scale: NetworkScale = {},
): Plot.Markish {
  const largest = scale.size ?? Math.max(...nodes.map(({ size = 1 }) => size));
  const heaviest = (scale.weight ?? Math.max(...links.map(({ weight }) => weight))) || 1;
  const style = { size: FONT_SIZE.small };
  const dots = nodes.map(({ size = 1, ...node }) => ({
    ...node,
    radius: Math.max(RADIUS.least, RADIUS.most * Math.sqrt(Math.max(0, size) / (largest || 1))),
  }));
  const indexOf = (id: number | string) => nodes.findIndex((node) => node.id === id);
  const lines = links.toSorted((a, b) => Number(!a.negative) - Number(!b.negative))
    .map(({ source, target, weight, negative }): Line => ({
      from: indexOf(source),
      to: indexOf(target),
      width: Math.max(0.6, WIDEST_LINK * weight / heaviest),
      paint: {
        stroke: negative ? COLORS.accent : scale.color ?? COLORS.primary,
        "stroke-opacity": (0.3 + 0.5 * weight / heaviest).toFixed(2),
        ...negative && { "stroke-dasharray": "7 4" },
      },
    })).filter(({ from, to }) => from >= 0 && to >= 0);
  const labels = dots.map(({ x, y, radius, label }) => (
    { x, y, radius, text: twoLines(label, LABEL_WIDTH, style) }
  ));
  return [
    linkMark(dots, lines),
    Plot.dot(dots, {
      x: "x",
      y: "y",
      r: { value: "radius", scale: null },
      fill: ({ color }) => color ?? COLORS.ink,
      stroke: COLORS.background,
      title: "label",
    }),
    pointLabels(labels, style, lines),
  ];
}

/** Heavier links pull their ends closer. d3-force is seeded, so a network always looks the same. */
function layOut({ nodes, links }: NetworkSpec): PlacedNode[] {
  const placed = nodes.map((node) => ({ ...node, x: NaN, y: NaN }));
  const pulls = links.filter(({ negative }) => !negative).map((link) => ({ ...link }));
  const heaviest = Math.max(...pulls.map(({ weight }) => weight)) || 1;
  const springs = forceLink<PlacedNode, NetworkLink>(pulls).id(({ id }) => id)
    .distance(({ weight }) => 130 - 50 * weight / heaviest);
  forceSimulation(placed).stop()
    .force("links", springs)
    .force("repel", forceManyBody().strength(-500))
    .force("room", forceCollide(42))
    .force("x", forceX().strength(0.07))
    .force("y", forceY().strength(0.14))
    .tick(LAYOUT_TICKS);
  return placed;
}

/** A figure of labelled nodes and weighted links, laid out so that linked nodes lie together. */
export function network(spec: NetworkSpec, options: ChartOptions = {}): Figure {
  return figure({
    leastWidth: LEAST_NETWORK_WIDTH,
    ...spec,
    plot: (width) => ({
      height: Math.min(0.68 * width, 140 + 40 * spec.nodes.length),
      margin: 0,
      x: { axis: null, inset: 62 },
      y: { axis: null, inset: 44 },
      marks: [networkMarks(layOut(spec), spec.links)],
    }),
  }, options);
}
