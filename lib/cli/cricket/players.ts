import type { Command } from "commander";
import { players } from "../../cricket/careers/tables.ts";
import { fold } from "../../io/bytes/text.ts";
import { common, integerIn } from "../options.ts";
import { print, textTable } from "../print.ts";
import { type CareerFlags, matchOptions, openData, SOURCES_HELP } from "./shared.ts";

/** `dugout cricket players` */
export function define(command: Command): void {
  matchOptions(command.argument("[sources...]", SOURCES_HELP))
    .option("--team <name>", "only this team's players")
    .option("--top <n>", "only those with the most runs", integerIn(1, Infinity));
  common(command, "cricket players odis_json.zip --team India --top 10")
    .action(async (sources: string[], options: CareerFlags & { team?: string; top?: number }) => {
      const all = players(await openData(sources, options), options).objects();
      const rows = (all as { team: string | null }[])
        .filter(({ team }) => !options.team || fold(team ?? "") === fold(options.team))
        .slice(0, options.top);
      print(options, rows, () => textTable(rows));
    });
}
