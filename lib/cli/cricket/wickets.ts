import type { Command } from "commander";
import * as backtest from "./wickets/backtest.ts";
import * as replay from "./wickets/replay.ts";
import * as score from "./wickets/score.ts";
import * as serve from "./wickets/serve.ts";
import * as train from "./wickets/train.ts";

/** `dugout cricket wickets SUBCOMMAND`. Each loads what it needs when it runs. */
export function define(command: Command): void {
  command.addHelpText(
    "after",
    "\nExample:\n  dugout cricket wickets backtest tests_json.zip --from 2019-01-01",
  );
  for (const [name, subcommand] of Object.entries({ train, backtest, serve, replay, score })) {
    subcommand.define(command.command(name));
  }
}
