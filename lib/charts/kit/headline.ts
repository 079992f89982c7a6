import { beside, type Block, element, textAt } from "./svg.ts";
import { truncate } from "./text.ts";
import { COLORS, FONT_SIZE } from "./theme.ts";

/** A number to read first, and what it counts. */
export type Headline = [value: string, label: string];

const HEIGHT = 52;
const GAP = 6;

/** A row of tiles, each with a large number. */
export function headlineBlock(items: readonly Headline[], width: number): Block {
  if (items.length === 0) return { markup: "", height: 0 };
  const room = (width - GAP * (items.length - 1)) / items.length;
  const small = { "font-size": FONT_SIZE.small, fill: COLORS.muted };
  const tiles = items.map(([value, label]) => ({
    height: HEIGHT,
    markup: element("rect", { width: room, height: HEIGHT, rx: 6, fill: COLORS.wash }) + element(
      "g",
      { "text-anchor": "middle" },
      textAt(room / 2, 26, value, { "font-size": 21, "font-weight": "bold" }) +
        textAt(room / 2, 42, truncate(label, room - 4, { size: FONT_SIZE.small }), small),
    ),
  }));
  return beside(tiles, tiles.map(() => room), GAP);
}
