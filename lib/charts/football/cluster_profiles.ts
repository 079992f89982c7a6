import * as Plot from "@observablehq/plot";
import { TRAITS } from "../../football/ratings/traits.ts";
import type { Season } from "../../football/season.ts";
import type { SeasonData } from "../../football/season_data.ts";
import { capitalised, counted } from "../../io/words.ts";
import { cellLabels } from "../kit/cells.ts";
import { emptyFigure, type Figure, figure } from "../kit/figure.ts";
import { type ChartOptions, chartOptions } from "../kit/options.ts";
import { widest, wrap } from "../kit/text.ts";
import { DIVERGING, FONT_SIZE } from "../kit/theme.ts";
import { clusterNames, TOO_FEW_TO_CLUSTER, TRAIT_WORDS } from "./words.ts";
import { seasonChart } from "./scope.ts";

interface Cell {
  cluster: number;
  trait: string;
  /** In standard deviations from the mean player. */
  score: number;
  text: string;
}

const TITLE = "What sets each cluster apart";
const ROW_HEIGHT = 25;
const HEAD_LINE = 13;
/** Standard deviations at which the colours end. */
const REACH = 2;

function written(trait: string, value: number): string {
  if (/^(age|height|weight|minutes)/.test(trait)) return value.toFixed(0);
  if (trait.endsWith("_per_match")) return Math.abs(value).toFixed(value < 10 ? 2 : 1);
  return `${Math.round(Math.abs(100 * value))}%`;
}

/** A trait that is unknown, or the same for everyone, tells no clusters apart and is left out. */
function traitCells(data: SeasonData): Cell[] {
  const { clusters, scale: { means, deviations } } = data.models.clusters;
  return TRAITS.flatMap((trait, i) =>
    deviations[i] < 1e-12 ? [] : clusters.map(({ centre }, cluster) => ({
      cluster,
      trait: TRAIT_WORDS[trait]?.[0] ?? `${capitalised(trait)}s`,
      score: centre[i],
      text: written(trait, means[i] + centre[i] * deviations[i]),
    }))
  );
}

function profilesPlot(data: SeasonData, width: number): Plot.PlotOptions {
  const { clusters } = data.models.clusters;
  const cells = traitCells(data);
  const traits = [...new Set(cells.map(({ trait }) => trait))];
  const marginLeft = widest(traits) + 10;
  const room = (width - marginLeft) / clusters.length - 4;
  const size = FONT_SIZE.small;
  const heads = clusterNames(data).map((name, c) =>
    [name, counted(clusters[c].size, "player")].flatMap((text) => wrap(text, room, { size }))
  );
  const marginTop = HEAD_LINE * Math.max(...heads.map((lines) => lines.length)) + 6;
  const at = { x: ({ cluster }: Cell) => cluster, y: ({ trait }: Cell) => trait };
  return {
    height: marginTop + ROW_HEIGHT * traits.length,
    margin: 0,
    marginTop,
    marginLeft,
    x: { type: "band", axis: null, padding: 0 },
    y: { domain: traits, label: null, tickSize: 0, padding: 0 },
    color: { ...DIVERGING, domain: [-REACH, REACH], clamp: true },
    marks: [
      Plot.cell(cells, { ...at, fill: "score", inset: 1, rx: 2 }),
      cellLabels(cells, { ...at, text: ({ text }) => text, value: ({ score }) => score }),
      Plot.text(heads.map((lines) => lines.join("\n")), {
        x: (_, cluster) => cluster,
        frameAnchor: "top",
        lineAnchor: "bottom",
        dy: -6,
        fontSize: size,
        lineHeight: HEAD_LINE / size,
      }),
    ],
  };
}

/** Each cluster's middle in every trait, in the trait's own units. */
export function clusterProfiles(season: Season, given: ChartOptions = {}): Figure {
  const { data, options } = seasonChart(season, chartOptions, given);
  if (!data.models.clusters.fitted) return emptyFigure(TITLE, TOO_FEW_TO_CLUSTER, options);
  return figure({
    title: TITLE,
    subtitle: "The mean of each trait in each cluster, among players with five or more matches.",
    leastWidth: 540,
    legend: [{
      scale: "color",
      label: "Against all players",
      format: (score: number) =>
        score === 0 ? "mean" : `${score > 0 ? "+" : "−"}${Math.abs(score)} SD`,
    }],
    plot: (width) => profilesPlot(data, width),
  }, options);
}
