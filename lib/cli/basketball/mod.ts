import type { Command } from "commander";
import { defineBacktest } from "./backtest.ts";
import { defineRest } from "./rest.ts";
import { defineTables } from "./tables.ts";

/** `dugout basketball rest|effect|points|games|schedule|backtest [FILE…]` */
export function define(command: Command): void {
  command.addHelpText("after", "\nExample:\n  dugout basketball rest games.csv --season 2018-19");
  defineRest(command);
  defineTables(command);
  defineBacktest(command);
}
