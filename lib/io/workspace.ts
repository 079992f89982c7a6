import { existsSync, readdirSync, statSync } from "node:fs";
import { dirname, join } from "node:path";

/**
 * A path in the workspace: the nearest folder, from the current one upwards, that holds `deno.json`
 * and `notebooks`. Outside any workspace it is the current folder. A notebook, which runs in its
 * own folder, thus finds the same data as the command line.
 */
export function workspacePath(...parts: string[]): string {
  for (let folder = Deno.cwd();; folder = dirname(folder)) {
    if (existsSync(join(folder, "deno.json")) && existsSync(join(folder, "notebooks"))) {
      return join(folder, ...parts);
    }
    if (dirname(folder) === folder) return join(Deno.cwd(), ...parts);
  }
}

/** Whether `path` is a file, or a folder with more in it than hidden files such as `.gitkeep`. */
export function holdsFiles(path: string): boolean {
  return existsSync(path) &&
    (statSync(path).isFile() || readdirSync(path).some((name) => !name.startsWith(".")));
}
