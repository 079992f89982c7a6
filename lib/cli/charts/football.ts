import type { Command } from "commander";
import type * as Charts from "../../charts/mod.ts";
import type { Season } from "../../football/season.ts";
import { integerIn } from "../options.ts";
import { openSeason, seasonFlags } from "../football/season.ts";
import { addKind, MATCH_FLAG } from "./kind.ts";

type Draw = (
  charts: typeof Charts,
  season: Season,
  args: string[],
  options: Charts.ChartOptions,
) => Charts.Figure;

function add(chart: Command, usage: string, summary: string, example: string, draw: Draw): Command {
  return seasonFlags(addKind(chart, {
    usage,
    summary,
    example,
    async draw(args, options): Promise<Charts.Figure> {
      const season = await openSeason(options);
      return draw(await import("../../charts/mod.ts"), season, args, options);
    },
  }));
}

function definePlayerKinds(chart: Command): void {
  add(
    chart,
    "rating-trend [players...]",
    "players' ratings from match to match (default: the leaders)",
    '"Harry Kane" "Mohamed Salah"',
    (charts, season, players, options) => charts.ratingTrend(season, players, options),
  )
    .option("--smooth <matches>", "how many matches the line is a mean of", integerIn(1, Infinity))
    .option("--no-markers", "leave out the dot for each match");
  add(
    chart,
    "percentile-profile [player]",
    "a player among the others of their role (default: the top scorer)",
    '"Kevin De Bruyne"',
    (charts, season, [player], options) => charts.percentileProfile(season, player, options),
  );
  add(
    chart,
    "age-curve [players...]",
    "rating against age, with its 95% band and these players named",
    '"Wayne Rooney"',
    (charts, season, players, options) => charts.ageCurve(season, players, options),
  );
}

function defineChemistryKinds(chart: Command): void {
  add(
    chart,
    "chemistry-heatmap [team-or-players...]",
    "the chemistry of every pair (default: the top team)",
    "Liverpool",
    (charts, season, names, options) => charts.chemistryHeatmap(season, names, options),
  );
  add(
    chart,
    "chemistry-network [team-or-players...]",
    "the best and worst partnerships (default: the top team)",
    "Liverpool",
    (charts, season, names, options) => charts.chemistryNetwork(season, names, options),
  );
}

function defineClusterKinds(chart: Command): void {
  add(
    chart,
    "cluster-map [players...]",
    "the clusters on two principal components, with these players named",
    '"Harry Kane"',
    (charts, season, players, options) => charts.clusterMap(season, players, options),
  );
  add(
    chart,
    "cluster-profiles",
    "what sets each cluster apart",
    "",
    (charts, season, _, options) => charts.clusterProfiles(season, options),
  );
  add(
    chart,
    "cluster-fit",
    "silhouette and inertia for 2 to 10 clusters",
    "",
    (charts, season, _, options) => charts.clusterFit(season, options),
  );
}

function definePitchKinds(chart: Command): void {
  add(
    chart,
    "shot-map [player-or-team]",
    "shots and what came of them (default: the top scorer)",
    '"Harry Kane"',
    (charts, season, [name], options) => charts.shotMap(season, name, options),
  ).option(...MATCH_FLAG).option("--no-half", "draw the whole pitch");
  add(
    chart,
    "pass-network [team]",
    "who passes with whom (default: the top team)",
    "Arsenal --match 2017-08-11",
    (charts, season, [team], options) => charts.passNetwork(season, team, options),
  ).option(...MATCH_FLAG);
  add(
    chart,
    "touch-heatmap [player-or-team]",
    "where the ball was touched (default: the top scorer)",
    '"Mohamed Salah"',
    (charts, season, [name], options) => charts.touchHeatmap(season, name, options),
  ).option(...MATCH_FLAG);
}

/** The kinds of chart that are drawn from a football season's ratings and events. */
export function define(chart: Command): void {
  definePlayerKinds(chart);
  defineChemistryKinds(chart);
  defineClusterKinds(chart);
  definePitchKinds(chart);
}
