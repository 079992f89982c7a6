import { openStore } from "../../football/open.ts";
import { dataOf, type Season, seasonOf } from "../../football/season.ts";
import type { CommonOptions } from "../options.ts";
import { warn } from "../print.ts";

/** The season of `--store`, or the sample. The user is told when it is made up, or has gaps. */
export async function openSeason(options: CommonOptions): Promise<Season> {
  const store = await openStore({ store: options.store, onNotice: warn });
  const season = seasonOf(store);
  if (season.synthetic && store.folder !== null) {
    warn("This store holds the synthetic sample league.");
  }
  const incomplete = dataOf(season).matches.filter(({ state }) => state === "incomplete").length;
  if (incomplete > 0) warn(`Matches that are not whole, and so not rated: ${incomplete}.`);
  return season;
}
