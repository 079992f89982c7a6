import type { Command } from "commander";
import type { FantasyData } from "../../football/fantasy/data/model.ts";
import { LATEST } from "../../football/fantasy/data/seasons.ts";
import { open, openOptions } from "../../football/fantasy/open.ts";
import { only } from "../../options/parse.ts";
import { addFlags } from "../flags.ts";

/** Gives a command the sources and flags that `openSources` reads. */
export function withSources(command: Command): Command {
  return addFlags(command, openOptions).argument(
    "[sources...]",
    "season folders, zips and saved API responses (default: data/fpl, else the sample)",
  );
}

export function openSources(sources: string[], flags: object): Promise<FantasyData> {
  return open(sources, { season: LATEST, ...only(openOptions, flags) });
}
