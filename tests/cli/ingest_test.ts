// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { football } from "../../lib/mod.ts";
import { dugout, finished, start } from "../support/cli.ts";
import { match, ndjson } from "../support/football.ts";
import { testInFolder } from "../support/helpers.ts";

const stream = ndjson([...match(1), "oops", ...match(2)]);

testInFolder(
  "ingest reads standard input into the default store, and reports a bad line",
  async (cwd) => {
    const child = start(["ingest", "-", "--json"], { cwd, stdin: "piped" });
    await new Blob([stream]).stream().pipeTo(child.stdin);
    const { json, stderr } = await finished(child);
    assert.deepEqual([json.matches, json.events, json.rejected], [2, 4, 1]);
    assert.match(stderr, /Set aside .*line 4: not valid JSON/);
    assert.equal((await football.open(join(cwd, "data/store"))).matches.numRows(), 2);
  },
);

testInFolder("ingest waits for a producer that is not up yet", async (folder) => {
  const probe = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  const { port } = probe.addr;
  probe.close();
  await Deno.writeTextFile(join(folder, "stream"), stream);
  let producer;
  const report = await football.ingest(`tcp://localhost:${port}`, {
    store: folder,
    onNotice: () =>
      producer ??= football.replay({ file: join(folder, "stream"), port, pauseSeconds: 0 }),
  });
  await (await producer).done;
  assert.equal(report.rated, 2);
});

testInFolder(
  "a user's mistake gets one clear line, the right exit code and no store",
  async (cwd) => {
    const cases = [[["nowhere.ndjson"], 1, /nowhere\.ndjson/], [
      ["tcp://localhost"],
      2,
      /tcp:\/\/HOST:PORT/,
    ], [["--nope"], 2, /--nope/]];
    for (const [args, code, message] of cases) {
      const result = await dugout(["ingest", ...args], { cwd });
      assert.equal(result.code, code);
      assert.match(result.stderr, message);
      assert.doesNotMatch(result.stderr, /^\s+at /m);
    }
    assert.ok(!existsSync(join(cwd, "data")));
  },
);

testInFolder("the sample and real data never share a store", async (folder) => {
  const [file, real, sample] = ["stream", "real", "sample"].map((name) => join(folder, name));
  await Deno.writeTextFile(file, stream);
  await football.ingest(file, { store: real });
  await assert.rejects(football.ingest("sample:", { store: real }), /holds real data.*never mixed/);
  assert.equal((await football.open(real)).players.numRows(), 22);
  for await (const update of football.follow("sample:", { store: sample })) {
    if (update.type === "match") break;
  }
  await assert.rejects(football.ingest(file, { store: sample }), /holds the synthetic sample/);
  await assert.rejects(football.open(join(folder, "typo")), /There is no store in .*typo/);
});
