import { resolve } from "node:path";
import { type Command, InvalidArgumentError } from "commander";
import { runJob } from "../../football/ingest/spark/submit.ts";
import { defaultStoreFolder, storeIn } from "../../football/store/store.ts";
import type { DateOrder } from "../../io/tables/dates.ts";
import { UsageError } from "../../io/errors.ts";
import { ingestAndReport } from "./ingest.ts";
import { common, type CommonOptions, dateOrderOption } from "../options.ts";
import { warn } from "../print.ts";
import { untilInterrupted } from "../signals.ts";

interface Options extends CommonOptions {
  master: string;
  out?: string;
  conf?: string[];
  players?: string;
  teams?: string;
  dateOrder?: DateOrder;
}

function setting(text: string, earlier: string[] = []): string[] {
  if (!/^[\w.-]+=/.test(text)) throw new InvalidArgumentError("Expected KEY=VALUE.");
  return [...earlier, text];
}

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
    .argument("<source...>", "stream files, folders, .gz, .zip, or URLs such as hdfs://…")
    .requiredOption("--master <url>", "Spark's master: spark://HOST:PORT, yarn, local[*], …")
    .option("--out <dir>", "keep the output here; executors must see it at the same path")
    .option("--conf <key=value>", "a setting for Spark; may be repeated", setting)
    .option("--players <file>", "players.csv, or Wyscout's players.json")
    .option("--teams <file>", "teams.csv, or Wyscout's teams.json")
    .addOption(dateOrderOption())
    .action(run);
}
