import * as Plot from "@observablehq/plot";
import type { Season } from "../../football/season.ts";
import type { SeasonData } from "../../football/season_data.ts";
import {
  type Component,
  principalComponents,
  type Profile,
  profileOf,
  regularProfiles,
} from "../../football/stats/cluster_space.ts";
import { dot } from "../../stats/arithmetic.ts";
import { emptyFigure, type Figure, figure } from "../kit/figure.ts";
import { type ChartOptions, chartOptions } from "../kit/options.ts";
import { pointLabels } from "../kit/labels.ts";
import { truncate, twoLines } from "../kit/text.ts";
import { COLORS } from "../kit/theme.ts";
import { labelledPlayers, type Names } from "../../football/stats/short_names.ts";
import { clusterNames, markedTraits, TOO_FEW_TO_CLUSTER } from "./words.ts";
import { seasonChart } from "./scope.ts";

const TITLE = "Kinds of player";
const MARKED_RADIUS = 5.5;

/** From each cluster, the player with most minutes. */
function examples(data: SeasonData, profiles: readonly Profile[]): number[] {
  const minutes = ({ id }: Profile) => data.ratings.careers.get(id)!.minutes;
  const busiest = profiles.toSorted((a, b) => minutes(b) - minutes(a));
  return data.models.clusters.clusters
    .flatMap((_, c) => busiest.find(({ cluster }) => cluster === c)?.id ?? []);
}

function componentAxis({ loadings, share }: Component, width: number): Plot.ScaleOptions {
  const traits = markedTraits(loadings).slice(0, 2).join(", ");
  const label = `${Math.round(100 * share)}% of variance: ${traits}`;
  return { label: truncate(label, width - 30), inset: 16, ticks: 6, grid: true };
}

/**
 * Everyone with five or more matches on the first two principal components of their profiles,
 * coloured by cluster. `players` are named; by default one from each cluster.
 */
export function clusterMap(
  season: Season,
  players: Names = [],
  given: ChartOptions = {},
): Figure {
  const { data, options } = seasonChart(season, chartOptions, given);
  const named = labelledPlayers(data, players);
  if (!data.models.clusters.fitted) return emptyFigure(TITLE, TOO_FEW_TO_CLUSTER, options);
  const profiles = regularProfiles(data);
  const [across, up] = principalComponents(profiles.map(({ point }) => point));
  const names = clusterNames(data);
  const placed = ({ id, cluster, point }: Profile) => ({
    name: data.shortName(id),
    cluster: names[cluster],
    x: dot(point, across.loadings),
    y: dot(point, up.loadings),
  });
  const marked = (named.length > 0 ? named : labelledPlayers(data, examples(data, profiles)))
    .map(({ id, label }) => ({ ...placed(profileOf(data, id)), text: twoLines(label, 120) }));
  const dots = { x: "x", y: "y", fill: "cluster", title: "name" };
  return figure({
    title: TITLE,
    subtitle: `${profiles.length} players with five or more matches, by k-means cluster. ` +
      "The axes are the first two principal components of their role, age, build and play.",
    legend: [{ scale: "color", shape: "dot" }],
    plot: (width) => ({
      height: Math.max(340, 0.66 * width),
      x: componentAxis(across, width),
      y: componentAxis(up, width),
      color: { domain: names },
      marks: [
        Plot.dot(profiles.map(placed), { ...dots, r: 3.5, fillOpacity: 0.6 }),
        Plot.dot(marked, { ...dots, r: MARKED_RADIUS, stroke: COLORS.ink }),
        pointLabels(marked.map((player) => ({ ...player, radius: MARKED_RADIUS })), { bold: true }),
      ],
    }),
  }, options);
}
