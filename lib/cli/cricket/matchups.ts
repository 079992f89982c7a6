import type { Command } from "commander";
import { matchupOptions } from "../../cricket/matches/options.ts";
import { matchups } from "../../cricket/matches/matchups.ts";
import { defineRecords } from "./records.ts";

/** `dugout cricket matchups` */
export function define(command: Command): void {
  defineRecords(
    command,
    matchups,
    matchupOptions,
    'cricket matchups ipl_json.zip --batter "Virat Kohli" --top 10',
  );
}
