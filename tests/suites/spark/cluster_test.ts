import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { DUGOUT, dugout, finished, start } from "../../support/cli.ts";
import { match, ndjson } from "../../support/football.ts";
import { eventually, testInFolder } from "../../support/helpers.ts";
import { interleaved, misreported, sampleMatches, stateOf } from "../../support/league.ts";
import { mixedFiles, writeFiles } from "../../support/opta.ts";
import { signal, startCluster } from "./cluster.ts";

const SETTINGS = [
  "spark.driver.memory=600m",
  "spark.executor.memory=600m",
  // Small splits cut files, and matches, in many places.
  "spark.sql.files.maxPartitionBytes=700k",
  "spark.sql.files.openCostInBytes=1k",
  "spark.sql.adaptive.coalescePartitions.minPartitionSize=100k",
].flatMap((setting) => ["--conf", setting]);

/** Files with all that depends on order. Their order on the command line is not their names'. */
function writeArchive(cwd) {
  const m = sampleMatches(4).filter((lines) => lines.length > 1);
  const [record, ...events] = m[6];
  const files = {
    "z first.ndjson": "\ufeff" + ndjson([
      ...[m[0], misreported(m[1]), m[2].slice(0, 300), m[2], misreported(m[3]), m[3]].flat(),
      ...[
        "",
        "{not json",
        "tab\there",
        { ...events[0], eventSec: "soon" },
        "y".repeat(2 ** 20 + 1),
      ],
      ...interleaved([m[4], m[5]]),
      ...events,
    ]),
    "_second[1].gz": gzipSync(ndjson([
      ...[m[1], [record], m[0].with(77, "a repeat with a bad line"), m[7].slice(0, 400)].flat(),
      ...m[8].with(5, { ...m[8][5], tags: [{ id: 4242 }] }),
    ])),
    "latin.txt": Buffer.from(
      ndjson([...m[9].with(0, { ...m[9][0], venue: "Café" }), "déjà vu"]).replaceAll("\n", "\r\n"),
      "latin1",
    ),
    "array.json": JSON.stringify(m[10], null, 1),
    "wide.ndjson": Buffer.from(`\ufeff${ndjson([...m[11], "]"])}`, "utf16le"),
    "last.ndjson": ndjson([...m.slice(12, -1).flat(), ...m.at(-1).slice(1)]).slice(0, -40),
  };
  for (const [name, data] of Object.entries(files)) {
    Deno.writeFileSync(join(cwd, name), Buffer.from(data));
  }
  return Object.keys(files);
}

function startSpark(args, options) {
  const asItsTask = DUGOUT.map((word) => word.replace("-P=dugout", "-P=spark"));
  return start([], { ...options, args: [...asItsTask, "spark", ...args] });
}

/** Once some work is done, halts a script so that its task cannot end, and kills its executor. */
async function killExecutorInTask(cluster, log, hasEnded) {
  const whileRunning = (condition) =>
    eventually(() => {
      assert.ok(!hasEnded(), `the job ended before a task was caught:\n${log().slice(-2000)}`);
      return condition();
    }, 300);
  const scripts = () => cluster.processes().filter(({ command }) => /\.js decode$/.test(command));
  await whileRunning(() => log().includes("Finished task"));
  const script = await whileRunning(() => {
    const [seen] = scripts();
    if (seen) signal(seen.pid, "SIGSTOP");
    return seen && scripts().find(({ pid }) => pid === seen.pid);
  });
  const executor = cluster.processes().find(({ pid }) => pid === script.parent);
  assert.match(executor.command, /CoarseGrainedExecutorBackend/);
  signal(executor.pid, "SIGKILL");
  signal(script.pid, "SIGKILL");
  return /--executor-id (\d+)/.exec(executor.command)[1];
}

testInFolder("a master and two workers give the tables of a local ingest", async (cwd, context) => {
  const files = writeArchive(cwd);
  const local = (await dugout(["ingest", ...files, "--store", "local", "--json"], { cwd })).json;
  const expected = await stateOf(join(cwd, "local"));
  assert.deepEqual([local.rejected, local.incomplete.length], [8, 2]);
  await using cluster = await startCluster(cwd);
  const submit = (...args) =>
    finished(startSpark(
      [...files, "--master", cluster.master, ...SETTINGS, "--json", ...args],
      { cwd, env: cluster.env },
    ));

  await context.step("undisturbed", async () => {
    assert.deepEqual((await submit("--store", "calm")).json, local);
    assert.deepEqual(await stateOf(join(cwd, "calm")), expected);
    assert.ok(!existsSync(join(cwd, "calm-spark")));
  });

  await context.step("with an executor killed in a task", async () => {
    let ended = false;
    const job = submit("--store", "shaken", "--out", "out [2]").finally(() => ended = true);
    const logFile = join(cwd, "out [2]", "spark.log");
    const log = () => existsSync(logFile) ? Deno.readTextFileSync(logFile) : "";
    const killing = killExecutorInTask(cluster, log, () => ended);
    const [{ value: result }] = await Promise.allSettled([job, killing]);
    const executor = await killing;
    assert.deepEqual(result.json, local);
    assert.deepEqual(await stateOf(join(cwd, "shaken")), expected);
    const lost = new RegExp(`Lost task .*ExecutorLostFailure \\(executor ${executor} exited`);
    assert.match(log(), lost);
  });

  await context.step("a file that is cut short is named, and nothing is ingested", async () => {
    const whole = Deno.readFileSync(join(cwd, files[1]));
    Deno.writeFileSync(join(cwd, "cut.gz"), whole.subarray(0, whole.length >> 1));
    const args = ["cut.gz", "--master", "local[1]", "--store", "none"];
    const { code, stderr } = await finished(startSpark(args, { cwd, env: cluster.env }));
    assert.equal(code, 1);
    assert.match(stderr, /job failed: cut\.gz is cut short/);
    assert.ok(!existsSync(join(cwd, "none")));
  });

  await context.step("the output can be ingested again, which changes nothing", async () => {
    const again = await dugout(["ingest", "out [2]", "--store", "local", "--json"], { cwd });
    assert.deepEqual(again.json, { ...local, changed: 0 });
    assert.deepEqual(await stateOf(join(cwd, "local")), expected);
  });
});

testInFolder(
  "a folder of match files and a stream give the tables of a local ingest",
  async (cwd) => {
    writeFiles(join(cwd, "files"), { ...mixedFiles(), "stream.ndjson": ndjson(match(7)) });
    const local = (await dugout(["ingest", "files", "--store", "local", "--json"], { cwd })).json;
    assert.deepEqual([local.rated, local.rejected], [5, 1]);
    const args = ["files", "--master", "local[1]", "--store", "spark", "--json"];
    const result = await finished(startSpark(args, { cwd }));
    assert.deepEqual(result.json, local, result.stderr);
    assert.deepEqual(await stateOf(join(cwd, "spark")), await stateOf(join(cwd, "local")));
  },
);

testInFolder("what is missing is named before anything starts", async (cwd) => {
  Deno.writeTextFileSync(join(cwd, "stream"), ndjson(sampleMatches(1)[0]));
  const args = ["stream", "--master", "local", "--store", "store"];
  for (
    const [child, code, cause] of [
      [() => start(["spark", ...args], { cwd }), 2, /deno task spark/],
      [() => startSpark(args, { cwd, env: { JAVA_HOME: cwd } }), 1, /needs Java 17/],
      [() => startSpark(args, { cwd, env: { SPARK_HOME: cwd } }), 1, /no bin\/spark-submit/],
      [() => startSpark(["typo", ...args], { cwd }), 1, /typo: no such file/],
    ]
  ) {
    const result = await finished(child());
    assert.equal(result.code, code, result.stderr);
    assert.match(result.stderr, cause);
  }
  assert.deepEqual(Array.from(Deno.readDirSync(cwd), ({ name }) => name), ["stream"]);
});
