// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { commandFirst } from "../../lib/cli/options.ts";
import { dugout } from "../support/cli.ts";
import { permittedTest } from "../support/helpers.ts";

Deno.test("--store and --json move behind the command's words, and nothing else moves", () => {
  const moved = (line) => commandFirst(line.split(" ")).join(" ");
  assert.equal(moved("--store s --json export players"), "export players --store s --json");
  assert.equal(moved("chart --store=s shot-map --out f"), "chart shot-map --store=s --out f");
  for (
    const line of [
      "ingest - --store s",
      "ingest -- --store s x",
      "export players --store",
      "forecast match --history a.csv --store s Home Away",
    ]
  ) assert.equal(moved(line), line);
});

permittedTest("--store is honoured before a command and before its subcommand", async () => {
  for (const line of ["--store nowhere export players", "forecast --store nowhere season"]) {
    const { code, stderr } = await dugout(line.split(" "));
    assert.equal(code, 1);
    assert.match(stderr, /no store in nowhere/);
  }
});
