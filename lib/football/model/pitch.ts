/** The one pitch, in metres. The acting team attacks the goal at x = LENGTH; y starts at its left. */
import { clamp } from "../../stats/arithmetic.ts";

export const LENGTH = 105;
export const WIDTH = 68;
const GOAL_WIDTH = 7.32;

/** The goal line, goal area, penalty spot and penalty area, and the same at the far end. */
const ALONG = [0, 5.5, 11, 16.5, 88.5, 94, 99.5, LENGTH];
/** The left touchline, penalty area, goal area and post, and the same on the right. */
const ACROSS = [0, 13.84, 24.84, 30.34, 37.66, 43.16, 54.16, WIDTH];

/** Where a provider's coordinates have the eight markings of `ALONG`, and those of `ACROSS`. */
export interface Grid {
  along: readonly number[];
  across: readonly number[];
  /** A ball on the line is sometimes recorded up to this far beyond it. */
  margin: number;
}

function stretch(
  value: number,
  lines: readonly number[],
  metres: number[],
  margin: number,
): number {
  // An axis may run the other way, as where y starts at the right touchline.
  if (lines[0] > lines[1]) return stretch(-value, lines.map((line) => -line), metres, margin);
  const [first, last] = [lines[0], lines.at(-1)!];
  if (!(value >= first - margin && value <= last + margin)) return NaN;
  const inside = clamp(value, first, last);
  let to = 1;
  while (lines[to] < inside) to++;
  const from = to - 1;
  const beyond = (metres[to] - metres[from]) * (inside - lines[from]) / (lines[to] - lines[from]);
  return 100 * (metres[from] + beyond) / metres.at(-1)!;
}

/**
 * A provider's place as x and y from 0 to 100, or null if it is off the pitch. Grids draw the boxes
 * at sizes of their own, so places are stretched between the markings and not scaled evenly.
 */
export function toPitch(grid: Grid, along: number, across: number): [number, number] | null {
  const x = stretch(along, grid.along, ALONG, grid.margin);
  const y = stretch(across, grid.across, ACROSS, grid.margin);
  return Number.isNaN(x + y) ? null : [x, y];
}

/** `Math.hypot` guards against overflow, and is many times slower for it. */
export function distance(dx: number, dy: number): number {
  return Math.sqrt(dx * dx + dy * dy);
}

/** How far a place is from the middle of the goal. */
export function goalDistance(x: number, y: number): number {
  return distance(LENGTH - x, y - WIDTH / 2);
}

/** How wide the goal looks from a place, in radians. */
export function goalAngle(x: number, y: number): number {
  const [depth, side] = [Math.max(LENGTH - x, 0.1), y - WIDTH / 2];
  return Math.atan2(GOAL_WIDTH * depth, depth * depth + side * side - GOAL_WIDTH ** 2 / 4);
}
