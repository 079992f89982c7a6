// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { join } from "node:path";
import { pythonEnv } from "../../lib/io/python_env.ts";
import { testInFolder } from "../support/helpers.ts";

/** A shell script that stands in for Python, and copies itself to make an environment. */
async function fakePython(folder, { modules = "true", install = 'touch "$0.installed"' }) {
  const python = join(folder, "fake-python");
  const script = `#!/bin/sh
case "$*" in
  -c*) ${modules} ;;
  "-m venv"*) mkdir -p "$3/bin" && cp "$0" "$3/bin/python" ;;
  *--no-index*) test -e "$0.installed" ;;
  *" install "*) ${install} ;;
esac`;
  await Deno.writeTextFile(python, script, { mode: 0o755 });
  return { python, folder: join(folder, ".venv") };
}

const POSIX = { ignore: Deno.build.os === "windows" };

testInFolder("a missing Python is named", async (folder) => {
  await assert.rejects(
    pythonEnv(["x"], { folder, python: join(folder, "python3") }),
    /DugoutError: Python is missing: there is no `.*python3`/,
  );
});

testInFolder("a missing venv module is named, with its package", async (folder) => {
  const options = await fakePython(folder, { modules: "echo No module named ensurepip; exit 1" });
  await assert.rejects(pythonEnv(["x"], options), /apt install python3-venv[^]*ensurepip/);
}, POSIX);

testInFolder("no network is told apart from other failures of pip", async (folder) => {
  const offline = await fakePython(folder, { install: "echo NewConnectionError >&2; exit 1" });
  await assert.rejects(pythonEnv(["x"], offline), /Cannot install x .*cannot reach its package/);
  await Deno.remove(offline.folder, { recursive: true });
  const full = await fakePython(folder, { install: "echo No space left >&2; exit 1" });
  await assert.rejects(pythonEnv(["x"], full), /pip failed.\nNo space left/);
}, POSIX);

testInFolder("a complete environment is reused", async (folder) => {
  const notices = [];
  const options = { ...await fakePython(folder, {}), onNotice: (text) => notices.push(text) };
  const made = await pythonEnv(["x"], options);
  assert.equal(made.python, join(folder, ".venv/bin/python"));
  assert.deepEqual(await pythonEnv(["x"], options), made);
  assert.equal(notices.length, 1);
}, POSIX);
