/** Finding the game's files among whatever was given, and the season that each belongs to. */
import { dirname, resolve, sep } from "node:path";
import { type Input, listInputs } from "../../../io/bytes/inputs.ts";
import { parseJson } from "../../../io/bytes/json.ts";
import { readText } from "../../../io/bytes/text.ts";
import { DugoutError } from "../../../io/errors.ts";
import { counted } from "../../../io/words.ts";
import { readResponse } from "./api.ts";
import { readArchiveFile } from "./archive.ts";
import type { FileRecords } from "./records.ts";
import { LATEST, namedYear, seasonName, SEASONS_LEARNT, seasonYear } from "./seasons.ts";

const NAMES_SHOWN = 3;

async function readFile(input: Input): Promise<FileRecords | undefined> {
  const table = /\.(csv|tsv)$/.test(input.base);
  if (table) return readArchiveFile(input);
  if (!/^[^.]*$|\.(json|txt)$/.test(input.base)) return;
  const text = await readText(input);
  if (input.base.endsWith(".json") && /^\s*</.test(text)) {
    throw new DugoutError(`${input.name}: a web page was saved, not JSON; download it again`);
  }
  if (input.base.endsWith(".json") || /^\s*[[{]/.test(text)) {
    return readResponse(parseJson(text, input.name), input.name);
  }
  return readArchiveFile(input);
}

/** The seasons of the dated files that lie in each folder or below it. */
function yearsByFolder(files: FileRecords[]): Map<string, Set<number>> {
  const years = new Map<string, Set<number>>();
  for (const { source, time } of files) {
    if (time === undefined) continue;
    for (const folder of foldersAbove(source)) {
      years.set(folder, (years.get(folder) ?? new Set()).add(seasonYear(time)));
    }
  }
  return years;
}

/** The nearest first. */
function foldersAbove(source: string): string[] {
  const parts = resolve(source).split(sep);
  return parts.slice(1).map((_, up) => parts.slice(0, -1 - up).join(sep));
}

/** A file with no date in it is of the season of its folder, or else of its nearest neighbours. */
function settleYear(file: FileRecords, years: Map<string, Set<number>>, latest?: number): number {
  if (file.time !== undefined) return seasonYear(file.time);
  const around = foldersAbove(file.source).map((folder) => [...years.get(folder) ?? []]);
  if (around[0].length === 1) return around[0][0];
  const named = namedYear(resolve(file.source));
  const nearest = around.find((found) => found.length > 0) ?? [];
  if (named !== undefined || nearest.length === 1) return named ?? nearest[0];
  // The API knows one season only, so its responses go with the only bootstrap-static.
  if (latest !== undefined && !/\.[ct]sv\b/i.test(file.source)) return latest;
  throw new DugoutError(
    `${file.source}: nothing tells its season. Give it with that season's bootstrap-static and ` +
      "fixtures, or gws folder, in a folder named such as 2023-24.",
  );
}

/** Drops the archive's seasons that are too old for forecasts of `season`, going by their folders. */
function withoutOldSeasons(
  inputs: Input[],
  season: string,
  note: (message: string) => void,
): Input[] {
  const named = inputs.map(({ name, base }) => base.endsWith(".csv") ? namedYear(name) : undefined);
  const years = [...new Set(named)].filter((year) => year !== undefined).sort();
  const wanted = season === LATEST ? years.at(-1) : namedYear(season);
  const old = years.filter((year) => year < (wanted ?? 0)).slice(0, -SEASONS_LEARNT);
  if (old.length > 0) {
    note(`Not read, as too old to be learnt from: ${old.map(seasonName).join(", ")}.`);
  }
  return inputs.filter((_, index) => !old.includes(named[index]!));
}

/** The files' records, by the year in which their season began. With `season`, those it needs. */
export async function readFiles(
  sources: readonly string[],
  note: (message: string) => void,
  season?: string,
): Promise<Map<number, FileRecords[]>> {
  const all = await listInputs(sources);
  const inputs = season ? withoutOldSeasons(all, season, note) : all;
  const weekly = new Set(
    inputs.filter(({ base }) => /^gw\d/.test(base)).map(({ name }) => dirname(name)),
  );
  const [files, unused]: [FileRecords[], string[]] = [[], []];
  for (const input of inputs) {
    // The merged file repeats the weekly ones, and its columns have slipped in some seasons.
    const repeats = input.base.startsWith("merged_gw") && weekly.has(dirname(input.name));
    const file = repeats ? undefined : await readFile(input);
    if (!file) unused.push(input.name);
    else if (file.lines?.length !== 0) files.push(file);
  }
  if (unused.length > 0) {
    const more = unused.length > NAMES_SHOWN ? ", …" : ".";
    note(
      `${counted(unused.length, "file")} not needed: ${
        unused.slice(0, NAMES_SHOWN).join(", ")
      }${more}`,
    );
  }
  const years = yearsByFolder(files);
  const live = new Set(files.flatMap(({ snapshot, time }) => snapshot ? seasonYear(time!) : []));
  const only = live.size === 1 ? [...live][0] : undefined;
  const seasons = Map.groupBy(files, (file) => settleYear(file, years, only));
  for (const [year, own] of seasons) {
    if (own.some((file) => !file.entries)) continue;
    note(`${seasonName(year)} is left out: it has a team's responses, but no players or matches.`);
    seasons.delete(year);
  }
  return seasons;
}
