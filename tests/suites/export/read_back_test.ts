import assert from "node:assert/strict";
import { join } from "node:path";
import * as aq from "arquero";
import { football, writeTable } from "dugout";
import { pythonEnv } from "../../../lib/io/python_env.ts";
import { TABLE_FORMATS } from "../../../lib/io/tables/write.ts";
import { dugout, finished, ROOT } from "../../support/cli.ts";
import { realData, realTest, testInFolder } from "../../support/helpers.ts";

const TABLES = "players appearances chemistry matches events standings clusters problems".split(
  " ",
);

/** The files of each of `tables` in `folder` hold that table, as pandas and DuckDB read them. */
async function assertReadBack(folder, tables) {
  for (const [name, table] of Object.entries(tables)) {
    const expected = { columns: table.columnNames(), rows: table.objects().map(Object.values) };
    await Deno.writeTextFile(join(folder, `${name}.expected.json`), JSON.stringify(expected));
  }
  const { python } = await pythonEnv(["pandas", "pyarrow", "duckdb"], { folder: `${ROOT}.venv` });
  const args = [join(import.meta.dirname, "read_back.py"), ...Object.keys(tables)];
  const options = { args, cwd: folder, stdout: "piped", stderr: "piped" };
  const { json } = await finished(new Deno.Command(python, options).spawn());
  assert.deepEqual(Object.keys(json), Object.keys(tables));
  for (const [name, { expected, found }] of Object.entries(json)) {
    assert.equal(Object.keys(found).length, 2 * TABLE_FORMATS.length);
    for (const [reader, summary] of Object.entries(found)) {
      // An empty JSON array has nowhere to name its columns.
      const { columns } = expected.rows === 0 && reader.endsWith("json") ? expected : summary;
      assert.deepEqual({ name, reader, ...summary, columns }, { name, reader, ...expected });
    }
  }
}

async function assertExports(folder, sources) {
  const store = join(folder, "store");
  await football.ingest(sources, { store });
  for (const name of TABLES) {
    await Promise.all(TABLE_FORMATS.map(async (format) => {
      const out = join(folder, `${name}.${format}`);
      const { code, stderr } = await dugout(["export", name, "--store", store, "--out", out]);
      assert.equal(code, 0, stderr);
    }));
  }
  const season = await football.open(store);
  await assertReadBack(folder, Object.fromEntries(TABLES.map((name) => [name, season[name]])));
}

testInFolder("awkward values and an empty table are read back equal", async (folder) => {
  const awkward = aq.table({
    id: [2 ** 32 + 1, null, Number.MAX_SAFE_INTEGER, -1],
    value: [0.1 + 0.2, -1e-300, null, 1.2345678901234567e19],
    text: ['Agüero, "Kun"', "two\nlines", null, "孫興慜 ⚽"],
    flag: [true, false, true, null],
    nothing: [null, null, null, null],
  });
  const tables = { awkward, empty: awkward.slice(0, 0) };
  for (const [name, table] of Object.entries(tables)) {
    for (const format of TABLE_FORMATS) await writeTable(table, join(folder, `${name}.${format}`));
  }
  await assertReadBack(folder, tables);
});

testInFolder(
  "the sample's tables are read back equal",
  (folder) => assertExports(folder, "sample:"),
);

realTest(
  "the World Cup's tables are read back equal",
  (folder) => assertExports(folder, realData("wyscout", "figshare")),
);
