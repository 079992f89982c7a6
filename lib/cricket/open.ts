import { UsageError } from "../io/errors.ts";
import { holdsFiles, workspacePath } from "../io/workspace.ts";
import type { Contents, ReadOptions } from "./feeds/read.ts";
import { type Format, FORMATS } from "./match.ts";

export interface OpenOptions extends ReadOptions {
  /** Keeps only the matches of this format. The sample is of ODIs unless told otherwise. */
  format?: Format;
  /** Takes each skipped file, and word of which data was chosen. By default, standard error. */
  warn?(message: string): void;
}

/** Cricket data in memory: what every cricket function takes. */
export interface CricketData extends Contents {
  /** Whether this is the made-up sample. */
  synthetic: boolean;
  /** The format that it was opened for, if any. */
  format?: Format;
}

/** `data/cricket` in the workspace, if it holds anything. */
export function workspaceSources(): string[] {
  const folder = workspacePath("data", "cricket");
  return holdsFiles(folder) ? [folder] : [];
}

/** Refuses what is not a format; callers in a notebook are not type-checked. */
export function checkFormat(format: Format | undefined): void {
  if (format === undefined || FORMATS.includes(format)) return;
  throw new UsageError(`format: expected one of ${FORMATS.join(", ")}, got "${format}".`);
}

/**
 * Reads Cricsheet matches (JSON, YAML, csv2) and Statsguru lists (CSV, HTML) from files, folders
 * and zips. With no source it reads `data/cricket`, or failing that makes the synthetic sample.
 *
 * @example const data = await cricket.open("odis_json.zip");
 */
export async function open(
  sources: string | readonly string[] = [],
  options: OpenOptions = {},
): Promise<CricketData> {
  const { format, warn = (message) => console.error("%s", message) } = options;
  checkFormat(format);
  const given = [sources].flat();
  const paths = given.length > 0 ? given : workspaceSources();
  if (paths.length === 0) {
    warn("Using the synthetic cricket sample. For real matches: dugout download cricsheet");
    const { sampleMatches } = await import("./sample/mod.ts");
    return { matches: sampleMatches(format), lists: [], problems: [], synthetic: true, format };
  }
  if (given.length === 0) warn("Reading data/cricket.");
  const contents = await (await import("./feeds/read.ts")).readCricket(paths, options);
  for (const problem of contents.problems) warn(`Skipped ${problem}`);
  const matches = contents.matches.filter((match) => !format || match.format === format);
  return { ...contents, matches, synthetic: false, format };
}
