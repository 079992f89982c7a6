import type { Command } from "commander";
import { squadOptions } from "../../football/fantasy/decide/options.ts";
import { playerLookup, span } from "../../football/fantasy/decide/reasons.ts";
import { squad } from "../../football/fantasy/decide/squad.ts";
import { only } from "../../options/parse.ts";
import { addFlags } from "../flags.ts";
import { common, type CommonOptions } from "../options.ts";
import { print } from "../print.ts";
import { sheetTable } from "./sheet.ts";
import { openSources, withSources } from "./sources.ts";

export function define(command: Command): void {
  common(
    withSources(addFlags(command, squadOptions)),
    "fantasy squad --weeks 6 --bench-weight 0.1 --lock Haaland",
    "fantasy squad --projections mine.csv --budget 99.5",
  ).action(async (sources: string[], flags: CommonOptions & { projections?: string }) => {
    // A file that has everyone's price needs no data, which would only bring its season's rules.
    const data = flags.projections !== undefined && sources.length === 0
      ? null
      : await openSources(sources, { ...flags, projections: undefined });
    const best = await squad(data, only(squadOptions, flags));
    const when = best.gameweeks.length > 0 ? ` in ${span(best.gameweeks)}` : "";
    print(
      flags,
      best,
      () =>
        `${sheetTable(best, playerLookup(best))}\n\nIt costs ${
          best.cost.toFixed(1)
        }. The eleven, ` +
        `with the captain twice, has ${best.points.toFixed(1)} points${when}.`,
    );
  });
}
