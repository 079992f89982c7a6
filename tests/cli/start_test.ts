// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { existsSync, mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { dugout, finished, ROOT, start } from "../support/cli.ts";
import { eventually, testInFolder } from "../support/helpers.ts";

testInFolder("--version gives the package's", async (cwd) => {
  const { version } = JSON.parse(Deno.readTextFileSync(`${ROOT}package.json`));
  assert.equal((await dugout(["--version"], { cwd })).stdout, `${version}\n`);
});

testInFolder(
  "a task writes where the user stands, whatever INIT_CWD it inherits",
  async (folder) => {
    for (const [name, env] of [["two  spaces", {}], ["plain", { INIT_CWD: folder }]]) {
      const cwd = join(folder, name);
      mkdirSync(cwd);
      const { INIT_CWD: _, ...inherited } = Deno.env.toObject();
      const child = new Deno.Command(Deno.execPath(), {
        args: ["task", "-q", "--config", `${ROOT}deno.json`, "dugout", "init", "here"],
        ...{ cwd, clearEnv: true, env: { ...inherited, ...env }, stdout: "piped", stderr: "piped" },
      }).spawn();
      assert.ok(existsSync((await finished(child)).code === 0 && join(cwd, "here")), name);
    }
  },
  { ignore: Deno.build.os !== "linux" },
);

testInFolder("Ctrl-C during an export leaves no part file", async (cwd) => {
  const child = start(["export", "events", "--out", "events.json"], { cwd });
  await eventually(() => readdirSync(cwd).length > 0);
  child.kill("SIGINT");
  assert.deepEqual([(await finished(child)).code, readdirSync(cwd)], [130, []]);
});
