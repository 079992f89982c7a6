// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { join } from "node:path";
import * as aq from "arquero";
import { writeTable } from "../../lib/io/tables/write.ts";
import { BATCH_ROWS } from "../../lib/io/tables/batches.ts";
import { testInFolder } from "../support/helpers.ts";

async function written(folder, table, name) {
  await writeTable(table, join(folder, name));
  return await Deno.readTextFile(join(folder, name));
}

testInFolder("CSV keeps formulas as text and negative numbers as numbers", async (folder) => {
  const text = ["=1+1", "+A1", "-A1", "@SUM(A1)", "\t=1", " =1", "x;=1", "-5", 'a "b", c\nd'];
  const table = aq.table({ "=name": text, value: text.map((_, i) => -i - 0.5) });
  assert.equal(
    await written(folder, table, "t.csv"),
    `'=name,value\n'=1+1,-0.5\n'+A1,-1.5\n'-A1,-2.5\n'@SUM(A1),-3.5\n"'\t=1",-4.5\n' =1,-5.5\n` +
      `"x;=1",-6.5\n-5,-7.5\n"a ""b"", c\nd",-8.5\n`,
  );
});

testInFolder("text formats keep every digit, and write what is missing as such", async (folder) => {
  const table = aq.table({
    id: [2 ** 53 - 1, 2n ** 60n + 1n],
    x: [0.1 + 0.2, NaN],
    day: [new Date(0), undefined],
  });
  assert.equal(
    await written(folder, table, "t.csv"),
    "id,x,day\n9007199254740991,0.30000000000000004,1970-01-01T00:00:00.000Z\n1152921504606846977,,\n",
  );
  assert.equal(
    await written(folder, table, "t.json"),
    '[\n{"id":9007199254740991,"x":0.30000000000000004,"day":"1970-01-01T00:00:00.000Z"},\n' +
      '{"id":1152921504606846977,"x":null,"day":null}\n]\n',
  );
  assert.equal(await written(folder, aq.table({ a: [null, 1] }), "t.csv"), 'a\n""\n1\n');
});

testInFolder("a table's filter and order hold across batches", async (folder) => {
  const numbers = Array.from({ length: 2 * BATCH_ROWS + 10 }, (_, i) => i);
  const table = aq.table({ n: numbers }).filter((d) => d.n % 2 === 0).orderby(aq.desc("n"));
  assert.deepEqual(JSON.parse(await written(folder, table, "t.json")), table.objects());
  await writeTable(table, join(folder, "t.arrow"));
  const back = aq.fromArrow(await Deno.readFile(join(folder, "t.arrow")));
  assert.deepEqual(back.objects(), table.objects());
});

testInFolder("an empty table keeps its columns", async (folder) => {
  const table = aq.table({ a: [], b: [] });
  assert.equal(await written(folder, table, "t.csv"), "a,b\n");
  assert.equal(await written(folder, table, "t.json"), "[]\n");
  await writeTable(table, join(folder, "t.feather"));
  const back = aq.fromArrow(await Deno.readFile(join(folder, "t.feather")));
  assert.deepEqual([back.columnNames(), back.numRows()], [["a", "b"], 0]);
});

testInFolder("an unknown format or a folder is refused, and nothing is left", async (folder) => {
  const table = aq.table({ a: [1] });
  await assert.rejects(
    writeTable(table, join(folder, "t.xlsx")),
    /t\.xlsx: cannot tell the format/,
  );
  await assert.rejects(writeTable(table, join(folder, "t"), "xml"), /No format "xml"/);
  await Deno.mkdir(join(folder, "t.csv"));
  await assert.rejects(writeTable(table, join(folder, "t.csv")), /t\.csv: cannot be written/);
  assert.deepEqual([...Deno.readDirSync(folder)].map(({ name }) => name), ["t.csv"]);
});
