import { GOAL_WIDTH, LENGTH, WIDTH } from "../model/pitch.ts";

export { LENGTH, WIDTH };

/** `Math.hypot` guards against overflow, and is many times slower for it. */
export function distance(dx: number, dy: number): number {
  return Math.sqrt(dx * dx + dy * dy);
}

export function goalDistance(x: number, y: number): number {
  return distance(LENGTH - x, y - WIDTH / 2);
}

/** How wide the goal looks from a place, in radians. */
export function goalAngle(x: number, y: number): number {
  const [depth, side] = [Math.max(LENGTH - x, 0.1), y - WIDTH / 2];
  return Math.atan2(GOAL_WIDTH * depth, depth * depth + side * side - GOAL_WIDTH ** 2 / 4);
}
