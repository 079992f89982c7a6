import type { Command } from "commander";
import { phaseOptions } from "../../cricket/matches/options.ts";
import { phases } from "../../cricket/matches/phases.ts";
import { defineRecords } from "./records.ts";

/** `dugout cricket phases` */
export function define(command: Command): void {
  defineRecords(
    command,
    phases,
    phaseOptions,
    "cricket phases ipl_json.zip --by bowler --phase death --top 10",
  );
}
