import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { storeIn } from "../../../lib/football/store/store.ts";
import { seededRandom } from "../../../lib/stats/random.ts";
import { finished, start } from "../../support/cli.ts";
import { eventually, testInFolder } from "../../support/helpers.ts";
import { cleanState, misreported, storedMatches } from "../../support/league.ts";
import {
  assertClean,
  assertRefused,
  bytesOf,
  ingestOf,
  MATCHES,
  pipedIngest,
  producer,
  sends,
  signal,
  STREAM,
  succeeds,
} from "./support.ts";

const SEED = 8;
/** A correction is in the stream, so that a kill may also come between its two versions. */
const RECORDS = [misreported(MATCHES[4]), ...MATCHES].flat();
const BYTES = bytesOf(RECORDS);

/** Timers are too coarse for moments that last a millisecond. */
function spinUntil(condition, seconds = 60) {
  const deadline = Date.now() + seconds * 1000;
  while (!condition()) assert.ok(Date.now() < deadline, `Still not so: ${condition}`);
}

function spinFor(ms) {
  const until = performance.now() + ms;
  spinUntil(() => performance.now() >= until);
}

/** Each brings an ingest to a moment for the kill. Standard input stays open, so it cannot end. */
const MOMENTS = {
  async creation(run, store, share) {
    await run.send(BYTES.subarray(0, 2000));
    spinUntil(() => existsSync(join(store, "football.sqlite")));
    spinFor(share ** 2 * 10);
  },
  async reading(run, _store, share) {
    await run.send(BYTES.subarray(0, Math.floor((0.05 + 0.9 * share) * BYTES.length)));
  },
  async afterCommit(run, store, share) {
    const cut = Math.floor((0.2 + 0.5 * share) * BYTES.length);
    await run.send(BYTES.subarray(0, cut));
    await eventually(() => storedMatches(store) > 0);
    await run.send(BYTES.subarray(cut, cut + 500_000));
  },
  // A silence of 50 ms starts the refit.
  async refit(run, _store, share) {
    await run.send(BYTES);
    await sleep(50 + share * 40);
  },
};
const POINTS = { creation: 4, reading: 6, afterCommit: 5, refit: 5 };

testInFolder("kill -9 at 20 seeded points, then the same command again", async (folder) => {
  const clean = await cleanState(RECORDS);
  const random = seededRandom(SEED);
  const left = new Set();
  for (const [moment, count] of Object.entries(POINTS)) {
    for (let i = 0; i < count; i++) {
      const [cwd, share] = [Deno.makeTempDirSync({ dir: folder }), random()];
      const store = join(cwd, "store");
      {
        await using run = pipedIngest(cwd);
        await MOMENTS[moment](run, store, share);
        run.child.kill("SIGKILL");
        assert.equal((await run.child.status).signal, "SIGKILL");
      }
      // Every other store goes to the next writer just as it was left, unseen by any reader.
      if (i % 2 === 0) left.add(storedMatches(store));
      await using again = pipedIngest(cwd);
      await again.send(BYTES);
      await again.close();
      const { code, stderr } = await again.result;
      assert.equal(code, 0, `${moment} at ${share}: ${stderr}`);
      await assertClean(cwd, clean, `${moment} at ${share}`);
    }
  }
  const midway = [...left].some((count) => count > 0 && count < MATCHES.length);
  assert.ok(left.has(0) && midway, `the kills left these numbers of matches: ${[...left]}`);
});

testInFolder("kill -9 inside the refit leaves the earlier fit, and is made good", async (cwd) => {
  // The process kills itself at the refit's last write, which no outside clock could be sure to hit.
  const lib = (path) => JSON.stringify(import.meta.resolve(`../../../lib/football/${path}`));
  const script = `import { StoreWriter } from ${lib("store/writer.ts")};
    import { ingest } from ${lib("ingest/ingest.ts")};
    StoreWriter.prototype.putModel = function () { Deno.kill(Deno.pid, "SIGKILL"); };
    await ingest("stream", { store: "store" });`;
  Deno.writeFileSync(join(cwd, "stream"), bytesOf(MATCHES.slice(0, 3).flat()));
  await succeeds(ingestOf("stream"), { cwd });
  const ratings = () =>
    storeIn(join(cwd, "store")).read(({ database }) => database.all("SELECT * FROM ratings"));
  const before = ratings();
  Deno.writeFileSync(join(cwd, "stream"), STREAM);
  const args = ["eval", `--config=${import.meta.dirname}/../../../deno.json`, script];
  assert.equal((await new Deno.Command(Deno.execPath(), { args, cwd }).output()).signal, "SIGKILL");
  assert.deepEqual(ratings(), before);
  await succeeds(ingestOf("stream"), { cwd });
  await assertClean(cwd);
});

const HALF = STREAM.subarray(0, STREAM.length >> 1);
const INTERRUPTED = /Interrupted\. What had arrived is saved/;

testInFolder("Ctrl-C on a socket saves what has arrived", async (cwd) => {
  await using source = producer([(send) => send(HALF), sends(STREAM)]);
  const child = start(ingestOf(source.url), { cwd });
  await eventually(() => storedMatches(join(cwd, "store")) > 1)
    .finally(() => child.kill("SIGINT"));
  assertRefused(await finished(child), INTERRUPTED);
  await succeeds(ingestOf(source.url), { cwd });
  await assertClean(cwd);
});

testInFolder("Ctrl-C ends an ingest whose standard input has fallen silent", async (cwd) => {
  await using run = pipedIngest(cwd);
  await run.send(STREAM);
  await eventually(() => storedMatches(join(cwd, "store")) === MATCHES.length);
  run.child.kill("SIGINT");
  assertRefused(await run.result, INTERRUPTED);
  await using again = pipedIngest(cwd);
  await again.send(STREAM).then(again.close);
  assert.equal((await again.result).code, 0);
  await assertClean(cwd);
});

testInFolder("Ctrl-C ends an ingest whose standard input never spoke", async (cwd) => {
  await using run = pipedIngest(cwd);
  await sleep(2000);
  run.child.kill("SIGINT");
  const waited = new AbortController();
  const late = sleep(30_000, "still running", { signal: waited.signal }).catch(() => {});
  assert.notEqual(await Promise.race([run.result, late]), "still running");
  waited.abort();
});

testInFolder("Ctrl-C in a big file stops short of its end", async (cwd) => {
  // Only the very end has the last match, so its absence shows that the reading stopped.
  const repeat = bytesOf(MATCHES.slice(0, -1).flat());
  for (let i = 0; i < 30; i++) Deno.writeFileSync(join(cwd, "big"), repeat, { append: true });
  Deno.writeFileSync(join(cwd, "big"), STREAM, { append: true });
  const child = start(ingestOf("big"), { cwd });
  await eventually(() => existsSync(join(cwd, "store/football.sqlite-wal")))
    .finally(() => signal(child, "SIGINT"));
  assertRefused(await finished(child), INTERRUPTED);
  assert.ok(storedMatches(join(cwd, "store")) < MATCHES.length);
  await succeeds(ingestOf("big"), { cwd });
  await assertClean(cwd);
});
