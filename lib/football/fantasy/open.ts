import { z } from "zod";
import { DugoutError } from "../../io/errors.ts";
import { holdsFiles, workspacePath } from "../../io/workspace.ts";
import * as field from "../../options/fields.ts";
import { parseOptions } from "../../options/parse.ts";
import { assembleSeason } from "./data/assemble.ts";
import { readFiles } from "./data/files.ts";
import type { FantasyData } from "./data/model.ts";
import { readProjections } from "./data/own_projections.ts";
import type { FileRecords } from "./data/records.ts";

export const openOptions = z.object({
  sample: field.boolean.optional().describe("use the synthetic sample, whatever files there are"),
  /** Saves time and memory, as seasons too old for forecasts of this one, or `latest`, are not read. */
  season: field.name.optional().meta({ flag: false }),
  projections: field.path.optional()
    .describe("your own, in place of Dugout's: a CSV with element or name, gameweek and points"),
  onNotice: field.shared.onNotice,
});
/** `sample`, `season`, `projections` and `onNotice`. */
export type OpenOptions = z.input<typeof openOptions>;

function assemble(files: Map<number, FileRecords[]>, note: (message: string) => void) {
  const clubs = [...files.values()].flat().flatMap((file) => file.clubs ?? []);
  const known = new Map(clubs.map((club) => [club.code, club]));
  return [...files].sort(([a], [b]) => a - b)
    .map(([year, own]) => assembleSeason(year, own, known, note));
}

/**
 * The seasons in any mix of the archive's folders, zips and saved API responses. With none, those
 * in the workspace's `data/fpl`, or else the synthetic sample.
 *
 * ```ts
 * const data = await open([], { sample: true });
 * console.log(data.seasons.map(({ name }) => name));
 * ```
 */
export async function open(
  sources: string | readonly string[] = [],
  given?: OpenOptions,
): Promise<FantasyData> {
  const { sample, season, projections: own, onNotice } = parseOptions(openOptions, given);
  const projections = own === undefined ? own : await readProjections(own);
  const paths = [sources].flat();
  if (sample || (paths.length === 0 && !holdsFiles(workspacePath("data", "fpl")))) {
    if (!sample) onNotice("No file named and none in data/fpl, so this is the synthetic sample.");
    const { sampleFiles } = await import("./sample/mod.ts");
    const seasons = assemble(sampleFiles(), onNotice);
    return { seasons, projections, synthetic: true, credit: "Synthetic sample data" };
  }
  if (paths.length === 0) {
    onNotice("Using the seasons in data/fpl.");
    paths.push(workspacePath("data", "fpl"));
  }
  const seasons = assemble(await readFiles(paths, onNotice, season), onNotice);
  if (seasons.length === 0) {
    throw new DugoutError(
      `${paths.join(", ")}: no Fantasy Premier League season. Give a season's folder or zip, or ` +
        'saved API responses; "dugout download fpl" fetches them.',
    );
  }
  return { seasons, projections, synthetic: false, credit: "Data: Fantasy Premier League" };
}
