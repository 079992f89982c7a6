import { clamp } from "../../../stats/arithmetic.ts";

/** A line of the pitch: where StatsBomb's grid has it, and how many metres from the edge it lies. */
type Landmarks = readonly (readonly [grid: number, metres: number])[];

// The grid draws the markings at their size in yards, so scaling it evenly to 105 × 68 m would make
// the box 3 m too narrow. Places are stretched between the markings instead.
// deno-fmt-ignore
const ALONG: Landmarks = [
  [0, 0], [6, 5.5], [12, 11], [18, 16.5], [102, 88.5], [108, 94], [114, 99.5], [120, 105],
];
// deno-fmt-ignore
const ACROSS: Landmarks = [
  [0, 0], [18, 13.84], [30, 24.84], [36, 30.34], [44, 37.66], [50, 43.16], [62, 54.16], [80, 68],
];
/** A ball on the line is sometimes recorded just beyond it. */
const MARGIN = 1;

function scale(value: number | null | undefined, landmarks: Landmarks): number {
  const [size, metres] = landmarks[landmarks.length - 1];
  if (typeof value !== "number" || value < -MARGIN || value > size + MARGIN) return NaN;
  const inside = clamp(value, 0, size);
  let next = 1;
  while (landmarks[next][0] < inside) next++;
  const [from, to] = [landmarks[next - 1], landmarks[next]];
  return 100 * (from[1] + (to[1] - from[1]) * (inside - from[0]) / (to[0] - from[0])) / metres;
}

/** A place on the 120 × 80 grid as x and y from 0 to 100, or null if it is not on the pitch. */
export function placeOf(location: readonly (number | null)[]): [number, number] | null {
  const [x, y] = [scale(location[0], ALONG), scale(location[1], ACROSS)];
  return Number.isNaN(x + y) ? null : [x, y];
}
