import type { Command } from "commander";
import { replay, type ReplayOptions, replayOptions } from "../../football/ingest/replay.ts";
import { only } from "../../options/parse.ts";
import { addFlags } from "../flags.ts";
import { common, type CommonOptions } from "../options.ts";
import { print, warn } from "../print.ts";

async function run(
  file: string | undefined,
  options: CommonOptions & ReplayOptions,
): Promise<void> {
  const { url, done } = await replay({ ...only(replayOptions, options), file });
  if (file === undefined) warn("No file given: playing the sample league, which is synthetic.");
  warn(`Listening on ${url}`);
  await done;
  const result = { url, file: file ?? null, sample: file === undefined };
  print(options, result, () => `Sent all of ${file ?? "the sample league"}.`);
}

export function define(command: Command): void {
  common(command, "replay England.ndjson.gz --pause 0", "replay --port 0 --keep-open")
    .argument("[file]", "a stream file: plain, .gz or .zip (default: the sample league)")
    .action(run);
  addFlags(command, replayOptions);
}
