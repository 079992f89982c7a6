import assert from "node:assert/strict";
import { basename, join } from "node:path";
import { listNotebooks } from "../../../lib/notebook/runner/check.ts";
import { codeCells, readNotebook } from "../../../lib/notebook/runner/ipynb.ts";
import { ROOT } from "../../support/cli.ts";
import { realData, realTest, testInFolder } from "../../support/helpers.ts";
import { checked } from "../../support/notebooks.ts";

const NOTEBOOKS = listNotebooks([join(ROOT, "notebooks")]);
const LARGEST_BYTES = 1_000_000;
const MACHINE_PATH = /(?<![\w+/])\/(tmp|home|root|Users|work|var)\/[\w.-]+[/.-]|file:\/\//;

const outputsOf = async (path) =>
  JSON.stringify(codeCells(await readNotebook(path)).map(({ outputs }) => outputs));

/** Runs copies, so that what they printed can be read. Every football notebook must say `using`. */
async function assertAllRun(folder, flags, using) {
  for (const path of NOTEBOOKS) await Deno.copyFile(path, join(folder, basename(path)));
  const { results } = await checked(["--save", ...flags, folder]);
  assert.deepEqual(results.filter(({ faults }) => faults.length > 0), []);
  assert.equal(results.length, NOTEBOOKS.length);
  for (const { notebook } of results) {
    if (!/notebook\.football(Season|Stream)\(/.test(await Deno.readTextFile(notebook))) continue;
    assert.match(await outputsOf(notebook), using, notebook);
  }
}

Deno.test("notebooks are committed small, with outputs and without this machine's paths", async () => {
  for (const path of NOTEBOOKS) {
    assert.ok(Deno.statSync(path).size < LARGEST_BYTES, `${path} is too large`);
    const outputs = await outputsOf(path);
    assert.match(outputs, /output_type/, `${path} has no outputs`);
    assert.equal(MACHINE_PATH.exec(outputs)?.[0], undefined, path);
  }
});

testInFolder(
  "every notebook runs on the sample",
  (folder) => assertAllRun(folder, ["--sample"], /Using the synthetic sample/),
);

realTest(
  "every notebook runs on real data",
  (folder) =>
    assertAllRun(folder, ["--data", realData()], /Using (data\/store: 380 matches|England)/),
);

realTest("Wyscout's download is used as it comes, with no store", async (folder) => {
  await Deno.mkdir(join(folder, "notebooks"));
  await Deno.mkdir(join(folder, "data"));
  await Deno.writeTextFile(join(folder, "deno.json"), "{}");
  await Deno.symlink(realData("wyscout", "figshare"), join(folder, "data", "wyscout"));
  const code = `import { football, notebook } from "dugout";
    await notebook.footballSeason();
    const { sources, options } = await notebook.footballStream();
    let [events, atFirstMatch] = [0, 0];
    for await (const { type } of football.follow(sources, options)) {
      if (type === "event") events++;
      if (type === "match") atFirstMatch ||= events;
    }
    console.log("rated as they come:", atFirstMatch < events / 2);`;
  const args = ["eval", "-q", `--config=${ROOT}deno.json`, code];
  const { stdout } = await new Deno.Command(Deno.execPath(), { args, cwd: folder }).output();
  assert.match(new TextDecoder().decode(stdout), /events\.zip.*64 matches[^]*as they come: true/);
});
