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

async function listFiles(path: string): Promise<SourceFile[]> {
  const found = await listInputs([path]);
  if (found.length === 0) throw new DugoutError(`${path}: there are no files in it`);
  return found.map((input) => {
    let head: Promise<string> | undefined;
    return { ...input, named: found.length === 1, head: () => head ??= readHead(input) };
  });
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

/** Hands each file in `paths` to the first provider that recognises it. */
export async function openFiles(
  paths: readonly string[],
  options: ReadOptions,
  providers: readonly Provider[] = PROVIDERS,
): Promise<Reading[]> {
  let files: SourceFile[] = [];
  for (const path of paths) files = files.concat(await listFiles(path));
  const readings: Reading[] = [];
  for (const provider of providers) {
    const own = new Set(await provider.recognises(files));
    if (own.size > 0) readings.push(await provider.read([...own], options));
    files = files.filter((file) => !own.has(file));
  }
  checkChoices(readings, options);
  for (const { name } of files) {
    options.onNotice(`Skipped ${name}: it is neither match data nor a roster.`);
  }
  return readings;
}
