// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { join } from "node:path";
import { Command } from "commander";
import { define } from "../../lib/cli/charts/football.ts";
import { ingest } from "../../lib/football/ingest/ingest.ts";
import { dugout } from "../support/cli.ts";
import { event, match, ndjson } from "../support/football.ts";
import { testInFolder } from "../support/helpers.ts";
import { CUP, FIRST, inFiles } from "../support/sides.ts";

testInFolder("chart writes a file where the user stands, with their options", async (cwd) => {
  await Deno.writeTextFile(join(cwd, "one.ndjson"), ndjson(match(1, [event(101, 8, [1801])])));
  await ingest(join(cwd, "one.ndjson"), { store: join(cwd, "store") });
  const flags = ["--title", "A & B", "--width", "500", "--plot", '{"y": {"label": "Form"}}'];
  const args = ["rating-trend", "101", "102", "--store", "store", "--out", "a.svg", "--json"];
  const { json } = await dugout(["chart", ...args, "--no-markers", ...flags], { cwd });
  assert.deepEqual(json, { kind: "rating-trend", title: "A & B", out: "a.svg", format: "svg" });
  const svg = await Deno.readTextFile(join(cwd, "a.svg"));
  for (const part of ['width="500"', "Form", "Player 102"]) assert.ok(svg.includes(part), part);
  assert.ok(!svg.includes("<circle"));
});

testInFolder("chart turns down wrong usage before any work", async (cwd) => {
  const cases = [
    [["shot-map", "--out", "a.gif"], /a.gif: a chart's file must end in .svg or .png/],
    [["shot-map", "--out", "a.svg", "--plot", "[1]"], /--plot: expected a JSON object/],
    [["shotmap", "--out", "a.svg"], /Did you mean shot-map/],
  ];
  for (const [args, message] of cases) {
    const { code, stderr } = await dugout(["chart", ...args], { cwd });
    assert.match(stderr, message);
    assert.equal(code, 2);
  }
  assert.deepEqual([...Deno.readDirSync(cwd)], []);
});

testInFolder("each football kind finds its function, and is narrowed by its flags", async (dir) => {
  const store = join(dir, "store");
  await inFiles([...FIRST, ...CUP], (files) => ingest(files, { store }));
  const program = new Command().exitOverride();
  define(program);
  assert.equal(program.commands.length, 19);
  for (const name of program.commands.map((kind) => kind.name())) {
    const out = join(dir, `${name}.svg`);
    const args = [name, "--store", store, "--competition", "7", "--out", out];
    await program.parseAsync(args, { from: "user" });
    assert.match(await Deno.readTextFile(out), />Competition 7 2020\. Data/, name);
  }
});
