import assert from "node:assert/strict";
import * as aq from "arquero";
import { fromDanfo, toDanfo } from "dugout";

const TABLE = aq.table({
  name: ["<b>", null, "Kane"],
  id: [2 ** 40 + 1, 2, 3],
  rating: [null, 0.1 + 0.2, 0.5],
  fit: [true, false, true],
});

Deno.test("a table comes back from Danfo.js as it went", async () => {
  for (const table of [TABLE, TABLE.orderby("id").slice(0, 2), TABLE.slice(0, 0)]) {
    const back = fromDanfo(await toDanfo(table));
    assert.deepEqual([back.columnNames(), back.objects()], [table.columnNames(), table.objects()]);
  }
});

Deno.test("Danfo.js passes over what is missing, and its results show as tables", async () => {
  const frame = await toDanfo(TABLE);
  assert.ok(Math.abs(frame.column("rating").mean() - 0.4) < 1e-6);
  assert.equal(fromDanfo(frame.loc({ columns: ["id"] }).describe()).get("index", 1), "mean");
  for (const derived of [frame.head(1), frame.column("name")]) {
    assert.match(derived[Symbol.for("Jupyter.display")]()["text/html"], /<td[^>]*>&#60;b&#62;/);
  }
});
