import { clamp } from "../../stats/arithmetic.ts";

/** A rectangle by its middle and size, in pixels. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A label of this size, for a dot at `x`, `y` of this radius. */
interface Wanted extends Box {
  radius: number;
}

/** Where a label went. One that is `far` from its dot needs a line to it. */
interface Placed extends Box {
  far: boolean;
}

/** A line that labels had better keep off. Crossing a wider one is worse. */
interface Segment {
  from: [x: number, y: number];
  to: [x: number, y: number];
  width: number;
}

/** The sides to try, best first: below, above, right, left, and then between those. */
const ANGLES = [90, 270, 0, 180, 45, 135, 315, 225, 68, 112, 292, 248, 22, 158, 338, 202]
  .map((degrees) => degrees * Math.PI / 180);
const DISTANCES = [2, 12, 24, 40, 60, 85, 115];
/** Hiding this many square pixels of line is as bad as each step further from the dot. */
const COST_OF_A_STEP = 110;
/** And as each side that is passed over, which keeps labels on the same side where little differs. */
const COST_OF_A_SIDE = 3;

function overlap(a: Box, b: Box): number {
  const along = (at: "x" | "y", size: "width" | "height") =>
    Math.max(
      0,
      Math.min(a[at] + a[size] / 2, b[at] + b[size] / 2) -
        Math.max(a[at] - a[size] / 2, b[at] - b[size] / 2),
    );
  return along("x", "width") * along("y", "height");
}

/** The area of a segment that lies within a box. */
function hidden(box: Box, { from, to, width }: Segment): number {
  const spans = [[box.x, box.width], [box.y, box.height]].map(([middle, size], axis) =>
    [middle - size / 2, middle + size / 2]
      .map((edge) => (edge - from[axis]) / (to[axis] - from[axis] || 1e-9))
  );
  const enters = Math.max(0, ...spans.map((span) => Math.min(...span)));
  const leaves = Math.min(1, ...spans.map((span) => Math.max(...span)));
  return Math.max(0, leaves - enters) * Math.hypot(to[0] - from[0], to[1] - from[1]) * width;
}

/** The spots around a dot, the best first. */
function candidates(label: Wanted, lines: readonly Segment[]): Placed[] {
  const { x, y, width, height, radius } = label;
  const side = (part: number) => clamp(1.5 * part, -1, 1);
  const spots = DISTANCES.flatMap((distance, ring) =>
    ANGLES.map((angle) => ({
      x: x + Math.cos(angle) * (radius + distance) + side(Math.cos(angle)) * width / 2,
      y: y + Math.sin(angle) * (radius + distance) + side(Math.sin(angle)) * height / 2,
      width,
      height,
      far: ring > 0,
    }))
  );
  const cost = (spot: Box, i: number) =>
    COST_OF_A_STEP * Math.floor(i / ANGLES.length) + COST_OF_A_SIDE * (i % ANGLES.length) +
    lines.reduce((sum, line) => sum + hidden(spot, line), 0);
  return spots.map((spot, i) => ({ spot, cost: cost(spot, i) })).sort((a, b) => a.cost - b.cost)
    .map(({ spot }) => spot);
}

/**
 * Puts each label, in the order given, at the nearest spot within `frame` that is clear of all the
 * dots and of the labels before it, and hides little of `lines`. With no such spot, it is null.
 */
export function placeLabels(
  wanted: readonly Wanted[],
  frame: Box,
  lines: readonly Segment[] = [],
): (Placed | null)[] {
  const taken = wanted.map(({ x, y, radius }) => ({ x, y, width: 2 * radius, height: 2 * radius }));
  const isClear = (spot: Box) =>
    overlap(spot, frame) > spot.width * spot.height - 1 &&
    taken.every((box) => overlap(spot, box) < 1);
  return wanted.map((label) => {
    const spot = candidates(label, lines).find(isClear) ?? null;
    if (spot) taken.push(spot);
    return spot;
  });
}

/** Moves positions on a line as little as it can, until they are `gap` apart and within bounds. */
export function spread(
  positions: readonly number[],
  gap: number,
  [low, high]: [number, number],
): number[] {
  const order = positions.map((_, i) => i).sort((a, b) => positions[a] - positions[b]);
  // Runs of touching labels are merged, each centred on where its members want to be.
  const runs: { sum: number; count: number }[] = [];
  const start = ({ sum, count }: typeof runs[number]) =>
    Math.max(low, Math.min(high - (count - 1) * gap, sum / count - (count - 1) * gap / 2));
  for (const i of order) {
    const run = { sum: positions[i], count: 1 };
    while (runs.length > 0 && start(runs.at(-1)!) + runs.at(-1)!.count * gap > start(run)) {
      const before = runs.pop()!;
      run.sum += before.sum;
      run.count += before.count;
    }
    runs.push(run);
  }
  const sorted = runs.flatMap((run) =>
    Array.from({ length: run.count }, (_, i) => start(run) + i * gap)
  );
  return positions.map((_, i) => sorted[order.indexOf(i)]);
}
