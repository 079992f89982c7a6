import { type Input, listInputs } from "../../io/bytes/inputs.ts";
import { peek } from "../../io/bytes/source.ts";
import { decodeText } from "../../io/bytes/text.ts";
import { DugoutError } from "../../io/errors.ts";
import { PROVIDERS } from "./list.ts";
import type { Provider, Reading, ReadOptions, SourceFile } from "./provider.ts";

const HEAD_BYTES = 4096;

async function readHead(input: Input): Promise<string> {
  if (input.once) return "";
  const { head, close } = await peek(input.chunks(), (head) => head.length >= HEAD_BYTES);
  await close();
  return decodeText(head.subarray(0, HEAD_BYTES));
}

export function toSourceFile(input: Input, named: boolean): SourceFile {
  let head: Promise<string> | undefined;
  return { ...input, named, head: () => head ??= readHead(input) };
}

/** The files at `path`: itself, or those in it. */
export async function listFiles(path: string): Promise<SourceFile[]> {
  const found = await listInputs([path]);
  if (found.length === 0) throw new DugoutError(`${path}: there are no files in it`);
  return found.map((input) => toSourceFile(input, found.length === 1));
}

function checkChoices(readings: readonly Reading[], { competitions, seasons }: ReadOptions): void {
  if (seasons?.length && !readings.some(({ choosesSeasons }) => choosesSeasons)) {
    throw new DugoutError(
      "--season chooses among files that name their seasons, and these do not.",
    );
  }
  const held = readings.flatMap((reading) => reading.competitions ?? []);
  const missing = competitions?.find((name) => !held.some(({ has }) => has(name)));
  if (missing === undefined) return;
  const found = held.flatMap(({ names }) => names).join(", ") ||
    "none, as they have no file such as events_England.json or matches/11/26.json";
  throw new DugoutError(`No competition "${missing}" in the sources. They hold: ${found}.`);
}

/** Gives each file to the first provider that recognises it, and tells of those that none does. */
export async function claimFiles(
  files: readonly SourceFile[],
  { onNotice }: ReadOptions,
  providers: readonly Provider[] = PROVIDERS,
): Promise<Map<Provider, SourceFile[]>> {
  const claims = new Map<Provider, SourceFile[]>();
  for (const provider of providers) {
    const own = new Set(await provider.recognises(files));
    if (own.size > 0) claims.set(provider, [...own]);
    files = files.filter((file) => !own.has(file));
  }
  for (const { name } of files) onNotice(`Skipped ${name}: it is neither match data nor a roster.`);
  return claims;
}

/** A provider's files in the smallest sets that it can read alone. */
export async function groupFiles(provider: Provider, files: SourceFile[]): Promise<SourceFile[][]> {
  return await provider.groups?.(files) ?? [files];
}

/** `claimFiles` for all the files in `paths`. */
export async function claimPaths(
  paths: readonly string[],
  options: ReadOptions,
  providers?: readonly Provider[],
): Promise<Map<Provider, SourceFile[]>> {
  let files: SourceFile[] = [];
  for (const path of paths) files = files.concat(await listFiles(path));
  return claimFiles(files, options, providers);
}

/** Has each provider open its own among the files in `paths`. */
export async function openFiles(
  paths: readonly string[],
  options: ReadOptions,
  providers?: readonly Provider[],
): Promise<Reading[]> {
  const readings: Reading[] = [];
  for (const [provider, own] of await claimPaths(paths, options, providers)) {
    readings.push(await provider.read(own, options));
  }
  checkChoices(readings, options);
  return readings;
}
