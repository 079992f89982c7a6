import type { Command } from "commander";
import { projectOptions } from "../../football/fantasy/points/options.ts";
import { outlook, projectionTable } from "../../football/fantasy/points/project.ts";
import { only } from "../../options/parse.ts";
import { addFlags } from "../flags.ts";
import { common, type CommonOptions } from "../options.ts";
import { print, textTable } from "../print.ts";
import { openSources, withSources } from "./sources.ts";

export function define(command: Command): void {
  common(addFlags(withSources(command), projectOptions), "fantasy project data/fpl --weeks 3")
    .action(async (sources: string[], flags: CommonOptions) => {
      const data = await openSources(sources, flags);
      const { season, gameweeks, players } = outlook(data, only(projectOptions, flags));
      const table = projectionTable(players);
      const json = { season: season.name, gameweeks, players: table.objects() };
      const shown = table.select("name", "team", "position", "price", "gameweek", "points");
      print(
        flags,
        { ...json, synthetic: data.synthetic },
        () => textTable(shown.objects({ limit: 30 })),
      );
    });
}
