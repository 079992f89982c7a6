import { z } from "zod";
import { UsageError } from "../../io/errors.ts";
import { integer } from "../../options/fields.ts";
import { parseOptions } from "../../options/parse.ts";
import { colored, type Drawing, framed, headed, PADDING, redraws } from "./frame.ts";
import type { Figure } from "./image.ts";
import { chartOptions } from "./options.ts";
import { beside, type Block, element, stack } from "./svg.ts";

const gridOptions = chartOptions.omit({ plot: true, marks: true }).extend({
  columns: integer(1, 12).optional().describe("figures in a row: by default 2, or 3 from five on"),
});
/** What `grid` takes: `columns`, `title`, `subtitle`, `credit`, `width`, `theme` and `colors`. */
export type GridOptions = z.input<typeof gridOptions>;

const CELL = { usual: 520, least: 320 };
const GAP = 28;

function inRows(figures: readonly (Figure | readonly Figure[])[], columns?: number): Figure[][] {
  const all = Array.isArray(figures) ? figures.flat() : [];
  if (all.length === 0 || !all.every((figure) => redraws.has(figure))) {
    throw new UsageError("A grid takes a list of figures, or a list of rows of them.");
  }
  if (figures.some(Array.isArray)) {
    return figures.map((row) => [row].flat()).filter((row) => row.length > 0);
  }
  const size = columns ?? (all.length > 4 ? 3 : 2);
  return [...Map.groupBy(all, (_, i) => Math.floor(i / size)).values()];
}

/** A drawing in its own colours, shrunk if it needed more room than it has. */
function cell(drawing: Drawing, width: number): Block {
  const scale = width / (drawing.width - 2 * PADDING);
  // In capitals, they are not taken for the kit's colours and exchanged again by the grid's frame.
  const markup = colored(drawing.body.markup, drawing)
    .replace(/<[^>]*>/g, (tag) => tag.replace(/="#[\da-f]{6}"/g, (paint) => paint.toUpperCase()));
  return {
    markup: element("g", { transform: `scale(${scale})` }, markup),
    height: scale * drawing.body.height,
  };
}

/**
 * Several figures as one image. Give a list, or a list of rows. Each is drawn again for its cell, and
 * their credits are gathered at the foot.
 *
 * ```ts
 * import { charts, football } from "dugout";
 * const season = await football.open({ sample: true });
 * charts.grid([charts.shotMap(season), charts.touchHeatmap(season)], { theme: "dark" });
 * ```
 */
export function grid(
  figures: readonly (Figure | readonly Figure[])[],
  given: GridOptions = {},
): Figure {
  const { columns, ...own } = parseOptions(gridOptions, given);
  const rows = inRows(figures, columns);
  const most = Math.max(...rows.map(({ length }) => length));
  const first = rows.flat().map((figure) => redraws.get(figure)!.drawn);
  return framed((changes) => {
    const options = { ...own, ...changes } as typeof own;
    const { title = "", subtitle, colors, theme = first[0].theme } = options;
    const width = Math.round(options.width ?? Math.min(4000, Math.max(760, most * CELL.usual)));
    const inner = width - 2 * PADDING;
    const blocks = rows.map((row) => {
      // A short last row keeps to the columns above it; a row that was given fills the width.
      const count = figures.some(Array.isArray) ? row.length : most;
      const room = Math.max(1, (inner - GAP * (count - 1)) / count);
      const fitted = { width: Math.max(CELL.least, room + 2 * PADDING), credit: "", theme };
      const cells = row.map((figure) =>
        cell(redraws.get(figure)!.draw({ ...fitted, ...colors && { colors } }), room)
      );
      return beside(cells, cells.map(() => room), GAP);
    });
    const credits = new Set(first.map(({ credit }) => credit).filter(Boolean));
    const heading = { title, subtitle, credit: options.credit ?? [...credits].join("; ") };
    return { ...heading, theme, width, body: headed(heading, [stack(blocks, GAP)], inner) };
  });
}
