// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { join } from "node:path";

/** Plain `deno test` grants nothing. */
export const PERMITTED = ["read", "write", "net", "env", "run"]
  .every((name) => Deno.permissions.querySync({ name }).state === "granted");

/** A test that needs files, sockets or processes. Without leave, it is ignored and says how to run. */
export function permittedTest(name, options, body) {
  if (!body) return permittedTest(name, {}, options);
  if (PERMITTED) Deno.test(name, options, body);
  else Deno.test(`${name} (run with \`deno test -A\`)`, { ignore: true }, body);
}

/** A test that gets an empty folder, which is removed afterwards. */
export function testInFolder(name, body, options = {}) {
  permittedTest(name, options, async (context) => {
    const folder = await Deno.makeTempDir({ prefix: "dugout-" });
    try {
      await body(folder, context);
    } finally {
      await Deno.remove(folder, { recursive: true });
    }
  });
}

/** Where the real data is, if anywhere. */
export const DATA = PERMITTED ? Deno.env.get("DUGOUT_DATA") : undefined;

/** A path under the real data, which `DUGOUT_DATA` points to. */
export function realData(...parts) {
  return join(DATA ?? "", ...parts);
}

/** `testInFolder` for a test that needs the real data; without it the test says so and skips. */
export function realTest(name, body) {
  testInFolder(DATA ? name : `${name} (skipped: DUGOUT_DATA is not set)`, body, { ignore: !DATA });
}

export function assertClose(actual, expected, tolerance = 1e-9, what = "value") {
  assert.ok(
    Math.abs(actual - expected) <= tolerance,
    `${what}: expected ${expected} ± ${tolerance}, got ${actual}`,
  );
}

/** Polls until `condition` gives something truthy, and returns that. */
export async function eventually(condition, seconds = 60) {
  const deadline = Date.now() + seconds * 1000;
  while (Date.now() < deadline) {
    const result = await condition();
    if (result) return result;
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
  throw new Error(`Still not so after ${seconds} s: ${condition}`);
}
