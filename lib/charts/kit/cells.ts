import * as Plot from "@observablehq/plot";
import { brightness } from "./color.ts";
import { COLORS, FONT_SIZE } from "./theme.ts";

/** Below this brightness, of 255, white text reads better than ink. */
const DARK = 135;

/** A mark of text in a heat map's cells: white where the colour of `value` is dark, or else ink. */
export function cellLabels<Row>(
  rows: readonly Row[],
  { value, halo, ...channels }: {
    x(row: Row): unknown;
    y(row: Row): unknown;
    text(row: Row): string;
    value(row: Row): number;
    /** In the cell's own colour, to hide a line behind the text. */
    halo?: boolean;
  },
): Plot.Markish {
  return Plot.text(rows, {
    ...channels,
    fontSize: FONT_SIZE.small,
    fill: value,
    ...halo && { stroke: value, strokeWidth: 4, paintOrder: "stroke" },
    render(index, scales, values, dimensions, context, next): SVGElement | null {
      const isDark = (color: unknown) => brightness(String(color)) < DARK;
      const fill = Array.from(values.fill!, (on) => isDark(on) ? COLORS.background : COLORS.ink);
      return next!(index, scales, Object.assign({}, values, { fill }), dimensions, context);
    },
  });
}
