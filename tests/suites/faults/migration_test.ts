import assert from "node:assert/strict";
import { join } from "node:path";
import { ingest } from "../../../lib/football/ingest/ingest.ts";
import { ROOT } from "../../support/cli.ts";
import { downgrade, formatOf } from "../../support/format_1.ts";
import { testInFolder } from "../../support/helpers.ts";
import { stateOf } from "../../support/league.ts";
import { ingestOf, STREAM, succeeds, system, wrapped } from "./support.ts";

const url = (path) => JSON.stringify(import.meta.resolve(`../../../${path}`));

async function releasedStore(cwd) {
  const store = join(cwd, "store");
  Deno.writeFileSync(join(cwd, "stream"), STREAM);
  await ingest(join(cwd, "stream"), { store });
  downgrade(store);
  return store;
}

/** Opens the store for writing, and dies of SIGKILL just after the statement that has `words`. */
function killedAfter(words, cwd) {
  const program = `
    import { Database } from ${url("lib/store/database.ts")};
    import { storeIn } from ${url("lib/football/store/store.ts")};
    const { exec } = Database.prototype;
    let migrating = false;
    Database.prototype.exec = function (sql) {
      exec.call(this, sql);
      migrating ||= sql.includes("ALTER");
      if (migrating && sql.includes(${JSON.stringify(words)})) Deno.kill(Deno.pid, "SIGKILL");
    };
    storeIn("store").openWriter();`;
  const config = join(ROOT, "deno.json");
  return new Deno.Command(Deno.execPath(), { args: ["eval", "-c", config, program], cwd }).output();
}

for (const [words, format] of [["ALTER", 1], ["user_version =", 1], ["COMMIT", 2]]) {
  testInFolder(`a migration that is killed after ${words} loses nothing`, async (cwd) => {
    const store = await releasedStore(cwd);
    const expected = await stateOf(store);
    assert.equal((await killedAfter(words, cwd)).signal, "SIGKILL");
    assert.deepEqual([await stateOf(store), formatOf(store)], [expected, format]);
    await succeeds(ingestOf("stream"), { cwd });
    assert.deepEqual([await stateOf(store), formatOf(store)], [expected, 2]);
  });
}

testInFolder("a store of format 1 in a read-only folder opens whole", async (cwd) => {
  const store = await releasedStore(cwd);
  const args = ["export", "events", "--store", "store"];
  const expected = (await succeeds(args, { cwd })).stdout;
  // Root ignores permissions until it gives up that power.
  const wrapper = Deno.uid() === 0 ? ["setpriv", "--bounding-set=-dac_override"] : ["env"];
  assert.ok(system("chmod", "-R", "a-w", store));
  try {
    const { code, stdout, stderr } = await wrapped(wrapper, args, cwd);
    assert.equal(code, 0, stderr);
    assert.equal(stdout, expected);
  } finally {
    system("chmod", "-R", "u+w", store);
  }
  assert.equal(formatOf(store), 1);
});
