import * as Plot from "@observablehq/plot";
import type { z } from "zod";
import { LENGTH } from "../../football/model/pitch.ts";
import { choice } from "../../options/fields.ts";
import { parseOptions } from "../../options/parse.ts";
import { numericColors } from "./color_scale.ts";
import { type ChartOptions, type ChartSpec, type Figure, figure } from "./figure.ts";
import { flatMarks, type OpenMark } from "./marks.ts";
import { chartOptions, pitchViewOptions } from "./options.ts";
import { isUpright, type Layers, pitchPlot, type PitchView } from "./pitch_plot.ts";
import { onPitch } from "./pitch_units.ts";
import { mergePlotOptions } from "./render.ts";

const pitchOptions = chartOptions.extend(pitchViewOptions.shape).extend({
  units: choice(["metres", "percent"]).optional()
    .describe("of every mark's places (default: as its table has them, or else percent)"),
});
/** What `pitch` takes: `half`, `upright`, `units` and the options of every chart. */
export type PitchOptions = z.input<typeof pitchOptions>;

/** A chart on a pitch. */
interface PitchSpec extends Omit<ChartSpec, "plot"> {
  /** Crops the pitch to this many metres from the attacked goal. */
  depth?: number;
  /** Whether it is too crowded to read on a narrow pitch that lies on its side. */
  crowded?: boolean;
  color?: Plot.ScaleOptions;
  layers?(width: number, view: PitchView): Layers;
}

/** Marks that fill the ground, and would hide its lines. */
const AREAS = ["rect", "cell", "contour", "raster", "density", "voronoi", "hull", "area", "geo"];
const HEXAGON = Plot.hexagon([]) as OpenMark;
/** A crowded pitch under this width stands upright. */
const NARROW = 440;
const WIDTHS = { half: 680, upright: 520 };

function isArea({ ariaLabel, symbol }: OpenMark): boolean {
  return AREAS.includes(ariaLabel!) || symbol === HEXAGON.symbol;
}

/** Draws a chart on a pitch. Users' marks keep their order, and the lines go over the last area. */
export function pitchFigure(
  spec: PitchSpec,
  { half, upright, units, marks, ...options }: PitchOptions,
): Figure {
  const depth = spec.depth ?? (half ? LENGTH / 2 : undefined);
  const theirs = flatMarks([options.plot?.marks, marks]).map((mark) => onPitch(mark, units));
  const above = theirs.findLastIndex(isArea) + 1;
  const [under, over] = [theirs.slice(0, above), theirs.slice(above)] as Plot.Markish[];
  const plot = (width: number) => {
    const view = { depth, upright: Boolean(upright ?? (spec.crowded && width < NARROW)) };
    const own = spec.layers?.(width, view) ?? {};
    const layers = { under: [own.under, under], over: [own.over, over] };
    const colors = spec.color
      ? { color: spec.color }
      : numericColors({ color: options.plot?.color, marks: [under, over] });
    return mergePlotOptions(pitchPlot(width, { ...view, ...layers }), colors);
  };
  const isTall = isUpright({ depth, upright: Boolean(upright) });
  const width = isTall ? WIDTHS[depth ? "half" : "upright"] : undefined;
  const rest: ChartOptions = { ...options };
  if (options.plot || marks) rest.plot = { ...options.plot, marks: [] };
  return figure({ width, ...spec, clip: true, plot }, rest);
}

/**
 * A pitch of 105 × 68 m, true to scale, for marks of your own. Dugout's tables land in the right
 * place whatever their unit. Other data runs from 0 to 100, attacking towards x = 100.
 *
 * ```ts
 * import * as Plot from "@observablehq/plot";
 * pitch({ title: "One shot", half: true, marks: [Plot.dot([{ x: 89, y: 50 }], { x: "x", y: "y" })] });
 * ```
 */
export function pitch(given: PitchOptions = {}): Figure {
  return pitchFigure({ title: "" }, parseOptions(pitchOptions, given));
}
