/** Runs the per-match stage on Apache Spark. */
import { rmSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { z } from "zod";
import { DugoutError, UsageError } from "../../../io/errors.ts";
import { isSocketAddress } from "../../../io/net/socket.ts";
import * as field from "../../../options/fields.ts";
import { claimPaths } from "../../providers/files.ts";
import type { Provider, Reading, SourceFile } from "../../providers/provider.ts";
import { ingestOptions, SAMPLE_SOURCE } from "../options.ts";
import { wholeRoster } from "../sources.ts";
import { bundleExecutor, findSpark, type Spark } from "./install.ts";
import { beginOutput, finishOutput, LOG, PARTS, STAGED } from "./output.ts";
import { linesOf } from "./rows.ts";
import { stage, stageMatchFiles } from "./staging.ts";

/** The options of a Spark job. */
export const sparkOptions = z.object({
  master: field.path.meta({
    flag: "--master <url>",
    description: "Spark's master: spark://HOST:PORT, yarn, local[*], …",
  }),
  out: field.path.optional().describe(
    "keep the output here; executors must see it at the same path",
  ),
  conf: field.list(z.string().regex(/^[\w.-]+=/, "expected KEY=VALUE")).default([])
    .meta({ flag: "--conf <key=value>", description: "a setting for Spark" }),
  ...ingestOptions.pick({
    players: true,
    teams: true,
    dateOrder: true,
    signal: true,
    onNotice: true,
  }).shape,
});

type JobOptions = z.output<typeof sparkOptions> & { out: string };

const DRIVER = fileURLToPath(new URL("job.py", import.meta.url));
const BUNDLE = "dugout_executor.js";
const URL_START = /^[a-z][a-z\d+.-]+:\/\//i;
const ON_THIS_MACHINE = /^(local|spark:\/\/(localhost|127\.0\.0\.1):)/;
/** What lines of Spark's log say about a failure. The first to match is nearest to its cause. */
const CAUSES: [RegExp, string][] = [
  [/.*All masters are unresponsive.*/, "the master does not answer"],
  [/.*exec: deno: not found.*/, "an executor has no `deno` on its PATH"],
  [
    /.*FAILED_READ_FILE.* reading file (\S+)\..*/,
    "$1 is cut short, damaged, or out of the executors' reach",
  ],
  [/^(?:dugout-failure:[: ]*|Error: |Exception in thread "main" )(.*)/, "$1"],
];
const NO_WORKERS = /has not accepted any resources/;
const STAGED_FILE = new RegExp(`file:\\S*/${STAGED}/(\\d+)\\.(gz|txt)`, "g");
const LONGEST_CAUSE = 600;

function command(spark: Spark, work: string, { master, conf }: JobOptions): Deno.Command {
  const deno = Deno.execPath();
  const settings = ["spark.ui.enabled=false", `spark.executorEnv.DUGOUT_DENO=${deno}`, ...conf];
  return new Deno.Command(spark.submit, {
    args: [
      ...["--master", master, "--files", BUNDLE],
      ...settings.flatMap((setting) => ["--conf", setting]),
      ...["job.py", "job.json"],
    ],
    cwd: work,
    env: {
      // A job that stays on this machine opens no port to others.
      ...ON_THIS_MACHINE.test(master) && { SPARK_LOCAL_IP: "127.0.0.1" },
      ...spark.env,
      DUGOUT_DENO: deno,
    },
    stdin: "null",
    stdout: "piped",
    stderr: "piped",
  });
}

/** Runs `spark-submit` to its end, with its talk going to `log`. Gives the cause if it fails. */
async function submit(job: Deno.Command, log: string, options: JobOptions): Promise<string | null> {
  const child = job.spawn();
  let [cause, waiting] = ["", false];
  Deno.writeTextFileSync(log, "");
  const follow = async (stream: AsyncIterable<Uint8Array>): Promise<void> => {
    for await (const lines of linesOf(stream)) {
      Deno.writeTextFileSync(log, lines.map((line) => `${line}\n`).join(""), { append: true });
      for (const line of lines) {
        const known = CAUSES.find(([pattern]) => pattern.test(line));
        if (known) cause ||= line.replace(...known);
        if (waiting || !NO_WORKERS.test(line)) continue;
        waiting = true;
        options.onNotice("Waiting for a Spark worker with free cores and memory …");
      }
    }
  };
  const stop = () => child.kill("SIGTERM");
  options.signal?.addEventListener("abort", stop);
  const ended = child.status.finally(() => options.signal?.removeEventListener("abort", stop));
  const [{ success, code }] = await Promise.all([
    ended,
    follow(child.stdout),
    follow(child.stderr),
  ]);
  return success ? null : cause.slice(0, LONGEST_CAUSE) || `spark-submit ended with code ${code}`;
}

function checkUsage(sources: readonly string[], { out }: JobOptions): void {
  const live = sources.find((source) => isSocketAddress(source) || source === SAMPLE_SOURCE);
  if (live) throw new UsageError(`${live}: Spark reads files. Use \`dugout ingest\` for this.`);
  if (URL_START.test(out)) {
    throw new UsageError(`--out ${out}: expected a folder that this machine and executors share.`);
  }
}

/** Parts local sources into streams, which Spark splits into lines, and files that it takes whole. */
async function sortSources(
  paths: readonly string[],
  options: JobOptions,
): Promise<{ readings: Reading[]; matchFiles: Map<Provider, SourceFile[]> }> {
  const readings: Reading[] = [];
  const matchFiles = new Map<Provider, SourceFile[]>();
  for (const [provider, claimed] of await claimPaths(paths, options)) {
    const files = claimed.filter(({ name }) =>
      !resolve(name).startsWith(resolve(options.out) + sep)
    );
    if (files.length === 0) continue;
    const reading = await provider.read(files, options);
    if (reading.streams) readings.push(reading);
    else if (reading.feeds.length > 0) matchFiles.set(provider, files);
  }
  return { readings, matchFiles };
}

/** Has Spark validate, group and summarise `sources`, and leaves in `out` what `ingest` takes. */
export async function runJob(sources: readonly string[], options: JobOptions): Promise<void> {
  checkUsage(sources, options);
  const { onNotice, signal } = options;
  const out = resolve(options.out);
  const urls = sources.filter((source) => URL_START.test(source));
  const { readings, matchFiles } = await sortSources(
    sources.filter((it) => !urls.includes(it)),
    options,
  );
  const roster = await wholeRoster(readings, options);
  const streams = readings.flatMap(({ streams = [] }) => streams);
  const spark = await findSpark(onNotice);

  await beginOutput(out);
  const [staged, log] = [join(out, STAGED), join(out, LOG)];
  using cleanup = new DisposableStack();
  const remove = (folder: string) => rmSync(folder, { recursive: true, force: true });
  const names = await stage(streams, cleanup.adopt(staged, remove), onNotice);
  await stageMatchFiles(matchFiles, staged, options);
  // These lie apart from `out`, because spark-submit takes brackets in their path for a pattern.
  const work = cleanup.adopt(await Deno.makeTempDir({ prefix: "dugout-spark-" }), remove);
  await bundleExecutor(join(work, BUNDLE));
  await Deno.copyFile(DRIVER, join(work, "job.py"));
  const job = { staged, urls, parts: join(out, PARTS) };
  await Deno.writeTextFile(join(work, "job.json"), JSON.stringify(job));
  onNotice(`Running on ${options.master}; Spark's log is ${log}`);
  const cause = signal?.aborted ? null : await submit(command(spark, work, options), log, options);
  if (signal?.aborted) throw new DugoutError("Interrupted. The store is as it was.");
  if (cause !== null) {
    const named = cause.replace(STAGED_FILE, (_, number) => names[Number(number)]);
    throw new DugoutError(`The Spark job failed: ${named}\nThe store is as it was. See ${log}`);
  }
  await finishOutput(out, { sources: names, roster });
}
