import type { Scale } from "@observablehq/plot";
import { type Block, element, textAt } from "./svg.ts";
import { textWidth, truncate } from "./text.ts";
import { COLORS } from "./theme.ts";

type Shape = "square" | "dot" | "ring" | "line" | "dash";

/** A key that is given outright. */
export interface Swatch {
  label: string;
  color: string;
  /** A square unless said otherwise. */
  shape?: Shape;
  opacity?: number;
}

/**
 * The key to the plot's colour scale, read from the scale as drawn, so that it follows a user's own
 * colours: a swatch for each category, or a ramp for numbers.
 */
export interface ColorKey {
  scale: "color";
  /** What a ramp measures, with its unit. */
  label?: string;
  shape?: Shape;
  /** Writes a category, or a number under the ramp. */
  format?(value: never): string;
}

export type LegendItem = Swatch | ColorKey;

/** Markup about the middle of a row. */
interface Entry {
  markup: string;
  width: number;
  /** The room that it needs below the row. */
  below: number;
}

const ROW_HEIGHT = 19;
const ENTRY_GAP = 16;
const BASELINE = 4;
const RAMP = { width: 180, height: 10, steps: 60, overhang: 14 };

function symbol({ color, shape = "square", opacity }: Swatch): { markup: string; width: number } {
  if (shape === "line" || shape === "dash") {
    const dashes = shape === "dash" ? "4 3" : undefined;
    const stroke = { stroke: color, "stroke-width": dashes ? 1.5 : 3, "stroke-dasharray": dashes };
    return { markup: element("line", { x2: 18, ...stroke, opacity }), width: 23 };
  }
  const paint = shape === "ring" ? { fill: "none", stroke: color } : { fill: color };
  const markup = shape === "square"
    ? element("rect", { y: -6, width: 12, height: 12, rx: 2, ...paint, opacity })
    : element("circle", { cx: 6, r: 4.5, ...paint, opacity });
  return { markup, width: 17 };
}

function swatchEntry(swatch: Swatch, room: number): Entry {
  const { markup, width } = symbol(swatch);
  const label = truncate(swatch.label, room - width);
  return {
    markup: markup + textAt(width, BASELINE, label),
    width: width + textWidth(label),
    below: 0,
  };
}

function rampEntry(key: ColorKey, scale: Scale, room: number): Entry {
  const domain = [...scale.domain!].map(Number);
  const valueAt = (share: number) => domain[0] + share * (domain.at(-1)! - domain[0]);
  const format = key.format ?? ((value: number) => String(+value.toPrecision(3)));
  const label = truncate(key.label ?? "", room - RAMP.width - 2 * RAMP.overhang);
  const left = textWidth(label) + RAMP.overhang;
  const step = RAMP.width / RAMP.steps;
  // Each step runs under the next, or a hairline of background would show between them.
  const steps = Array.from({ length: RAMP.steps }, (_, i) =>
    element("rect", {
      x: left + i * step,
      y: -RAMP.height / 2,
      width: i < RAMP.steps - 1 ? 2 * step : step,
      height: RAMP.height,
      fill: scale.apply(valueAt((i + 0.5) / RAMP.steps)),
    }));
  const ticks = [0, 0.5, 1].map((share) =>
    textAt(left + share * RAMP.width, 18, format(valueAt(share) as never), {
      "text-anchor": "middle",
      "font-size": 10,
      fill: COLORS.muted,
    })
  );
  const markup = [textAt(0, BASELINE, label), ...steps, ...ticks].join("");
  return { markup, width: left + RAMP.width + RAMP.overhang, below: 11 };
}

function legendEntries(item: LegendItem, scale: Scale | undefined, room: number): Entry[] {
  if (!("scale" in item)) return [swatchEntry(item, room)];
  if (!scale?.domain) return [];
  if (scale.type !== "ordinal") return [rampEntry(item, scale, room)];
  return [...scale.domain].map((value) => {
    const label = (item.format ?? String)(value as never);
    return swatchEntry({ label, color: scale.apply(value), shape: item.shape }, room);
  });
}

/** The legend, in as many rows as it needs to stay within `width`. */
export function legendBlock(
  items: readonly LegendItem[],
  color: Scale | undefined,
  width: number,
): Block {
  let [x, top, height] = [0, 0, 0];
  const placed = items.flatMap((item) => legendEntries(item, color, width)).map((entry) => {
    if (x > 0 && x + entry.width > width) [x, top] = [0, height];
    const transform = `translate(${x},${top + ROW_HEIGHT / 2})`;
    x += entry.width + ENTRY_GAP;
    height = Math.max(height, top + ROW_HEIGHT + entry.below);
    return element("g", { transform }, entry.markup);
  });
  return { markup: element("g", { "aria-label": "legend" }, placed.join("")), height };
}
