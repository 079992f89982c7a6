// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { join } from "node:path";
import { open } from "../../lib/football/open.ts";
import { ingest } from "../../lib/football/ingest/ingest.ts";
import { sampleLeague } from "../../lib/football/sample/mod.ts";
import { dugout, start } from "../support/cli.ts";
import { testInFolder } from "../support/helpers.ts";

testInFolder("export", async (cwd, context) => {
  const store = join(cwd, "store");
  const stream = join(cwd, "stream.ndjson");
  await Deno.writeTextFile(stream, [...sampleLeague({ clubs: 4 }).lines(), ""].join("\n"));
  await ingest(stream, { store });
  const season = await open(store);
  const run = (...args) => dugout(["export", ...args, "--store", store], { cwd });

  await context.step("events, read in batches, are the library's table", async () => {
    assert.deepEqual((await run("events", "--json")).json, season.events.objects());
  });

  await context.step("CSV is the default", async () => {
    const lines = (await run("standings")).stdout.trimEnd().split("\n");
    assert.deepEqual([lines[0], lines.length], [season.standings.columnNames().join(), 5]);
  });

  await context.step("the file's ending gives the format, and --json sums up", async () => {
    const { json } = await run("matches", "--out", "new/m.parquet", "--json");
    const rows = season.matches.numRows();
    assert.deepEqual(json, { table: "matches", rows, format: "parquet", out: "new/m.parquet" });
    assert.match(await Deno.readTextFile(join(cwd, "new/m.parquet")), /^PAR1/);
  });

  await context.step("wrong usage exits with 2", async () => {
    const unknown = await run("player");
    assert.equal(unknown.code, 2);
    assert.match(unknown.stderr, /players, squads, appearances/);
    assert.equal((await run("players", "--json", "--format", "csv")).code, 2);
  });

  await context.step("a closed pipe is quiet", async () => {
    const child = start(["export", "events", "--store", store]);
    const reader = child.stdout.getReader();
    await reader.read();
    await reader.cancel();
    assert.doesNotMatch(await new Response(child.stderr).text(), /pipe|error/i);
    assert.equal((await child.status).code, 0);
  });
});
