import assert from "node:assert/strict";
import { join } from "node:path";
import { testInFolder } from "../../support/helpers.ts";
import { checked, writeNotebook } from "../../support/notebooks.ts";

const displaying = (body) => `({ [Symbol.for("Jupyter.display")]: async () => { ${body} } });`;
const SLEEP = "await new Promise((resolve) => setTimeout(resolve, 1500));";
const SAVED = { output_type: "stream", name: "stdout", text: "was here\n" };

const FAULTY = {
  throws: [["1;", 'throw new RangeError("boom");'], 2, "error", /RangeError: boom/],
  display_throws: [[displaying('throw new Error("no ink");')], 1, "error", /no ink/],
  shows_nothing: [["1;", displaying("return {};")], 2, "lost output", /nothing was shown/],
  output_gone: [[{ source: "const a = 1;", outputs: [SAVED] }], 1, "lost output", /gave none now/],
  mistyped: [["const a = 1;", "const b: string = a;"], 2, "type error", /'number' is not assign/],
  dies: [["Deno.exit(3);"], 1, "error", /kernel died/],
};

testInFolder("each kind of fault fails the check, and nothing is saved", async (folder) => {
  for (const [name, [cells]] of Object.entries(FAULTY)) {
    await writeNotebook(join(folder, `${name}.ipynb`), cells);
  }
  const { code, results } = await checked([folder]);
  assert.equal(code, 1);
  for (const [name, [, cell, kind, message]] of Object.entries(FAULTY)) {
    const { faults } = results.find(({ notebook }) => notebook.endsWith(`/${name}.ipynb`));
    assert.deepEqual(faults.map((fault) => [fault.cell, fault.kind]), [[cell, kind]], name);
    assert.match(faults[0].message, message);
  }

  const path = join(folder, "throws.ipynb");
  const before = await Deno.readTextFile(path);
  assert.equal((await checked(["--save", path])).code, 1);
  assert.equal(await Deno.readTextFile(path), before);
});

testInFolder("late outputs are saved with their own cells", async (folder) => {
  const path = join(folder, "late.ipynb");
  await writeNotebook(path, [
    displaying(`${SLEEP} return { "text/plain": "late" };`),
    "const n = 1;\nfor (let i = 0; i < 500; i++) console.log(i);",
    'const n = "again";\nconsole.log(n, Deno.cwd());',
  ]);
  const { code, stderr } = await checked(["--save", "--sample", path]);
  assert.equal(code, 0, stderr);
  const { cells } = JSON.parse(await Deno.readTextFile(path));
  assert.deepEqual(
    cells.map(({ outputs }) => outputs.map((output) => output.text ?? output.data["text/plain"])),
    [["late"], [Array.from({ length: 500 }, (_, i) => `${i}\n`).join("")], ["again notebooks\n"]],
  );
});
