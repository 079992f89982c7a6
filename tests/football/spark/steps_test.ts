// @ts-nocheck: tests need no types.
// The executors' steps and the output folder, with a sort standing in for Spark's shuffle.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { join } from "node:path";
import * as fc from "fast-check";
import { ingestInto } from "../../../lib/football/ingest/ingest.ts";
import { seasonOf } from "../../../lib/football/season.ts";
import { assembleStep } from "../../../lib/football/ingest/spark/assemble.ts";
import { decodeStep } from "../../../lib/football/ingest/spark/decode.ts";
import { beginOutput, finishOutput } from "../../../lib/football/ingest/spark/output.ts";
import { sealRow, TASKS_FILE, unsealRow } from "../../../lib/football/ingest/spark/rows.ts";
import { stageMatchFiles } from "../../../lib/football/ingest/spark/staging.ts";
import { claimPaths } from "../../../lib/football/providers/files.ts";
import { storeInMemory } from "../../../lib/football/store/store.ts";
import { event, ingested, match, ndjson, tablesOf } from "../../support/football.ts";
import { releasedColumns, releasedSheet } from "../../support/format_1.ts";
import { testInFolder } from "../../support/helpers.ts";
import { mixedFiles, writeFiles } from "../../support/opta.ts";

async function through(makeStep, lines) {
  const output = [];
  const step = makeStep((line) => output.push(line));
  for (const line of lines) await step.take(line);
  step.end();
  return output;
}

/** Writes a job's output for one file, cut into splits of `size` lines, from two tasks. */
async function runJob(folder, records, size = 5, file = "0.txt") {
  const lines = records.map((one, i) => `${file}\t${i - i % size}\t=${ndjson([one]).slice(0, -1)}`);
  const rows = (await through(decodeStep, lines)).map((line) => line.split("\t"))
    .sort((a, b) => a[1] - b[1] || a[3] - b[3] || a[4] - b[4]);
  await beginOutput(folder);
  Deno.mkdirSync(join(folder, "parts"));
  for (const task of [0, 1]) {
    const mine = rows.filter(([bucket]) => bucket % 2 === task).map((row) => row.join("\t"));
    const part = join(folder, "parts", `part-${task}`);
    Deno.writeTextFileSync(part, ndjson(await through(assembleStep, mine)));
  }
  await finishOutput(folder, { sources: ["stream"], roster: [] });
}

function contents(store) {
  const problems = store.read((reader) => reader.problems())
    .map(({ line, reason, text }) => ({ line, reason, text }));
  return { ...tablesOf(seasonOf(store), ["appearances", "matches", "events"]), problems };
}

/** A match that may lack its middle event, and has two events in its last minutes. */
function version(id, accurate, dropped) {
  const late = event(103, 8, [1801], { matchPeriod: "2H", eventSec: 2700 });
  const lines = match(id, [event(101, 8, accurate ? [1801] : []), event(102, 8), late]);
  return dropped ? lines.toSpliced(3, 1) : lines;
}

const sending = fc.record({
  id: fc.integer({ min: 1, max: 3 }),
  accurate: fc.boolean(),
  dropped: fc.boolean(),
  from: fc.constantFrom(0, 0, 0, 1, 4),
  to: fc.constantFrom(9, 9, 9, 1, 3, 5),
  badAt: fc.option(fc.nat(6), { freq: 2 }),
}).map(({ id, accurate, dropped, from, to, badAt }) => {
  const lines = version(id, accurate, dropped).slice(from, to);
  return badAt === null ? lines : lines.toSpliced(badAt, 0, "bad");
});

testInFolder(
  "property: wherever splits fall, the tables equal a local ingest's",
  (folder) =>
    fc.assert(
      fc.asyncProperty(
        fc.array(sending, { minLength: 4, maxLength: 10 }),
        fc.integer({ min: 1, max: 12 }),
        async (sendings, size) => {
          const records = [...version(1, true, false), ...sendings.flat()];
          await runJob(folder, records, size);
          const store = storeInMemory();
          await ingestInto(store, folder);
          assert.deepEqual(contents(store), contents((await ingested(records)).store));
        },
      ),
      { seed: 8, numRuns: 60 },
    ),
);

testInFolder("output corrects a stored match only if the match came whole", async (folder) => {
  const [stored, corrected] = [version(1, true, false), version(1, false, true)];
  for (const records of [corrected, corrected.toSpliced(2, 0, "bad"), corrected.slice(1, 3)]) {
    await runJob(folder, records);
    const { store } = await ingested(stored);
    await ingestInto(store, folder);
    assert.deepEqual(contents(store), contents((await ingested(stored, records)).store));
  }
});

testInFolder(
  "output that is unfinished, of another format or damaged is refused",
  async (folder) => {
    const edit = (name, from, to) => () => {
      const path = join(folder, name);
      Deno.writeTextFileSync(path, Deno.readTextFileSync(path).replace(from, to));
    };
    for (
      const [spoil, cause] of [
        [() => beginOutput(folder), /has not finished/],
        [edit("dugout-spark.json", '"format":2', '"format":3'), /format 3, from another version/],
        [edit("dugout-spark.json", "stream", "stroam"), /json is damaged/],
        [edit("parts/part-1", /.{9}\n$/, ""), /bytes instead of/],
        [() => Deno.remove(join(folder, "parts/part-1")), /part-1 is missing/],
        [edit("parts/part-1", "Meadow", "Meadom"), /part-1, line 1: damaged/],
      ]
    ) {
      await runJob(folder, version(1, true, false));
      await spoil();
      const store = storeInMemory();
      await assert.rejects(ingestInto(store, folder), cause);
      assert.ok(!store.exists());
    }
  },
);

testInFolder(
  "a job is not finished without every part, nor begun in a used folder",
  async (folder) => {
    await runJob(folder, version(1, true, false));
    Deno.removeSync(join(folder, "parts/part-0"));
    await assert.rejects(finishOutput(folder, { sources: [], roster: [] }), /lacks some/);
    await assert.rejects(beginOutput(join(folder, "parts")), /holds other things/);
  },
);

testInFolder("output of format 1 is still read", async (folder) => {
  const records = version(1, true, false);
  await runJob(folder, records);
  const part = join(folder, "parts/part-1");
  const [row, end] = Deno.readTextFileSync(part).trim().split("\n").map(unsealRow);
  row.sheet = releasedSheet(row.sheet);
  row.events = releasedColumns(Buffer.from(row.events, "base64")).toString("base64");
  Deno.writeTextFileSync(part, ndjson([row, end].map(sealRow)));
  await finishOutput(folder, { sources: ["stream"], roster: [] });
  const manifest = join(folder, "dugout-spark.json");
  Deno.writeTextFileSync(manifest, Deno.readTextFileSync(manifest).replace(":2,", ":1,"));
  const store = storeInMemory();
  await ingestInto(store, folder);
  assert.deepEqual(contents(store), contents((await ingested(records)).store));
});

testInFolder(
  "match files give the tables, problems and notices of a local ingest",
  async (folder) => {
    const [files, out] = [writeFiles(join(folder, "files"), mixedFiles()), join(folder, "out")];
    await stageMatchFiles(await claimPaths([files], {}), folder, {});
    const tasks = Deno.readTextFileSync(join(folder, TASKS_FILE)).trimEnd().split("\n");
    assert.equal(tasks.length, 5);
    await runJob(out, tasks, 2, TASKS_FILE);
    const ingest = async (source) => {
      const [store, notices] = [storeInMemory(), []];
      const report = await ingestInto(store, source, { onNotice: (text) => notices.push(text) });
      return { report, notices, ...contents(store), players: store.read((it) => it.players()) };
    };
    const local = await ingest(files);
    assert.deepEqual([local.report.rated, local.report.rejected], [4, 1]);
    assert.deepEqual(await ingest(out), local);
  },
);
