/** The colour scale of a plot that a user has made. */
import type * as Plot from "@observablehq/plot";
import { channelsIn, flatMarks, type OpenMark } from "./marks.ts";
import { SEQUENTIAL } from "./theme.ts";

/** The heat maps' ramp starts too pale for dots and lines. */
const RANGE = ["#a9d2ea", ...SEQUENTIAL.range.slice(2)];
const CATEGORICAL = ["ordinal", "categorical", "threshold", "quantile", "quantize", "identity"];

/** Hexagons, densities and contours have no values until they are drawn, and those are numbers. */
function isComputed(mark: OpenMark): boolean {
  if (!mark.initializer) return false;
  if (mark.ariaLabel === "density") return mark.fill === undefined || mark.stroke === undefined;
  const { fill, stroke } = channelsIn(mark);
  return [fill, stroke].some((channel) => channel?.value?.length === 0) ||
    ["contour", "raster"].includes(mark.ariaLabel!);
}

/** A ramp where the marks are coloured by numbers, as in Plot. Categories keep the palette. */
export function numericColors({ color = {}, marks }: Plot.PlotOptions): Plot.PlotOptions {
  const { type, scheme, range, interpolate, domain } = color;
  if (scheme || range || interpolate || CATEGORICAL.includes(type!)) return {};
  const all = flatMarks(marks);
  const channels = all.flatMap((mark) => Object.values(channelsIn(mark)))
    .filter(({ scale }) => scale === "color");
  const values = domain ? [...domain] : channels.flatMap(({ value }) => Array.from(value ?? []));
  const known = channels.length > 0 || all.some(isComputed);
  if (!known || values.some((value) => typeof (value ?? 0) !== "number")) return {};
  if (!type && domain && values.length !== 2) return {};
  const label = color.label ?? channels[0]?.label;
  return { color: { type: type ?? "linear", range: RANGE, interpolate: "lab", label } };
}
