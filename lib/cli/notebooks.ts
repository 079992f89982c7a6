import { existsSync } from "node:fs";
import { relative } from "node:path";
import type { Command } from "commander";
import { z } from "zod";
import { DugoutError, UsageError } from "../io/errors.ts";
import { workspacePath } from "../io/workspace.ts";
import { type Checked, checkNotebooks, listNotebooks } from "../notebook/runner/check.ts";
import { jupyterEnv, startLab } from "../notebook/runner/jupyter.ts";
import { standInWorkspace } from "../notebook/runner/stand_in.ts";
import { boolean, number, path, port } from "../options/fields.ts";
import { addFlags } from "./flags.ts";
import { common, type CommonOptions } from "./options.ts";
import { print, warn } from "./print.ts";
import { untilInterrupted } from "./signals.ts";

const notebooksOptions = z.object({
  port: port.optional().describe("JupyterLab's port on 127.0.0.1 (default: 8888)"),
  browser: boolean.default(true).describe("only print JupyterLab's address"),
  check: boolean.optional()
    .describe("type-check notebooks and run them through the kernel, with no browser"),
  save: boolean.optional().describe("check, and write the outputs back"),
  sample: boolean.optional().describe("check as if there were no real data"),
  data: path.optional().describe("check with this folder in place of data/"),
  timeout: number(1, 86_400).default(900).describe("the most seconds that a cell may take"),
});
type Options = CommonOptions & z.output<typeof notebooksOptions>;

function notebooksFolder(): string {
  const folder = workspacePath("notebooks");
  if (existsSync(folder)) return relative(".", folder) || ".";
  throw new DugoutError("There is no notebooks folder here. `dugout init` lays out a workspace.");
}

async function lab({ port, browser }: Options): Promise<void> {
  notebooksFolder();
  const env = await jupyterEnv("lab", warn);
  const { result, interrupted } = await untilInterrupted((signal) => {
    const child = startLab(env, { root: workspacePath(), port, browser });
    signal.addEventListener("abort", () => child.kill("SIGTERM"));
    return child.status;
  });
  if (!result.success && !interrupted) throw new DugoutError("JupyterLab failed; see above.");
}

function describe({ notebook, cells, outputs, faults }: Checked): string {
  return [
    `${faults.length > 0 ? "FAILED" : "ok    "} ${notebook} (${cells} cells, ${outputs} outputs)`,
    ...faults.map(({ cell, kind, message }) =>
      `  ${cell === null ? "" : `cell ${cell}: `}${kind}: ${message}`
    ),
  ].join("\n");
}

async function check(files: string[], options: Options, signal: AbortSignal): Promise<void> {
  const { sample, data, store, save, timeout: seconds } = options;
  const paths = listNotebooks(files.length > 0 ? files : [notebooksFolder()]);
  const env = await jupyterEnv("headless", warn);
  await using standIn = sample || data !== undefined || store !== undefined
    ? await standInWorkspace({ data, store, onNotice: warn })
    : undefined;
  const results: Checked[] = [];
  const settings = { env, seconds, signal, save, workspace: standIn?.folder };
  for await (const result of checkNotebooks(paths, settings)) {
    results.push(result);
    if (!options.json) print(options, null, () => describe(result));
  }
  const failed = results.filter(({ faults }) => faults.length > 0).length;
  const passed = results.length - failed;
  print(options, { passed, failed, results }, () => `${passed} passed, ${failed} failed`);
  if (failed > 0) throw new DugoutError(`${failed} of ${results.length} notebooks failed.`);
}

async function run(files: string[], options: Options): Promise<void> {
  if (Deno.permissions.querySync({ name: "run" }).state !== "granted") {
    throw new UsageError(
      "This command starts Jupyter, so it has its own task: deno task notebooks",
    );
  }
  if (options.sample && (options.data ?? options.store) !== undefined) {
    throw new UsageError("--sample cannot be used with --data or --store.");
  }
  if (options.check || options.save) {
    return void await untilInterrupted((signal) => check(files, options, signal));
  }
  if (files.length > 0 || options.sample || options.data || options.store) {
    throw new UsageError("Files, --sample, --data and --store go with --check.");
  }
  await lab(options);
}

/** `dugout notebooks` */
export function define(command: Command): void {
  common(command, "notebooks", "notebooks --check --sample notebooks/03_chemistry.ipynb")
    .argument("[file...]", "with --check: notebooks, or folders of them (default: notebooks/)");
  addFlags(command, notebooksOptions).action(run);
}
