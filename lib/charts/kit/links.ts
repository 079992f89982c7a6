/** The lines of a network, which bend round the nodes that they do not join. */
import * as Plot from "@observablehq/plot";

/** A node as it is drawn, in pixels. */
export interface Disc {
  x: number;
  y: number;
  radius: number;
}

/** A line between two nodes, by their index, and its SVG attributes. */
export interface Line {
  from: number;
  to: number;
  width: number;
  paint: Record<string, string | number>;
}

/** How far the middle of a line may be moved aside, in pixels, the least first. */
const BENDS = [0, ...[5, 10, 15, 20, 26, 33, 42, 54].flatMap((bend) => [bend, -bend])];
const CLEARANCE = 3;
const STEPS = 48;

function controlPoint(a: Disc, b: Disc, bend: number): [x: number, y: number] {
  const aside = 2 * bend / (Math.hypot(b.x - a.x, b.y - a.y) || 1);
  return [(a.x + b.x) / 2 - aside * (b.y - a.y), (a.y + b.y) / 2 + aside * (b.x - a.x)];
}

/** How deep a quadratic curve runs into the discs, summed over them. */
function intrusion(a: Disc, b: Disc, bend: number, others: readonly Disc[]): number {
  const [x, y] = controlPoint(a, b, bend);
  const depths = others.map(() => 0);
  for (let step = 1; step < STEPS; step++) {
    const t = step / STEPS, u = 1 - t;
    const atX = u * u * a.x + 2 * u * t * x + t * t * b.x;
    const atY = u * u * a.y + 2 * u * t * y + t * t * b.y;
    others.forEach((disc, i) => {
      const apart = Math.sqrt((disc.x - atX) ** 2 + (disc.y - atY) ** 2);
      depths[i] = Math.max(depths[i], disc.radius - apart);
    });
  }
  return depths.reduce((sum, depth) => sum + depth, 0);
}

/** Path data for the straightest line that keeps clear of the other discs, or comes nearest to it. */
export function route(discs: readonly Disc[], { from, to, width }: Omit<Line, "paint">): string {
  const [a, b] = [discs[from], discs[to]];
  const others = discs.filter((_, i) => i !== from && i !== to)
    .map((disc) => ({ ...disc, radius: disc.radius + width / 2 + CLEARANCE }));
  const length = Math.hypot(b.x - a.x, b.y - a.y);
  let best = { bend: 0, cost: Infinity };
  for (const bend of BENDS.filter((bend) => Math.abs(bend) <= 0.35 * length)) {
    const depth = intrusion(a, b, bend, others);
    const cost = depth + Math.abs(bend) / 12;
    if (cost < best.cost || depth === 0) best = { bend, cost };
    if (depth === 0) break;
  }
  return `M${a.x},${a.y}Q${controlPoint(a, b, best.bend)} ${b.x},${b.y}`;
}

/** A mark of lines between nodes, whose `x` and `y` are in the data's units. */
export function linkMark(nodes: readonly Disc[], lines: readonly Line[]): Plot.Markish {
  return Plot.dot(nodes, {
    x: "x",
    y: "y",
    render(_index, _scales, { x, y }, _dimensions, { document, ownerSVGElement }): SVGElement {
      const create = (name: string, attributes: Line["paint"]) => {
        const node = document.createElementNS(ownerSVGElement.namespaceURI, name);
        for (const [key, value] of Object.entries(attributes)) node.setAttribute(key, `${value}`);
        return node as SVGElement;
      };
      const discs = nodes.map(({ radius }, i) => ({ x: x![i], y: y![i], radius }));
      const group = create("g", { "aria-label": "link", fill: "none" });
      for (const line of lines) {
        const shape = { d: route(discs, line), "stroke-width": line.width };
        group.append(create("path", { ...shape, ...line.paint }));
      }
      return group;
    },
  });
}
