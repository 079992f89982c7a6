// @ts-nocheck: tests need no types.
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** The arguments with which Deno runs the command line, under the permissions that users give it. */
export const DUGOUT = [
  "run",
  "-q",
  "-P=dugout",
  `--config=${ROOT}deno.json`,
  `${ROOT}lib/cli/main.ts`,
];

/** Starts `dugout ...args` as a real process, with its output piped. */
export function start(args, options = {}) {
  return new Deno.Command(Deno.execPath(), {
    args: [...DUGOUT, ...args],
    stdin: "null",
    stdout: "piped",
    stderr: "piped",
    ...options,
    env: { NO_COLOR: "1", ...options.env },
  }).spawn();
}

/** Waits for a started process: its exit code, its text, and `json` for what `--json` printed. */
export async function finished(child) {
  const { code, stdout, stderr } = await child.output();
  const [out, err] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
  return {
    code,
    stdout: out,
    stderr: err,
    get json() {
      if (code !== 0) throw new Error(`exit ${code}: ${err}`);
      return JSON.parse(out);
    },
  };
}

/** Runs `dugout ...args` to its end. */
export function dugout(args, options = {}) {
  return finished(start(args, options));
}
