/** The colour scale of a plot that a user has made. */
import type * as Plot from "@observablehq/plot";
import { channelsIn, flatMarks } from "./marks.ts";
import { SEQUENTIAL } from "./theme.ts";

/** The heat maps' ramp starts too pale for dots and lines. */
const RANGE = ["#a9d2ea", ...SEQUENTIAL.range.slice(2)];
const CATEGORICAL = ["ordinal", "categorical", "threshold", "quantile", "quantize", "identity"];

/** A ramp where the marks are coloured by numbers, as in Plot. Categories keep the palette. */
export function numericColors({ color = {}, marks }: Plot.PlotOptions): Plot.PlotOptions {
  const { type, scheme, range, interpolate, domain } = color;
  if (scheme || range || interpolate || CATEGORICAL.includes(type!)) return {};
  const channels = flatMarks(marks).flatMap((mark) => Object.values(channelsIn(mark)))
    .filter(({ scale }) => scale === "color");
  // Hexagons and densities have no values until they are drawn, and those are numbers.
  const values = domain ? [...domain] : channels.flatMap(({ value }) => Array.from(value ?? []));
  const numeric = values.every((value) => value === null || typeof (value ?? 0) === "number");
  const computed = flatMarks(marks).some(({ ariaLabel }) => ariaLabel === "density");
  if (!numeric || (channels.length === 0 && !computed)) return {};
  if (!type && domain && values.length !== 2) return {};
  const label = color.label ?? channels[0]?.label;
  return { color: { type: type ?? "linear", range: RANGE, interpolate: "lab", label } };
}
