import * as Plot from "@observablehq/plot";
import { LENGTH, WIDTH } from "../../../football/model/pitch.ts";
import { totals } from "../../../football/values/records.ts";
import type { ValuedAction } from "../../../football/values/vaep.ts";
import { counted } from "../../../io/words.ts";
import { emptyFigure, type Figure, figure } from "../../kit/figure.ts";
import { pitchPlot } from "../../kit/pitch.ts";
import { COLORS, DIVERGING, FONT_SIZE } from "../../kit/theme.ts";
import { type MatchOptions, matchOptions } from "../options.ts";
import { leader, NO_MATCHES, pitchScope } from "../scope.ts";
import { valuesChart, type ValuesSource } from "./source.ts";

/** A zone, in the pitch's places from 0 to 100. */
interface Cell {
  x: number;
  y: number;
  vaep: number;
}

/** An odd number of rows gives the goal one of its own. */
const GRID = { columns: 12, rows: 7 };
const CELL = { width: 100 / GRID.columns, height: 100 / GRID.rows };
/** As shares of the largest sum: cells that show their number, and cells dark enough for white. */
const SHADE = { labelled: 0.1, dark: 0.55 };
/** Under this width a number does not fit in a cell. */
const NARROW = 440;

function zoneTotals(valued: readonly ValuedAction[]): Cell[] {
  const middle = (share: number, count: number) =>
    (Math.min(Math.floor(share * count), count - 1) + 0.5) * 100 / count;
  const placed = valued.map(({ action: { x, y }, vaep }) => (
    { x: middle(x / LENGTH, GRID.columns), y: middle(y / WIDTH, GRID.rows), vaep }
  ));
  return totals(placed, ["x", "y"], ["vaep"]);
}

function mapPlot(cells: Cell[], width: number): Plot.PlotOptions {
  const peak = Math.max(...cells.map(({ vaep }) => Math.abs(vaep))) || 1;
  const written = ({ vaep }: Cell) => vaep.toFixed(peak < 2 ? 2 : 1).replace("-", "−");
  const under = Plot.rect(cells, {
    x1: ({ x }) => x - CELL.width / 2,
    x2: ({ x }) => x + CELL.width / 2,
    y1: ({ y }) => y - CELL.height / 2,
    y2: ({ y }) => y + CELL.height / 2,
    fill: "vaep",
    title: written,
  });
  const over = Plot.text(cells.filter(({ vaep }) => Math.abs(vaep) >= SHADE.labelled * peak), {
    x: "x",
    y: "y",
    text: written,
    fontSize: FONT_SIZE.small,
    fill: ({ vaep }) => Math.abs(vaep) > SHADE.dark * peak ? COLORS.background : COLORS.ink,
    // In the cell's own colour, this hides a line of the pitch behind the number.
    stroke: "vaep",
    strokeWidth: 4,
    paintOrder: "stroke",
  });
  return {
    ...pitchPlot(width, { under, over: width < NARROW ? null : over }),
    color: { ...DIVERGING, domain: [-peak, peak] },
  };
}

/** Where a player or team gained and lost VAEP. By default the player with most. */
export function valueMap(
  source: ValuesSource,
  playerOrTeam?: string | number,
  given: MatchOptions = {},
): Figure {
  const { data, summary, valued, options, modelNote } = valuesChart(source, matchOptions, given);
  const best = summary.players.toSorted((a, b) => b.vaep - a.vaep)[0]?.player;
  const asked = playerOrTeam ?? leader("player", best);
  if (asked === undefined) return emptyFigure("Value map", NO_MATCHES, options);
  const { subject, matches, name, when } = pitchScope(data, asked, options);
  const title = `${name}: where value was made`;
  const own = valued(matches).flatMap((match) => match.valued)
    .filter(({ action }) => action[subject.kind] === subject.id).toArray();
  if (own.length === 0) return emptyFigure(title, `No actions in ${when}.`, options);
  const total = own.reduce((sum, { vaep }) => sum + vaep, 0).toFixed(2).replace("-", "−");
  return figure({
    title,
    subtitle: `${when}: ${counted(own.length, "action")} worth ${total} goals, summed by where ` +
      `they began, attacking from left to right. ${modelNote}`,
    legend: [{ scale: "color", label: "VAEP (goals)" }],
    plot: (width) => mapPlot(zoneTotals(own), width),
  }, options);
}
