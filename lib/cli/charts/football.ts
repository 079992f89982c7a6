import type { Command } from "commander";
import type * as Charts from "../../charts/mod.ts";
import type { Season } from "../../football/season.ts";
import { type CommonOptions, integerIn } from "../options.ts";
import { addKind } from "./kind.ts";

type Draw = (
  charts: typeof Charts,
  season: Season,
  args: string[],
  options: CommonOptions & Charts.ChartOptions,
) => Charts.Figure;

/** The kinds of chart that are drawn from a football season's ratings and events. */
export function define(chart: Command): void {
  const add = (usage: string, summary: string, example: string, draw: Draw) =>
    addKind(chart, {
      usage,
      summary,
      example,
      async draw(args, options): Promise<Charts.Figure> {
        const season = await (await import("../season.ts")).openSeason(options);
        return draw(await import("../../charts/mod.ts"), season, args, options);
      },
    });

  add(
    "rating-trend [players...]",
    "players' ratings from match to match (default: the leaders)",
    '"Harry Kane" "Mohamed Salah"',
    (charts, season, players, options) => charts.ratingTrend(season, players, options),
  )
    .option("--smooth <matches>", "how many matches the line is a mean of", integerIn(1, Infinity))
    .option("--no-markers", "leave out the dot for each match");
}
