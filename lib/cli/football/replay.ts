import type { Command } from "commander";
import { replay, REPLAY_DEFAULTS } from "../../football/ingest/replay.ts";
import { MAX_PAUSE_SECONDS, MAX_PORT } from "../../io/net/producer.ts";
import { common, type CommonOptions, integerIn, numberIn } from "../options.ts";
import { print, warn } from "../print.ts";

interface Options extends CommonOptions {
  port: number;
  pause: number;
  keepOpen?: boolean;
}

async function run(file: string | undefined, options: Options): Promise<void> {
  const { port, pause: pauseSeconds, keepOpen } = options;
  const { url, done } = await replay({ file, port, pauseSeconds, keepOpen });
  if (file === undefined) warn("No file given: playing the sample league, which is synthetic.");
  warn(`Listening on ${url}`);
  await done;
  const result = { url, file: file ?? null, sample: file === undefined };
  print(options, result, () => `Sent all of ${file ?? "the sample league"}.`);
}

export function define(command: Command): void {
  common(command, "replay England.ndjson.gz --pause 0", "replay --port 0 --keep-open")
    .argument("[file]", "a stream file: plain, .gz or .zip (default: the sample league)")
    .option(
      "--port <port>",
      "the port on 127.0.0.1; 0 picks a free one",
      integerIn(0, MAX_PORT),
      REPLAY_DEFAULTS.port,
    )
    .option(
      "--pause <seconds>",
      "the pause between matches",
      numberIn(0, MAX_PAUSE_SECONDS),
      REPLAY_DEFAULTS.pauseSeconds,
    )
    .option("--keep-open", "go on serving after a consumer has had everything")
    .action(run);
}
