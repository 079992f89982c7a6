// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { join } from "node:path";
import { football } from "../../lib/mod.ts";
import { ndjson, tablesOf } from "../support/football.ts";
import { downgrade, formatOf } from "../support/format_1.ts";
import { testInFolder } from "../support/helpers.ts";
import { sampleMatches } from "../support/league.ts";

testInFolder("format 1 is read as it is, and migrates with its saved values", async (store) => {
  const [first, second, third] = sampleMatches(1);
  const stream = join(store, "stream");
  Deno.writeTextFileSync(stream, ndjson([...first, ...second]));
  await football.ingest(stream, { store });
  await football.fitValues(await football.open(store), { model: "logistic" });
  const contents = async () => {
    const season = await football.open(store);
    return { ...tablesOf(season), actions: football.values(season).actions.objects() };
  };
  const expected = await contents();

  downgrade(store);
  assert.deepEqual([await contents(), formatOf(store)], [expected, 1]);
  assert.equal((await football.ingest(stream, { store })).changed, 0);
  assert.deepEqual([await contents(), formatOf(store)], [expected, 2]);

  Deno.writeTextFileSync(stream, ndjson(third));
  const { store: held } = await football.ingest(stream, { store });
  assert.equal((await football.open(store)).events.numRows(), held.events);
  assert.equal(held.matches, 3);
});
