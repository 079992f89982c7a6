import { resolve } from "node:path";
import type { Command } from "commander";
import type { z } from "zod";
import { runJob, sparkOptions } from "../../football/ingest/spark/submit.ts";
import { defaultStoreFolder, storeIn } from "../../football/store/store.ts";
import { UsageError } from "../../io/errors.ts";
import { ingestAndReport } from "./ingest.ts";
import { addFlags } from "../flags.ts";
import { common, type CommonOptions } from "../options.ts";
import { warn } from "../print.ts";
import { untilInterrupted } from "../signals.ts";

type Options = CommonOptions & z.output<typeof sparkOptions>;

async function run(sources: string[], options: Options): Promise<void> {
  if (Deno.permissions.querySync({ name: "run" }).state !== "granted") {
    throw new UsageError("This command starts Spark, so it has its own task: deno task spark");
  }
  const { store = defaultStoreFolder(), json } = options;
  // A store that is damaged or too new is better refused before the job than after it.
  storeIn(store).exists();
  const out = options.out ?? `${resolve(store)}-spark`;
  await untilInterrupted((signal) => runJob(sources, { ...options, out, signal, onNotice: warn }));
  try {
    await ingestAndReport([out], { store, json });
  } catch (error) {
    warn(`The job's output is kept: \`dugout ingest ${out}\` reads it without Spark.`);
    throw error;
  }
  if (options.out === undefined) await Deno.remove(out, { recursive: true });
}

/** `dugout spark FILES… --master URL` */
export function define(command: Command): void {
  common(
    command,
    "spark archive/ --master spark://master:7077 --out /mnt/shared/job --players players.csv",
    "spark season.ndjson.gz --master 'local[*]'",
  )
    .argument("<source...>", "files, folders, .gz, .zip, or URLs of streams such as hdfs://…")
    .action(run);
  addFlags(command, sparkOptions);
}
