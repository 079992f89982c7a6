import type { Command } from "commander";
import type { Figure } from "../../charts/kit/figure.ts";
import { chartOptions } from "../../charts/kit/options.ts";
import { openTournament, tournamentFlags } from "../cricket/tournament_shared.ts";
import { addKind } from "./kind.ts";

const KINDS = [
  ["title-odds", "titleOdds", "each cricket side's chance of the knock-outs and the title"],
  ["group-places", "groupPlaces", "each cricket side's chance of each place in its group"],
] as const;

/** The kinds of chart that are drawn from a cricket tournament. */
export function define(chart: Command): void {
  for (const [name, drawing, summary] of KINDS) {
    addKind(chart, {
      usage: `${name} [sources...]`,
      summary,
      example: "odi_results.csv wc2019.csv --as-of 2019-06-30",
      options: chartOptions,
      inputs: [tournamentFlags],
      async draw(sources, options, flags): Promise<Figure> {
        const { tournament } = await openTournament(sources, flags);
        const charts = await import("../../charts/cricket/tournament.ts");
        return charts[drawing](tournament, options);
      },
    });
  }
}
