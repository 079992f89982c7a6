import type { Command } from "commander";
import { comparisonOptions, scatterOptions } from "../../charts/football/scouting/options.ts";
import { openSeason, seasonFlags } from "../football/season.ts";
import { addKind } from "./kind.ts";

const COMPARISONS = {
  pizza: "up to three players' percentiles, as slices",
  radar: "up to four players' percentiles, as outlines",
  bars: "up to eight players' percentiles, as bars",
};

/** The kinds of chart that compare players or teams. */
export function define(chart: Command): void {
  const load = () => import("../../charts/football/scouting/mod.ts");
  for (const [name, summary] of Object.entries(COMPARISONS)) {
    seasonFlags(addKind(chart, {
      usage: `${name} [players...]`,
      summary: `${summary} (default: the top scorer)`,
      example: '"Harry Kane" "Mohamed Salah"',
      options: comparisonOptions,
      draw: async (players, options, flags) =>
        (await load())[name as keyof typeof COMPARISONS](await openSeason(flags), players, options),
    }));
  }
  seasonFlags(addKind(chart, {
    usage: "scatter",
    summary: "any two columns of player_stats or team_stats, with the outermost points named",
    example: "--x npxg_per_90 --y xa_per_90 --role FW",
    options: scatterOptions,
    draw: async (_, options, flags) => (await load()).scatter(await openSeason(flags), options),
  }));
}
