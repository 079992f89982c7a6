// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { dirname, join, relative } from "node:path";
import { findDownload } from "../../lib/football/providers/downloads.ts";
import { layOutWorkspace } from "../../lib/notebook/workspace.ts";
import { testInFolder } from "../support/helpers.ts";

async function put(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    await Deno.mkdir(dirname(join(folder, name)), { recursive: true });
    await Deno.writeTextFile(join(folder, name), text);
  }
}
const json = (...path) => JSON.parse(Deno.readTextFileSync(join(...path)));

testInFolder(
  "a new workspace imports the library, and a second init adds nothing",
  async (folder) => {
    const { created } = await layOutWorkspace(folder);
    assert.ok(created.includes(join("notebooks", "01_live_stream.ipynb")));
    assert.ok(Deno.statSync(new URL(json(folder, "deno.json").imports.dugout)).isFile);
    assert.match(json(folder, "package.json").overrides.xlsx, /@e965/);
    assert.deepEqual(await layOutWorkspace(folder), { folder, created: [], kept: created });
  },
);

testInFolder(
  "the user's files are kept, and the notebooks are configured apart",
  async (folder) => {
    const mine = {
      "package.json": "{}",
      "deno.json": "// mine\n{}",
      "notebooks/01_live_stream.ipynb": "mine",
    };
    await put(folder, mine);
    await layOutWorkspace(folder);
    for (const [name, text] of Object.entries(mine)) {
      assert.equal(await Deno.readTextFile(join(folder, name)), text);
    }
    assert.match(json(folder, "notebooks", "deno.json").imports.dugout, /lib\/mod\.ts$/);
    assert.match(json(folder, "notebooks", "package.json").overrides.xlsx, /@e965/);
  },
);

testInFolder("England's stream is found with its roster, one folder down", async (data) => {
  const folder = join(data, "wyscout");
  assert.equal(await findDownload(data), null);
  await put(folder, { "roster/players.csv": "", "roster/teams.csv": "", "all/players.json": "" });
  assert.equal(await findDownload(data), null);
  await put(folder, { "streams/Austria.ndjson": "", "streams/England.ndjson.gz": "" });
  assert.deepEqual(
    (await findDownload(data)).sources.map((path) => relative(folder, path)),
    ["roster/players.csv", "roster/teams.csv", "streams/England.ndjson.gz"],
  );
});
