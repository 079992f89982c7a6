// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { replaceFile, writeAtomic } from "../../lib/io/bytes/atomic.ts";
import { testInFolder } from "../support/helpers.ts";
import { refusal } from "./archives.ts";

testInFolder("writeAtomic makes the folder, and keeps a file's permissions", async (folder) => {
  const path = `${folder}/a/b.json`;
  await writeAtomic(path, "é");
  Deno.chmodSync(path, 0o600);
  await writeAtomic(path, Uint8Array.of(65));
  assert.equal(Deno.readTextFileSync(path), "A");
  assert.equal(Deno.statSync(path).mode & 0o777, 0o600);
  assert.deepEqual(readdirSync(`${folder}/a`), ["b.json"]);
});

testInFolder("a failed write leaves the old file and nothing else", async (folder) => {
  await writeAtomic(`${folder}/a`, "old");
  const failing = async (temporary) => {
    await Deno.writeTextFile(temporary, "half");
    throw new Error("No space left on device (os error 28)");
  };
  await assert.rejects(
    replaceFile(`${folder}/a`, failing),
    refusal(/a: .*No space left on device$/),
  );
  await assert.rejects(writeAtomic(`${folder}/a/b`, ""), refusal(/a\/b: cannot be written/));
  await assert.rejects(writeAtomic(folder, ""), refusal(/cannot be written/));
  assert.deepEqual(readdirSync(folder), ["a"]);
  assert.equal(Deno.readTextFileSync(`${folder}/a`), "old");
});

testInFolder("a pipe is written to, not replaced", async (folder) => {
  const pipe = `${folder}/pipe`;
  await new Deno.Command("mkfifo", { args: [pipe] }).output();
  const [text] = await Promise.all([Deno.readTextFile(pipe), writeAtomic(pipe, "through")]);
  assert.equal(text, "through");
  assert.ok(Deno.statSync(pipe).isFifo);
});
