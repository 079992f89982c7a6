import type { Command } from "commander";
import type { Season } from "../../football/season.ts";
import { type OpenOptions, openOptions } from "../../football/season_options.ts";
import { only } from "../../options/parse.ts";
import { addFlags } from "../flags.ts";
import type { CommonOptions } from "../options.ts";
import { warn } from "../print.ts";

/** Gives a command that calls `openSeason` its `--competition`, `--season` and `--alias`. */
export function seasonFlags(command: Command): Command {
  return addFlags(command, openOptions);
}

/** The season of `--store`, or the sample. The user is told when it is made up, or has gaps. */
export async function openSeason(flags: CommonOptions & OpenOptions): Promise<Season> {
  const { openStore } = await import("../../football/open.ts");
  const { dataOf, seasonOf } = await import("../../football/season.ts");
  const store = await openStore(flags.store, warn);
  const season = seasonOf(store, only(openOptions, flags));
  if (season.synthetic && store.folder !== null) {
    warn("This store holds the synthetic sample league.");
  }
  const incomplete = dataOf(season).matches.filter(({ state }) => state === "incomplete").length;
  if (incomplete > 0) warn(`Matches that are not whole, and so not rated: ${incomplete}.`);
  return season;
}
