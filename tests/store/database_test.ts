// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { join } from "node:path";
import { Database } from "../../lib/store/database.ts";
import { testInFolder } from "../support/helpers.ts";

const V1 = {
  applicationId: 7,
  migrations: ["CREATE TABLE t (a INTEGER); INSERT INTO t VALUES (1)"],
};
const V2 = { ...V1, migrations: [...V1.migrations, "ALTER TABLE t ADD b INTEGER DEFAULT 2"] };

function migrated(file, schema) {
  const database = new Database(file, schema);
  database.migrate();
  return database;
}

testInFolder(
  "an older file is upgraded with its rows; a newer or foreign one is refused",
  (folder) => {
    const file = join(folder, "a.sqlite");
    migrated(file, V1).close();
    const upgraded = migrated(file, V2);
    assert.deepEqual({ ...upgraded.get("SELECT * FROM t") }, { a: 1, b: 2 });
    upgraded.close();
    const bytes = Deno.readFileSync(file);
    assert.throws(() => new Database(file, V1), /format 2, from a newer version/);
    assert.throws(() => new Database(file, { ...V2, applicationId: 8 }), /not a Dugout store/);
    assert.deepEqual(Deno.readFileSync(file), bytes);
  },
);

testInFolder("a reader sees only what is committed, and one state throughout", (folder) => {
  const writer = migrated(join(folder, "a.sqlite"), V1);
  const reader = new Database(writer.file, V1);
  const read = () => reader.get("SELECT a FROM t").a;
  writer.run("UPDATE t SET a = 5");
  assert.deepEqual(reader.snapshot(() => [read(), writer.commit(), read()]), [1, undefined, 1]);
  assert.equal(read(), 5);
  reader.close();
  writer.close();
});
