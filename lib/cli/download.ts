import type { Command } from "commander";
import * as cricsheet from "./downloads/cricsheet.ts";
import * as fpl from "./downloads/fpl.ts";
import * as results from "./downloads/results.ts";
import * as statsbomb from "./downloads/statsbomb.ts";
import * as wyscout from "./downloads/wyscout.ts";

/** Each data set is a subcommand, defined in its own file under `downloads/`. */
const SETS: Record<string, { define(command: Command): void }> = {
  wyscout,
  statsbomb,
  results,
  cricsheet,
  fpl,
};

/** `dugout download SET` */
export function define(command: Command): void {
  command.addHelpText("after", "\nExample:\n  dugout download wyscout");
  for (const [name, set] of Object.entries(SETS)) set.define(command.command(name));
}
