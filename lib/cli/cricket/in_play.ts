import type { Command } from "commander";
import { winProbabilityAdded } from "../../cricket/in_play/added.ts";
import { recordOptions } from "../../cricket/matches/options.ts";
import * as backtest from "./in_play/backtest.ts";
import * as match from "./in_play/match.ts";
import { defineRecords } from "./records.ts";

/** `dugout cricket in-play SUBCOMMAND` */
export function define(command: Command): void {
  command.addHelpText(
    "after",
    "\nExample:\n  dugout cricket in-play match odis_json.zip --match 1144530",
  );
  match.define(command.command("match", { isDefault: true }));
  defineRecords(
    command.command("players").description("each player's win probability added"),
    winProbabilityAdded,
    recordOptions,
    "cricket in-play players ipl_json.zip --from 2023-01-01 --top 10",
  );
  backtest.define(command.command("backtest"));
}
