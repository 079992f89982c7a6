import type { Command } from "commander";
import type { z } from "zod";
import * as schemas from "../../charts/football/options.ts";
import { chartOptions } from "../../charts/kit/options.ts";
import type * as Charts from "../../charts/mod.ts";
import { valuesOptions } from "../../football/values/options.ts";
import { only } from "../../options/parse.ts";
import { openSeason, seasonFlags } from "../football/season.ts";
import { addKind } from "./kind.ts";

/** A kind, its function in camel case, takes its source, the names of its usage, and its options. */
type Kind = [usage: string, example: string, summary: string, options?: z.ZodObject];
type Draw = (source: unknown, ...rest: unknown[]) => Charts.Figure;

// deno-fmt-ignore
const OF_A_SEASON: Kind[] = [
  ["rating-trend [players...]", '"Harry Kane" "Mohamed Salah"',
    "players' ratings from match to match (default: the leaders)", schemas.ratingTrendOptions],
  ["percentile-profile [player]", '"Kevin De Bruyne"',
    "a player among the others of their role (default: the top scorer)"],
  ["age-curve [players...]", '"Wayne Rooney"',
    "rating against age, with its 95% band and these players named"],
  ["chemistry-heatmap [team-or-players...]", "Liverpool",
    "the chemistry of every pair (default: the top team)"],
  ["chemistry-network [team-or-players...]", "Liverpool",
    "the best and worst partnerships (default: the top team)"],
  ["cluster-map [players...]", '"Harry Kane"',
    "the clusters on two principal components, with these players named"],
  ["cluster-profiles", "", "what sets each cluster apart"],
  ["cluster-fit", "", "silhouette and inertia for 2 to 10 clusters"],
  ["shot-map [player-or-team]", '"Harry Kane"',
    "shots and what came of them (default: the top scorer)", schemas.shotMapOptions],
  ["pass-network [team]", "Arsenal --match 2017-08-11",
    "who passes with whom (default: the top team)", schemas.pitchChartOptions],
  ["pass-map [player-or-team]", '"Kevin De Bruyne" --only into_box',
    "passes as arrows (default: the top scorer)", schemas.passMapOptions],
  ["carry-map [player-or-team]", '"Eden Hazard"',
    "runs with the ball as arrows (default: the top scorer)", schemas.carryMapOptions],
  ["possession-map [possession]", "",
    "one possession, by its id, step by step (default: the latest goal)", schemas.possessionMapOptions],
  ["touch-heatmap [player-or-team]", '"Mohamed Salah"',
    "where the ball was touched (default: the top scorer)", schemas.touchHeatmapOptions],
];

// deno-fmt-ignore
const OF_VALUES: Kind[] = [
  ["value-map [player-or-team]", '"Kevin De Bruyne"',
    "where VAEP was gained and lost (default: the player with most)", schemas.pitchChartOptions],
  ["xg-race [team-or-match]", "Arsenal --match 2017-08-11",
    "expected goals as a match went on (default: the top team's latest)", schemas.xgRaceOptions],
  ["momentum [team-or-match]", '"Liverpool - Man City"',
    "who threatened more, minute by minute (default: the top team's latest)", schemas.xgRaceOptions],
  ["pair-network [team]", "Liverpool --by joi_per_90",
    "a team's best pairs (default: the top team)", schemas.pairNetworkOptions],
  ["value-calibration [label]", "scores",
    "predictions against outcomes for scores, concedes, keeps, loses or xg (default: xg)"],
];

/** The kinds of chart that are drawn from a football season, or from its values. */
export function define(chart: Command): void {
  for (const kind of [...OF_A_SEASON, ...OF_VALUES]) {
    const [usage, example, summary, options = chartOptions] = kind;
    const [name, takes] = usage.split(" ");
    const valued = OF_VALUES.includes(kind);
    seasonFlags(addKind(chart, {
      usage,
      summary,
      example,
      options,
      inputs: valued ? [valuesOptions] : [],
      async draw(args, own, flags): Promise<Charts.Figure> {
        const season = await openSeason(flags);
        const { values } = await import("../../football/values/open.ts");
        const charts = await import("../../charts/mod.ts");
        const key = name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
        const source = valued ? values(season, only(valuesOptions, flags)) : season;
        const names = takes ? [takes.includes("...") ? args : args[0]] : [];
        return (charts[key as keyof typeof Charts] as Draw)(source, ...names, own);
      },
    }));
  }
}
