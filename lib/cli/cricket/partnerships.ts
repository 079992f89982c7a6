import type { Command } from "commander";
import { recordOptions } from "../../cricket/matches/options.ts";
import { partnerships } from "../../cricket/matches/partnerships.ts";
import { defineRecords } from "./records.ts";

/** `dugout cricket partnerships` */
export function define(command: Command): void {
  defineRecords(
    command,
    partnerships,
    recordOptions,
    "cricket partnerships odis_json.zip --team India --top 10",
  );
}
