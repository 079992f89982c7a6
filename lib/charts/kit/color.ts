/** Arithmetic on colours. */
import * as Plot from "@observablehq/plot";
import { clamp } from "../../stats/arithmetic.ts";

/** Red, green and blue, from 0 to 255. */
export type Rgb = number[];

/** Plot's scales give the other end of their range for a colour that they cannot read. */
const UNREAD = "rgb(1, 2, 3)";

/** The channels of any CSS colour, or undefined if it is none. */
export function parseColor(color: string): Rgb | undefined {
  if (/^#[\da-f]{6}$/i.test(color)) return color.match(/\w\w/g)!.map((pair) => parseInt(pair, 16));
  const read = /^rgb\(\d+, \d+, \d+\)$/.test(color)
    ? color
    : Plot.scale({ color: { type: "linear", domain: [0, 1], range: [color, UNREAD] } }).apply(0);
  return read === UNREAD ? undefined : read.match(/[\d.]+/g)!.slice(0, 3).map(Number);
}

export function hex(channels: Rgb): string {
  const pair = (value: number) => Math.round(clamp(value, 0, 255)).toString(16).padStart(2, "0");
  return `#${channels.map(pair).join("")}`;
}

/** The colour that lies `share` of the way from one to the other. */
export function mix(from: string, to: string, share: number): string {
  const [a, b] = [parseColor(from)!, parseColor(to)!];
  return hex(a.map((value, i) => value + share * (b[i] - value)));
}

/** From 0 for black to 255 for white, as the eye has it. */
export function brightness(color: string): number {
  const [red, green, blue] = parseColor(color) ?? [];
  return 0.3 * red + 0.59 * green + 0.11 * blue;
}

/** Whether two colours could be taken for each other as thin lines. */
export function lookAlike(one: string, other: string): boolean {
  const [a, b] = [parseColor(one)!, parseColor(other)!];
  return Math.hypot(...[1.5, 2, 1.5].map((weight, i) => weight * (a[i] - b[i]))) < 190;
}
