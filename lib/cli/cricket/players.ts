import type { Command } from "commander";
import { players } from "../../cricket/careers/tables.ts";
import { openOptions, playersOptions } from "../../cricket/options.ts";
import { only } from "../../options/parse.ts";
import { addFlags } from "../flags.ts";
import { common } from "../options.ts";
import { print, textTable } from "../print.ts";
import { openData, SOURCES_HELP } from "./shared.ts";

/** `dugout cricket players` */
export function define(command: Command): void {
  addFlags(command.argument("[sources...]", SOURCES_HELP), openOptions, playersOptions);
  common(command, "cricket players odis_json.zip --team India --top 10")
    .action(async (sources: string[], options) => {
      const data = await openData(sources, options);
      const rows = players(data, only(playersOptions, options)).objects();
      const rankings = Map.groupBy(rows, (row) => "gender" in row && row.gender === "female");
      print(
        options,
        rows,
        () => [...rankings.values()].map(textTable).join("\n\n") || textTable([]),
      );
    });
}
