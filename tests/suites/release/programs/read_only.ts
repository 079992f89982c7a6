import assert from "node:assert/strict";
import { cpSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";

/** Calls `read` with a copy of the folder, in which nothing can be written. */
export async function inReadOnlyCopy(folder, read) {
  const copy = resolve(`${folder}-read-only`);
  cpSync(resolve(folder), copy, { recursive: true });
  for (const name of readdirSync(copy)) Deno.chmodSync(join(copy, name), 0o444);
  Deno.chmodSync(copy, 0o555);
  try {
    assert.throws(() => Deno.mkdirSync(join(copy, "new")), Deno.errors.PermissionDenied);
    await read(`${folder}-read-only`);
  } finally {
    Deno.chmodSync(copy, 0o755);
  }
}
