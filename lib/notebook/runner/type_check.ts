import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Cell, Fault } from "./ipynb.ts";

const IMPORT = /^import\s+(?:[\w\s{},*$]+?\s*from\s*)?["'][^"'\n]+["'](?:\s*with\s*\{.*?\})?;?/gm;
const RELATIVE = /(\bfrom\s*|\bimport\s*\(?\s*)["'](\.\.?\/[^"'\n]+)["']/g;
const FILE_NAME = "cells.ts";
const REPORT = new RegExp(
  String.raw`^(?:TS\d+ \[ERROR\]|error): ([^]*?)at \S*${FILE_NAME}:(\d+):`,
  "gm",
);

/**
 * The cells as one module, and the cell of each line. Each cell opens a block inside the one
 * before, so that it sees earlier names and may declare them again, as in the kernel.
 */
function asModule(cells: readonly Cell[], folder: string): { text: string; cellOf: number[] } {
  const imports = new Map<string, number>();
  const blocks = cells.map(({ source }, i): [string, number] => {
    const body = source
      .replace(RELATIVE, (_, start, path) => `${start}"${pathToFileURL(resolve(folder, path))}"`)
      .replace(IMPORT, (line) => (imports.set(line, imports.get(line) ?? i + 1), ""))
      .replace(/^export (?=const|let|function|async|class|interface|type)/gm, "");
    return [`;{\n${body}`, i + 1];
  });
  const parts = [...imports, ...blocks];
  return {
    text: `${parts.map(([text]) => text).join("\n")}\n${"}".repeat(cells.length)}\nexport {};\n`,
    cellOf: parts.flatMap(([text, cell]) => text.split("\n").map(() => cell)),
  };
}

function configFlags(folder: string): string[] {
  const config = ["deno.json", "deno.jsonc"].map((name) => join(folder, name)).find(existsSync);
  if (config) return [`--config=${config}`];
  return dirname(folder) === folder ? [] : configFlags(dirname(folder));
}

/** What `deno check` finds wrong in these modules, or null. */
async function denoCheck(modules: readonly string[], folder: string): Promise<string | null> {
  const scratch = await Deno.makeTempDir({ prefix: "dugout-" });
  try {
    const files = modules.map((_, i) => join(scratch, `${i}_${FILE_NAME}`));
    await Promise.all(files.map((file, i) => Deno.writeTextFile(file, modules[i])));
    const { success, stderr } = await new Deno.Command(Deno.execPath(), {
      args: ["check", "-q", ...configFlags(folder), ...files],
      env: { NO_COLOR: "1", RUST_BACKTRACE: "0" },
    }).output();
    return success ? null : new TextDecoder().decode(stderr).trim();
  } finally {
    await Deno.remove(scratch, { recursive: true });
  }
}

async function faultsIn(cells: readonly Cell[], folder: string): Promise<Fault[]> {
  const { text, cellOf } = asModule(cells, folder);
  const report = await denoCheck([text], folder);
  if (report === null) return [];
  const faults = Array.from(report.matchAll(REPORT), ([, message, line]): Fault => (
    { cell: cellOf[Number(line) - 1] ?? null, kind: "type error", message: message.trim() }
  ));
  return faults.length > 0 ? faults : [{ cell: null, kind: "type error", message: report }];
}

/**
 * Type-checks each notebook's code cells as if they ran in `folder`; the kernel itself checks
 * nothing. Most of the time goes on the library, so all are first tried in one go.
 */
export async function typeCheck(notebooks: readonly Cell[][], folder: string): Promise<Fault[][]> {
  const modules = notebooks.map((cells) => asModule(cells, folder).text);
  const sound = notebooks.length > 1 && await denoCheck(modules, folder) === null;
  const faults: Fault[][] = [];
  for (const cells of notebooks) faults.push(sound ? [] : await faultsIn(cells, folder));
  return faults;
}
