// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { join } from "node:path";
import { football } from "../../../lib/mod.ts";
import { testInFolder } from "../../support/helpers.ts";
import { event, match, ndjson } from "../../support/football.ts";

const stream = ndjson([...match(1, [event(101, 8, [1801]), event(101, 8)]), ...match(2)]);

testInFolder("metrics update with each event, and ratings as each match ends", async (folder) => {
  await Deno.writeTextFile(join(folder, "stream"), stream);
  const seen = [];
  for await (const update of football.follow(join(folder, "stream"))) {
    if (update.type !== "event") seen.push([update.type, update.season().players.get("rating", 1)]);
    else if (update.metrics) seen.push(update.metrics.pass_accuracy);
  }
  assert.deepEqual(seen, [1, 0.5, ["match", 0.25], ["match", 0.125], ["end", 0.125]]);
});

testInFolder(
  "on a socket a match ends in the pause, and readers see it at once",
  async (folder) => {
    const [file, store] = [join(folder, "stream"), join(folder, "store")];
    await Deno.writeTextFile(file, stream);
    const producer = await football.replay({ file, port: 0, pauseSeconds: 3600 });
    try {
      for await (const update of football.follow(producer.url, { store })) {
        if (update.type !== "match") continue;
        assert.deepEqual((await football.open(store)).matches.array("state"), ["rated"]);
        await assert.rejects(football.ingest(file, { store }), /Another writer/);
        break;
      }
    } finally {
      producer.close();
      await producer.done;
    }
    assert.equal((await football.ingest(file, { store })).changed, 1);
  },
);
