import type { Command } from "commander";
import { layOutWorkspace } from "../notebook/workspace.ts";
import { common, type CommonOptions } from "./options.ts";
import { print } from "./print.ts";

async function run(folder: string, options: CommonOptions): Promise<void> {
  const result = await layOutWorkspace(folder);
  print(options, result, () =>
    [
      ...result.created.map((name) => `created  ${name}`),
      ...result.kept.map((name) => `kept     ${name}`),
      `\nThe workspace is ${result.folder}. There, \`dugout notebooks\` opens JupyterLab.`,
    ].join("\n"));
}

/** `dugout init [DIR]` */
export function define(command: Command): void {
  common(command, "init my-analysis")
    .argument("[dir]", "the workspace's folder; files that are there are kept", ".")
    .action(run);
}
