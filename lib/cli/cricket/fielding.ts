import type { Command } from "commander";
import { recordOptions } from "../../cricket/matches/options.ts";
import { fielding } from "../../cricket/matches/fielding.ts";
import { defineRecords } from "./records.ts";

/** `dugout cricket fielding` */
export function define(command: Command): void {
  defineRecords(command, fielding, recordOptions, "cricket fielding odis_json.zip --top 10");
}
