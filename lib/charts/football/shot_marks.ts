/** Shots as dots whose area is their xG. */
import * as Plot from "@observablehq/plot";
import { LENGTH, WIDTH } from "../../football/model/pitch.ts";
import type { Play } from "../../football/stats/play/plays.ts";
import { isShot, Result } from "../../football/values/action_kinds.ts";
import { isOnTarget } from "../../football/values/xg.ts";
import { clamp } from "../../stats/arithmetic.ts";
import type { Swatch } from "../kit/legend.ts";
import { COLORS } from "../kit/theme.ts";
import { START } from "./plays.ts";

type Outcome = keyof typeof OUTCOMES;

/** In the order of drawing, so that goals lie on top. */
const OUTCOMES = { missed: "Off target or blocked", saved: "Saved", goal: "Goal" };
const SAVED_OPACITY = 0.28;
/** The radius of a certain goal, in metres. It shrinks from the most once `few` shots are passed. */
const RADIUS = { most: 3, least: 1.3, few: 50 };
/** In metres from the goal line. The least shows the arc of the box. */
const DEPTH = { least: 24, most: LENGTH / 2 };
/** The crop may leave out this share of the shots, so that one from half-way does not undo it. */
const STRAY_SHARE = 0.02;
const KEY_SIZES = [0.05, 0.2, 0.5];
/** The room under the shots for the key to their sizes, in metres. */
export const KEY_DEPTH = 4.5;

/** A shot, or a cross or a corner that went straight in. */
export function isAttempt({ action }: Play): boolean {
  return isShot(action.kind) || action.result === Result.goal;
}

export function outcome({ action }: Play): Outcome {
  return action.result === Result.goal ? "goal" : isOnTarget(action) ? "saved" : "missed";
}

/** How far from the goal line a pitch must reach to show every goal, and nearly every shot. */
export function shotDepth(shots: readonly Play[]): number {
  const depth = ({ action }: Play) => LENGTH - action.x;
  const others = shots.map(depth).filter((metres) => metres <= DEPTH.most).sort((a, b) => b - a);
  const goals = shots.filter((shot) => outcome(shot) === "goal").map(depth);
  return Math.max(DEPTH.least, others[Math.floor(STRAY_SHARE * shots.length)] ?? 0, ...goals);
}

/** The radius in pixels of a shot of each xG, on a pitch that has `count` of them. */
export function shotRadius(count: number, pixelsPerMetre: number): (xg: number) => number {
  const metres = clamp(RADIUS.most * (RADIUS.few / count) ** 0.35, RADIUS.least, RADIUS.most);
  return (xg) => Math.max(2, pixelsPerMetre * metres * Math.sqrt(xg));
}

export function shotKey(color: string, shots?: readonly Play[]): Swatch[] {
  const label = (name: Outcome) =>
    OUTCOMES[name] + (shots ? ` (${shots.filter((shot) => outcome(shot) === name).length})` : "");
  return [
    { label: label("goal"), color, shape: "dot" },
    { label: label("saved"), color, shape: "dot", opacity: 1.4 * SAVED_OPACITY },
    { label: label("missed"), color: COLORS.muted, shape: "ring" },
  ];
}

export function shotMarks(
  shots: readonly Play[],
  radius: (xg: number) => number,
  color: string,
): Plot.Markish {
  const paints = {
    missed: { stroke: COLORS.muted, strokeOpacity: 0.65, strokeWidth: 1 },
    saved: { fill: color, fillOpacity: SAVED_OPACITY, stroke: color, strokeWidth: 1 },
    goal: { fill: color, stroke: COLORS.ink, strokeWidth: 1.2 },
  };
  return Object.entries(paints).map(([name, paint]) =>
    Plot.dot(shots.filter((shot) => outcome(shot) === name), {
      ...START,
      ...paint,
      r: { value: ({ value }: Play) => radius(value.xg), scale: null },
      title: ({ game, action, value }: Play) =>
        `${OUTCOMES[name as Outcome]}: ${game.data.shortName(action.player)}, ` +
        `${value.xg.toFixed(2)} xG`,
    })
  );
}

/** Dots of known xG, in the left corner of a pitch that is cropped to `depth`. */
export function sizeKey(
  radius: (xg: number) => number,
  depth: number,
  scale: number,
): Plot.Markish {
  let used = 8;
  const keys = KEY_SIZES.map((xg, i) => {
    const middle = used + radius(xg);
    used += 2 * radius(xg) + 36;
    const text = i === KEY_SIZES.length - 1 ? `${xg} xG` : `${xg}`;
    const across = (pixels: number) => 100 * pixels / scale / WIDTH;
    return { r: radius(xg), y: across(middle), beside: across(middle + radius(xg) + 4), text };
  });
  const x = () => 100 * (LENGTH - depth + 0.5) / LENGTH;
  return [
    Plot.circle(keys, {
      x,
      y: "y",
      r: { value: "r", scale: null },
      fill: COLORS.faint,
      ariaDescription: "key",
    }),
    Plot.text(keys, {
      x,
      y: "beside",
      text: "text",
      textAnchor: "start",
      fontSize: 10,
      fill: COLORS.muted,
    }),
  ];
}
