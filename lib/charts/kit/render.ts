import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import * as Plot from "@observablehq/plot";
import { lazy } from "./lazy.ts";
import { type Block, element } from "./svg.ts";
import { COLORS } from "./theme.ts";

/** Charts are synchronous, so jsdom is required, not imported: other work never waits for it. */
const page = lazy((): { document: Document; XMLSerializer: typeof XMLSerializer } => {
  const { JSDOM } = createRequire(import.meta.url)(fileURLToPath(import.meta.resolve("jsdom")));
  return new JSDOM("").window;
});

/** Each of these says how values become colours, so one of the user's displaces all of ours. */
const COLOR_RANGE_OPTIONS = ["scheme", "range", "interpolate"];
/** Plot would put these in HTML around the SVG. */
const HTML_OPTIONS = ["title", "subtitle", "caption", "figure", "legend"];

type Options = Record<string, unknown>;

function isOptions(value: unknown): value is Options {
  return typeof value === "object" && value !== null &&
    Object.getPrototypeOf(value) === Object.prototype;
}

function without(options: Options, keys: readonly string[]): Options {
  return Object.fromEntries(Object.entries(options).filter(([key]) => !keys.includes(key)));
}

/** `theirs` over `ours`, scale by scale: `{ y: { domain } }` keeps our label for y. */
export function mergePlotOptions(
  ours: Plot.PlotOptions,
  theirs: Plot.PlotOptions = {},
): Plot.PlotOptions {
  const merged: Options = { ...ours };
  for (const [key, value] of Object.entries(theirs)) {
    if (value === undefined) continue;
    const own = merged[key];
    const recolours = key === "color" && COLOR_RANGE_OPTIONS.some((name) => value?.[name]);
    merged[key] = isOptions(own) && isOptions(value)
      ? { ...without(own, recolours ? COLOR_RANGE_OPTIONS : []), ...value }
      : value;
  }
  return { ...merged, marks: [ours.marks, theirs.marks] };
}

/**
 * Draws a plot as a group for a larger SVG, and gives its colour scale for the legend. With `clip`,
 * it is an inner SVG, which cuts off what runs over its edge and needs no id as a clip path would.
 */
export function renderPlot(
  options: Plot.PlotOptions,
  clip = false,
): Block & { color?: Plot.Scale } {
  const { document, XMLSerializer } = page();
  const svgOnly = Object.entries(without(options as Options, HTML_OPTIONS))
    .map(([key, value]) => [key, isOptions(value) ? without(value, ["legend"]) : value]);
  const plot = Plot.plot({ ...Object.fromEntries(svgOnly), document });
  plot.querySelector("style")?.remove();
  // Unlike outerHTML, this escapes as XML does.
  const content = new XMLSerializer().serializeToString(plot)
    .replace(/^<svg[^>]*>|<\/svg>$/g, "")
    .replaceAll('"var(--plot-background)"', `"${COLORS.background}"`);
  const style = plot.getAttribute("style") ?? undefined;
  const height = Number(plot.getAttribute("height"));
  const group = element("g", { "text-anchor": "middle", fill: "currentColor", style }, content);
  const markup = clip ? element("svg", { width: options.width, height }, group) : group;
  return { markup, height, color: plot.scale("color") };
}
