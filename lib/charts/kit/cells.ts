import * as Plot from "@observablehq/plot";
import { COLORS, FONT_SIZE } from "./theme.ts";

/** Below this brightness, of 255, white text reads better than ink. */
const DARK = 135;

function isDark(color: unknown): boolean {
  const [red, green, blue] = String(color).match(/^rgb.*/)?.[0].match(/[\d.]+/g)?.map(Number) ?? [];
  return 0.3 * red + 0.59 * green + 0.11 * blue < DARK;
}

/** A mark of text in a heat map's cells: white where the colour of `value` is dark, or else ink. */
export function cellLabels<Row>(
  rows: readonly Row[],
  { value, ...channels }: {
    x(row: Row): unknown;
    y(row: Row): unknown;
    text(row: Row): string;
    value(row: Row): number;
  },
): Plot.Markish {
  return Plot.text(rows, {
    ...channels,
    fontSize: FONT_SIZE.small,
    fill: value,
    render(index, scales, values, dimensions, context, next): SVGElement | null {
      const fill = Array.from(values.fill!, (on) => isDark(on) ? COLORS.background : COLORS.ink);
      return next!(index, scales, Object.assign({}, values, { fill }), dimensions, context);
    },
  });
}
