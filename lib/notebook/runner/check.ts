import { dirname, join, resolve } from "node:path";
import { DugoutError } from "../../io/errors.ts";
import { execute, type Kernel } from "./execute.ts";
import { codeCells, type Fault, type Output, readNotebook, saveNotebook } from "./ipynb.ts";
import { typeCheck } from "./type_check.ts";

interface CheckOptions extends Omit<Kernel, "folder"> {
  /** Runs the notebook in this workspace, and not in its own folder. */
  workspace?: string;
  /** Writes the outputs back, if nothing is wrong. */
  save?: boolean;
}

export interface Checked {
  notebook: string;
  cells: number;
  outputs: number;
  faults: Fault[];
}

/** The notebooks among `paths`, where a folder stands for those directly in it. */
export function listNotebooks(paths: readonly string[]): string[] {
  return paths.flatMap((path) => {
    if (!Deno.statSync(path).isDirectory) return [path];
    const names = Array.from(Deno.readDirSync(path), ({ name }) => name)
      .filter((name) => name.endsWith(".ipynb")).sort();
    if (names.length === 0) throw new DugoutError(`${path}: there are no notebooks in it.`);
    return names.map((name) => join(path, name));
  });
}

/** Paths in saved outputs are relative to the workspace, so they say nothing of this machine. */
function withoutFolder(outputs: Output[][], folder: string): Output[][] {
  const prefix = JSON.stringify(join(folder, "/")).slice(1, -1);
  return JSON.parse(JSON.stringify(outputs).replaceAll(prefix, ""));
}

/** Type-checks notebooks, and runs each through the kernel. */
export async function* checkNotebooks(
  paths: readonly string[],
  options: CheckOptions,
): AsyncGenerator<Checked> {
  const { workspace, save, signal } = options;
  const folderFor = (path: string) =>
    workspace ? join(workspace, "notebooks") : dirname(resolve(path));
  for (const [folder, own] of Map.groupBy(paths, folderFor)) {
    const notebooks = await Promise.all(own.map((path) => readNotebook(path)));
    const mistyped = await typeCheck(notebooks.map(codeCells), folder);
    for (const [i, notebook] of notebooks.entries()) {
      if (signal?.aborted) throw new DugoutError("Interrupted.");
      // Outputs that are about to be replaced are no standard to hold the cells to.
      const cells = codeCells(notebook).map((cell) => save ? { ...cell, outputs: [] } : cell);
      const { outputs, faults: failed } = await execute(cells, { ...options, folder });
      const faults = [...mistyped[i], ...failed];
      if (save && faults.length === 0) {
        await saveNotebook(
          own[i],
          notebook,
          workspace ? withoutFolder(outputs, workspace) : outputs,
        );
      }
      yield { notebook: own[i], cells: cells.length, outputs: outputs.flat().length, faults };
    }
  }
}
