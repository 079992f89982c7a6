import * as Plot from "@observablehq/plot";
import type { Season } from "../../football/season.ts";
import { clusterFit as fitTable } from "../../football/stats/cluster_fit.ts";
import { emptyFigure, type Figure, figure } from "../kit/figure.ts";
import { type ChartOptions, chartOptions } from "../kit/options.ts";
import { pointLabels } from "../kit/labels.ts";
import { COLORS, FONT_SIZE, REFERENCE_LINE } from "../kit/theme.ts";
import { TOO_FEW_TO_CLUSTER } from "./words.ts";
import { seasonChart } from "./scope.ts";

type Fit = { k: number; silhouette: number; unexplained: number };

const TITLE = "How many clusters fit the players";
const SILHOUETTE = "Silhouette (higher is better separated)";
const INERTIA = "Inertia, as a share of one cluster's";

function verdict(fits: Fit[], used: number): string {
  const best = fits.reduce((a, b) => b.silhouette > a.silhouette ? b : a);
  const own = fits.find(({ k }) => k === used);
  const score = ({ silhouette }: Fit) => silhouette.toFixed(2);
  return `The silhouette is highest with ${best.k} clusters, at ${score(best)}` +
    `${own && own !== best ? `; the ${used} in use reach ${score(own)}` : ""}. ` +
    "Below about 0.5, clusters shade into each other.";
}

/** The silhouette and the inertia of k-means with 2 to 10 clusters, beside the number in use. */
export function clusterFit(season: Season, given: ChartOptions = {}): Figure {
  const { data, options } = seasonChart(season, chartOptions, given);
  const { fitted, clusters: { length: used } } = data.models.clusters;
  const fits = fitted ? fitTable(season).objects() as Fit[] : [];
  if (fits.length === 0) return emptyFigure(TITLE, TOO_FEW_TO_CLUSTER, options);
  const points = fits.flatMap(({ k, silhouette, unexplained }) => [
    { x: k, y: silhouette, color: SILHOUETTE, text: silhouette.toFixed(2) },
    { x: k, y: unexplained, color: INERTIA, text: unexplained.toFixed(2) },
  ]);
  return figure({
    title: TITLE,
    subtitle: verdict(fits, used),
    legend: [
      { scale: "color", shape: "line" },
      { label: "In use", color: COLORS.muted, shape: "dash" },
    ],
    plot: {
      x: { label: "Clusters (k)", ticks: fits.map(({ k }) => k), tickFormat: "d", inset: 20 },
      y: { label: "Score (0 to 1)", zero: true, nice: true, grid: true, ticks: 5 },
      color: { domain: [SILHOUETTE, INERTIA] },
      marks: [
        Plot.ruleX([used], REFERENCE_LINE),
        Plot.line(points, { x: "x", y: "y", z: "color", stroke: "color", strokeWidth: 2.5 }),
        Plot.dot(points, { x: "x", y: "y", fill: "color", r: 4 }),
        pointLabels(points, { size: FONT_SIZE.small }),
      ],
    },
  }, options);
}
