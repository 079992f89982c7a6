// @ts-nocheck: tests need no types.
import { DUGOUT, finished, ROOT, start } from "./cli.ts";

/** Starts `dugout notebooks ...args` in the checkout, under that command's own permissions. */
export function startNotebooks(args, options = {}) {
  const deno = DUGOUT.map((arg) => arg === "-P=dugout" ? "-P=notebooks" : arg);
  return start([], { cwd: ROOT, ...options, args: [...deno, "notebooks", ...args] });
}

/** Runs `notebooks --check`: its exit code, what it said, and each notebook's faults. */
export async function checked(args) {
  const { code, stdout, stderr } = await finished(startNotebooks(["--check", "--json", ...args]));
  if (!stdout) throw new Error(`exit ${code}: ${stderr}`);
  return { code, stderr, results: JSON.parse(stdout).results };
}

/** Writes a notebook of code cells, each its source or an object with `source`. */
export async function writeNotebook(path, sources) {
  const cells = sources.map((cell) => ({
    cell_type: "code",
    metadata: {},
    execution_count: null,
    outputs: [],
    ...typeof cell === "string" ? { source: cell } : cell,
  }));
  const metadata = { kernelspec: { name: "deno", display_name: "Deno", language: "typescript" } };
  await Deno.writeTextFile(
    path,
    JSON.stringify({ cells, metadata, nbformat: 4, nbformat_minor: 4 }),
  );
}
