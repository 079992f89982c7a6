#!/usr/bin/env node
// What `dugout` is once npm has installed it: Node starts Deno, which runs the command line.
import { spawn } from "node:child_process";
import { accessSync, chmodSync, constants, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import process from "node:process";
import { fileURLToPath } from "node:url";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];
const CONFIG = fileURLToPath(new URL("../../deno.json", import.meta.url));
const MAIN = fileURLToPath(new URL("main.ts", import.meta.url));

/**
 * The binary in Deno's package for this platform, or else the `deno` on the PATH. Deno's own
 * launcher would do, but it does not pass signals on, and its install script may not have run.
 */
function findDeno() {
  const { platform, arch } = process;
  const target = `${platform}-${arch}${platform === "linux" ? "-glibc" : ""}`;
  const file = platform === "win32" ? "deno.exe" : "deno";
  try {
    const launcher = createRequire(import.meta.url).resolve("deno/package.json");
    return executable(createRequire(launcher).resolve(`@deno/${target}/${file}`));
  } catch {
    return "deno";
  }
}

function executable(path) {
  try {
    accessSync(path, constants.X_OK);
  } catch {
    chmodSync(path, 0o755);
  }
  return path;
}

/** A command that needs other permissions than the rest has a set of its own name in deno.json. */
function permissionsFor(command) {
  const { permissions } = JSON.parse(readFileSync(CONFIG, "utf8"));
  return command !== "test" && Object.hasOwn(permissions, command) ? command : "dugout";
}

const args = process.argv.slice(2);
const command = args.find((arg, at) => !arg.startsWith("-") && args[at - 1] !== "--store");
const child = spawn(
  findDeno(),
  ["run", "-q", `-P=${permissionsFor(command)}`, `--config=${CONFIG}`, MAIN, ...args],
  { stdio: "inherit", env: { ...process.env, DENO_NO_UPDATE_CHECK: "1" } },
);
// On Windows the console sends Ctrl-C to Deno too, and `kill` would end it before it has tidied up.
const passOn = (signal) => process.platform === "win32" || child.kill(signal);
for (const signal of SIGNALS) process.on(signal, () => passOn(signal));

child.on("error", (error) => {
  console.error(
    `dugout: cannot start Deno (${error.message}). Install Dugout again with its optional ` +
      "dependencies, or put Deno 2.9 or later on the PATH.",
  );
  process.exit(1);
});

child.on("exit", (code, signal) => {
  if (signal === null) process.exit(code);
  // Dying of the same signal tells a calling shell what happened.
  process.exitCode = 1;
  process.removeAllListeners(signal);
  process.kill(process.pid, signal);
});
