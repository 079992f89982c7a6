import * as Plot from "@observablehq/plot";
import { LENGTH, WIDTH } from "../../../football/model/pitch.ts";
import { totals } from "../../../football/values/records.ts";
import type { ValuedAction } from "../../../football/values/vaep.ts";
import { counted } from "../../../io/words.ts";
import { cellLabels } from "../../kit/cells.ts";
import { emptyFigure, type Figure } from "../../kit/figure.ts";
import { pitchFigure } from "../../kit/pitch.ts";
import { attackArrow, type Layers, pitchScale, type PitchView } from "../../kit/pitch_plot.ts";
import { DIVERGING } from "../../kit/theme.ts";
import { type PitchChartOptions, pitchChartOptions } from "../options.ts";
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
/** A cell with this share of the largest sum shows its number. */
const LABELLED = 0.1;
/** With fewer pixels to a metre than this, a number does not fit in a cell. */
const LEAST_SCALE = 4;

function zoneTotals(valued: readonly ValuedAction[]): Cell[] {
  const middle = (share: number, count: number) =>
    (Math.min(Math.floor(share * count), count - 1) + 0.5) * 100 / count;
  const placed = valued.map(({ action: { x, y }, vaep }) => (
    { x: middle(x / LENGTH, GRID.columns), y: middle(y / WIDTH, GRID.rows), vaep }
  ));
  return totals(placed, ["x", "y"], ["vaep"]);
}

function mapLayers(cells: Cell[], peak: number, width: number, view: PitchView): Layers {
  const written = ({ vaep }: Cell) => vaep.toFixed(peak < 2 ? 2 : 1).replace("-", "−");
  const under = Plot.rect(cells, {
    x1: ({ x }) => x - CELL.width / 2,
    x2: ({ x }) => x + CELL.width / 2,
    y1: ({ y }) => y - CELL.height / 2,
    y2: ({ y }) => y + CELL.height / 2,
    fill: "vaep",
    title: written,
  });
  const labelled = pitchScale(width, view) < LEAST_SCALE
    ? []
    : cells.filter(({ vaep }) => Math.abs(vaep) >= LABELLED * peak);
  const numbers = cellLabels(labelled, {
    x: ({ x }) => x,
    y: ({ y }) => y,
    text: written,
    value: ({ vaep }) => vaep,
    halo: true,
  });
  return { under, over: [attackArrow(view), numbers] };
}

/** Where a player or team gained and lost VAEP. By default the player with most. */
export function valueMap(
  source: ValuesSource,
  playerOrTeam?: string | number,
  given: PitchChartOptions = {},
): Figure {
  const { data, summary, valued, options, modelNote } = valuesChart(
    source,
    pitchChartOptions,
    given,
  );
  const best = summary.players.toSorted((a, b) => b.vaep - a.vaep)[0]?.player;
  const asked = playerOrTeam ?? leader("player", best);
  if (asked === undefined) return emptyFigure("Value map", NO_MATCHES, options);
  const { subject, matches, name, when } = pitchScope(data, asked, options);
  const title = `${name}: where value was made`;
  const own = valued(matches).flatMap((match) => match.valued)
    .filter(({ action }) => action[subject.kind] === subject.id).toArray();
  if (own.length === 0) return emptyFigure(title, `No actions in ${when}.`, options);
  const total = own.reduce((sum, { vaep }) => sum + vaep, 0).toFixed(2).replace("-", "−");
  const cells = zoneTotals(own);
  const peak = Math.max(...cells.map(({ vaep }) => Math.abs(vaep))) || 1;
  return pitchFigure({
    title,
    subtitle: `${when}: ${counted(own.length, "action")} worth ${total} goals, summed by where ` +
      `they began. ${modelNote}`,
    legend: [{ scale: "color", label: "VAEP (goals)" }],
    color: { ...DIVERGING, domain: [-peak, peak] },
    layers: (width, view) => mapLayers(cells, peak, width, view),
  }, options);
}
