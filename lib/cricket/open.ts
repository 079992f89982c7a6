import { holdsFiles, workspacePath } from "../io/workspace.ts";
import { parseOptions } from "../options/parse.ts";
import type { Contents } from "./feeds/read.ts";
import type { Format } from "./match.ts";
import { type OpenOptions, openOptions } from "./options.ts";

/** Cricket data in memory: what every cricket function takes. */
export interface CricketData extends Contents {
  /** Whether this is the made-up sample. */
  synthetic: boolean;
  /** The format that it was opened for, if any. */
  format?: Format;
  /** What names of sides, grounds and players stand for. */
  aliases?: Record<string, string>;
}

/** `data/cricket` in the workspace, if it holds anything. */
export function workspaceSources(): string[] {
  const folder = workspacePath("data", "cricket");
  return holdsFiles(folder) ? [folder] : [];
}

/**
 * Reads Cricsheet matches (JSON, YAML, csv2), other tables of balls and Statsguru lists (CSV, HTML)
 * from files, folders and zips. With no source it reads `data/cricket`, or else makes the sample.
 *
 * @example const data = await cricket.open("odis_json.zip");
 */
export async function open(
  sources: string | readonly string[] = [],
  options: OpenOptions = {},
): Promise<CricketData> {
  const { format, sample, aliases, onNotice, ...reading } = parseOptions(openOptions, options);
  const given = [sources].flat();
  const paths = given.length > 0 || sample ? given : workspaceSources();
  if (sample || paths.length === 0) {
    if (!sample) {
      onNotice("Using the synthetic cricket sample. For real matches: dugout download cricsheet");
    }
    const matches = (await import("./sample/mod.ts")).sampleMatches(format);
    return { matches, lists: [], problems: [], synthetic: true, format, aliases };
  }
  if (given.length === 0) onNotice("Reading data/cricket.");
  const contents = await (await import("./feeds/read.ts")).readCricket(paths, {
    ...reading,
    onNotice,
  });
  for (const problem of contents.problems) onNotice(`Skipped ${problem}`);
  const matches = contents.matches.filter((match) => !format || match.format === format);
  return { ...contents, matches, synthetic: false, format, aliases };
}
