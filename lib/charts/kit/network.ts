import * as Plot from "@observablehq/plot";
// @ts-types="@types/d3-force"
import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";
import { type ChartOptions, type Figure, figure, type FigureSpec } from "./figure.ts";
import { pointLabels } from "./labels.ts";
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

interface NetworkSpec extends Omit<FigureSpec, "plot"> {
  nodes: readonly NetworkNode[];
  links: readonly NetworkLink[];
}

type PlacedNode = NetworkNode & { x: number; y: number };

/** In less room than this, labels stray far from their nodes. */
export const LEAST_NETWORK_WIDTH = 600;
const RADIUS = { least: 4, most: 14 };
const WIDEST_LINK = 6;
const LABEL_WIDTH = 105;
const LAYOUT_TICKS = 300;

/** Marks for nodes that have their places already, such as players on a pitch. */
export function networkMarks(
  nodes: readonly PlacedNode[],
  links: readonly NetworkLink[],
): Plot.Markish {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const largest = Math.max(...nodes.map(({ size = 1 }) => size)) || 1;
  const heaviest = Math.max(...links.map(({ weight }) => weight)) || 1;
  const radius = ({ size = 1 }: NetworkNode) =>
    Math.max(RADIUS.least, RADIUS.most * Math.sqrt(Math.max(0, size) / largest));
  const strokeWidth = ({ weight }: NetworkLink) => Math.max(0.6, WIDEST_LINK * weight / heaviest);
  const lines = (negative: boolean) =>
    Plot.link(links.filter((link) => Boolean(link.negative) === negative), {
      x1: ({ source }) => byId.get(source)?.x,
      y1: ({ source }) => byId.get(source)?.y,
      x2: ({ target }) => byId.get(target)?.x,
      y2: ({ target }) => byId.get(target)?.y,
      stroke: negative ? COLORS.accent : COLORS.primary,
      strokeWidth,
      strokeOpacity: { value: ({ weight }) => 0.15 + 0.45 * weight / heaviest, scale: null },
      strokeDasharray: negative ? "7 4" : undefined,
    });
  const style = { size: FONT_SIZE.small };
  const labels = nodes.map((node) => (
    { x: node.x, y: node.y, radius: radius(node), text: twoLines(node.label, LABEL_WIDTH, style) }
  ));
  const indexOf = (id: number | string) => nodes.indexOf(byId.get(id)!);
  const joins = links.map((link) => (
    { from: indexOf(link.source), to: indexOf(link.target), width: strokeWidth(link) }
  )).filter(({ from, to }) => from >= 0 && to >= 0);
  return [
    lines(true),
    lines(false),
    Plot.dot(nodes, {
      x: "x",
      y: "y",
      r: { value: radius, scale: null },
      fill: ({ color }) => color ?? COLORS.ink,
      stroke: COLORS.background,
      title: "label",
    }),
    pointLabels(labels, style, joins),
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
