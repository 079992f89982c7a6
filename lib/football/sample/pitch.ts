import type { Random } from "../../stats/random.ts";
import * as pitch from "../model/pitch.ts";
import { jitter } from "./chance.ts";
import type { Slot } from "./squads.ts";

/** A place in 0-100 both ways, as seen by a team that attacks towards x = 100. */
export interface Point {
  y: number;
  x: number;
}

const METRES_PER_X = pitch.LENGTH / 100;
const METRES_PER_Y = pitch.WIDTH / 100;

export const CENTRE: Point = { y: 50, x: 50 };
export const GOAL: Point = { y: 50, x: 100 };
export const PENALTY_SPOT: Point = { y: 50, x: 90 };

/** The nearest whole point inside the lines. */
export function point(x: number, y: number): Point {
  return { y: Math.min(99, Math.max(1, y + 0.5)) | 0, x: Math.min(99, Math.max(1, x + 0.5)) | 0 };
}

/** The same place as the other team sees it. */
export function mirrored({ x, y }: Point): Point {
  return { y: 100 - y, x: 100 - x };
}

export function near(random: Random, { x, y }: Point, reach: number): Point {
  return point(x + jitter(random, reach), y + jitter(random, reach * 1.5));
}

/** What the stream has where it has no position: one of two corners. */
export function placeholder(random: Random): Point {
  return random() < 0.5 ? { y: 0, x: 0 } : { y: 100, x: 100 };
}

export function metres(from: Point, to: Point): number {
  return pitch.distance((to.x - from.x) * METRES_PER_X, (to.y - from.y) * METRES_PER_Y);
}

/** How wide the goal looks from a place, in radians. */
export function goalAngle({ x, y }: Point): number {
  return pitch.goalAngle(x * METRES_PER_X, y * METRES_PER_Y);
}

export function inBox({ x, y }: Point): boolean {
  return x >= 84 && y >= 19 && y <= 81;
}

/** Where the player in `slot` stands: the whole formation slides with the ball. */
export function standing(slot: Slot, ball: Point): Point {
  if (slot.role === "GK") return slot;
  return { y: slot.y + (ball.y - 50) * 0.2, x: slot.x + (ball.x - 50) * 0.5 };
}
