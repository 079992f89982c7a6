import * as Plot from "@observablehq/plot";
import { FIRST_CHEMISTRY } from "../../football/ratings/chemistry.ts";
import type { Season } from "../../football/season.ts";
import { clamp } from "../../stats/arithmetic.ts";
import { cellLabels } from "../kit/cells.ts";
import { emptyFigure, type Figure, figure } from "../kit/figure.ts";
import { type ChartOptions, chartOptions } from "../kit/options.ts";
import { textWidth, truncate, widest } from "../kit/text.ts";
import { COLORS, DIVERGING, FONT_SIZE } from "../kit/theme.ts";
import { chemistryGroup, type Group, NO_PAIRS, type TeamOrPlayers } from "./chemistry_group.ts";
import { seasonChart } from "./scope.ts";

type Pair = Group["pairs"][number];

const ROW_HEIGHT = { least: 15, most: 34 };
const WIDEST_CELL = 64;
/** Colours cover at least this much on each side of the start, so that noise does not look vivid. */
const LEAST_REACH = 0.2;
const NAME_GAP = 6;

/**
 * The lower triangle, with each name on the diagonal: it heads the column below it and ends the row
 * to its left, so that no name is printed twice or on its side.
 */
function trianglePlot({ players, pairs }: Group, width: number): Plot.PlotOptions {
  const ids = players.map(({ id }) => id);
  const names = players.map(({ label }) => truncate(label, 0.42 * width));
  const cell = Math.min(
    WIDEST_CELL,
    (width - widest(names.slice(-1)) - NAME_GAP) / (ids.length - 1),
    ...names.slice(1).map((name, i) => (width - textWidth(name) - NAME_GAP) / (i + 1)),
  );
  const met = pairs.filter(({ chemistry }) => chemistry !== undefined);
  const furthest = Math.max(...met.map(({ chemistry }) => Math.abs(chemistry! - FIRST_CHEMISTRY)));
  const reach = Math.max(LEAST_REACH, Math.ceil(10 * furthest) / 10);
  const at = { x: ({ a }: Pair) => a.id, y: ({ b }: Pair) => b.id };
  const band = { type: "band", domain: ids, axis: null, padding: 0, round: false } as const;
  const title = ({ a, b, chemistry }: Pair) => `${a.name} and ${b.name}: ${chemistry!.toFixed(3)}`;
  return {
    height: ids.length * clamp(0.8 * cell, ROW_HEIGHT.least, ROW_HEIGHT.most),
    margin: 0,
    x: { ...band, range: [0, cell * ids.length] },
    y: band,
    color: { ...DIVERGING, domain: [FIRST_CHEMISTRY - reach, FIRST_CHEMISTRY + reach] },
    marks: [
      Plot.cell(met, { ...at, fill: "chemistry", inset: 0.75, rx: 2, title }),
      Plot.text(pairs.filter((pair) => pair.chemistry === undefined), { ...at, text: () => "–" }),
      cell < textWidth("0.00", { size: FONT_SIZE.small }) + 4 ? null : cellLabels(met, {
        ...at,
        value: ({ chemistry }) => chemistry!,
        text: ({ chemistry }) => chemistry!.toFixed(2),
      }),
      Plot.text(ids, {
        x: Plot.identity,
        y: Plot.identity,
        text: (_, i) => names[i],
        textAnchor: "start",
        dx: NAME_GAP - cell / 2 - 2,
        fill: COLORS.ink,
      }),
    ],
  };
}

/** The chemistry of every pair in a team or a list of players. By default the top team. */
export function chemistryHeatmap(
  season: Season,
  teamOrPlayers: TeamOrPlayers = [],
  given: ChartOptions = {},
): Figure {
  const { data, options } = seasonChart(season, chartOptions, given);
  const group = chemistryGroup(data, teamOrPlayers);
  const unmet = group.pairs.filter(({ chemistry }) => chemistry === undefined).length;
  if (unmet === group.pairs.length) return emptyFigure(group.title, NO_PAIRS, options);
  return figure({
    title: group.title,
    subtitle: `${group.note} Each cell pairs the player above it with the one to its right. ` +
      `Chemistry starts at ${FIRST_CHEMISTRY}.${unmet > 0 ? " A dash: they have not met." : ""}`,
    leastWidth: Math.min(560, 130 + 14 * group.players.length),
    legend: [{ scale: "color", label: "Chemistry (0 to 1)" }],
    plot: (width) => trianglePlot(group, width),
  }, options);
}
