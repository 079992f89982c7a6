// Each program in programs/ is written against the release, and must find the same with today's code.
import assert from "node:assert/strict";
import { ROOT } from "../../support/cli.ts";
import { checkOut, RELEASE, runOnBoth } from "./checkout.ts";
import { breaks } from "./compare.ts";
import { exportsIn, optionKeysIn } from "./declarations.ts";

Deno.test.beforeAll(checkOut);

function assertNone(lines) {
  assert.ok(lines.length === 0, `\n${lines.join("\n")}`);
}

async function assertKept(program) {
  const [released, today] = await runOnBoth(program);
  assert.notDeepEqual(released, {});
  assertNone(breaks(released, today));
  return released;
}

Deno.test("football stores, saved values and Spark output open whole", () =>
  assertKept("football"));

Deno.test("the wicket store and model open whole, behind the same routes", () =>
  assertKept("wickets"));

Deno.test("every export is still there, types too", async () => {
  const [released, today] = await Promise.all([RELEASE, ROOT].map(exportsIn));
  assert.ok(released.has("football.IngestOptions"));
  assertNone([...released.keys()].filter((name) => !today.has(name)));
});

Deno.test("every function takes its options, and returns its keys and columns", async () => {
  const findings = Object.entries(await assertKept("library"));
  const untried = [...await optionKeysIn(RELEASE)].flatMap(([name, keys]) => {
    const calls = findings.filter(([call]) => call.split(" ")[0] === name);
    if (calls.length === 0) return `programs/library.ts never calls ${name}`;
    return keys.filter((key) => !calls.some(([, { options }]) => options.includes(key)))
      .map((key) => `programs/library.ts never gives ${name} its option ${key}`);
  });
  assertNone(untried);
});

Deno.test("every command and chart kind takes its arguments and flags", () => assertKept("flags"));

Deno.test("commands print their --json keys and export their columns", () =>
  assertKept("commands"));

Deno.test("requests keep their routes, keys and responses", () => assertKept("requests"));
