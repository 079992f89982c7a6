import { existsSync } from "node:fs";
import { isAbsolute, join, relative } from "node:path";
import type { Command } from "commander";
import { z } from "zod";
import { BrowserOnlyError, download, RETRIES } from "../../io/net/download.ts";
import { DugoutError } from "../../io/errors.ts";
import { listInputs } from "../../io/bytes/inputs.ts";
import { parseJson } from "../../io/bytes/json.ts";
import { mebibytes } from "../../io/limits.ts";
import { type Progress, progress } from "../../io/progress.ts";
import { readText } from "../../io/bytes/text.ts";
import { workspacePath } from "../../io/workspace.ts";
import * as field from "../../options/fields.ts";
import { addFlags } from "../flags.ts";
import { common, type CommonOptions } from "../options.ts";
import { print, warn } from "../print.ts";

const downloadOptions = z.object({
  out: field.path.optional().describe("the folder to save in (default: data/ and the set's name)"),
  force: field.boolean.optional().describe("fetch files again that are already there"),
  retries: field.integer(0, 100).default(RETRIES).describe("further tries for each file"),
});

/** The options of every `download` subcommand. */
export type SetOptions = CommonOptions & z.output<typeof downloadOptions> & { baseUrl: string };

/** A file to fetch: its address below the base, and its path in the set's folder. */
export interface RemoteFile {
  address: string;
  name: string;
}

/** What became of one file. */
export interface SavedFile {
  name: string;
  bytes: number;
  status: "downloaded" | "kept";
}

/** Adds the options that all sets share, and the examples for `--help`. */
export function setOptions(command: Command, baseUrl: string, ...examples: string[]): Command {
  const mirror = field.path.default(baseUrl)
    .meta({ flag: "--base-url <url>", description: "where to fetch from, such as a mirror" });
  return common(addFlags(command, downloadOptions.extend({ baseUrl: mirror })), ...examples);
}

/** The set's folder: `--out`, or `data/SET` in the workspace. */
export function setFolder(set: string, options: SetOptions): string {
  return options.out ?? workspacePath("data", set);
}

/** A path as the user would type it in the next command. */
export function shellPath(path: string): string {
  const near = relative(Deno.cwd(), path) || ".";
  const shown = near.startsWith("..") && isAbsolute(path) ? path : near;
  if (/^[\w./:\\-]+$/.test(shown)) return shown;
  // Single quotes mean nothing to Windows' cmd, where a name cannot hold a double one.
  return Deno.build.os === "windows" ? `"${shown}"` : `'${shown.replaceAll("'", `'\\''`)}'`;
}

/** Whether `path` is the zip, CSV or JSON that `name` promises. Servers send error pages as 200, too. */
async function isIntact(path: string, name: string): Promise<boolean> {
  try {
    const inputs = await listInputs([path]);
    if (name.endsWith(".json")) {
      const value = inputs[0]?.path && parseJson(await readText(inputs[0]), name);
      return typeof value === "object" && value !== null;
    }
    if (name.endsWith(".csv")) return /^\s*[^\s<]/.test(await readText(inputs[0]));
    if (!name.endsWith(".zip")) return true;
    // Reading an entry to its end checks its CRC.
    for (const input of inputs) for await (const _ of input.chunks());
    return inputs.length > 0 && inputs[0].name !== path;
  } catch (error) {
    if (error instanceof DugoutError) return false;
    throw error;
  }
}

function addressAt({ baseUrl }: SetOptions, address: string): string {
  return `${baseUrl.replace(/\/+$/, "")}/${address}`;
}

async function fetchFile(
  { address, name }: RemoteFile,
  folder: string,
  options: SetOptions,
  status: Progress,
): Promise<SavedFile> {
  const path = join(folder, name);
  const kind = name.endsWith(".zip")
    ? "a whole zip archive"
    : name.endsWith(".csv")
    ? "CSV"
    : "JSON";
  if (!options.force && existsSync(path)) {
    if (await isIntact(path, name)) {
      return { name, bytes: Deno.statSync(path).size, status: "kept" };
    }
    throw new DugoutError(`${path}: already there, but not ${kind}; --force fetches it again`);
  }
  const url = addressAt(options, address);
  const bytes = await download(url, path, {
    retries: options.retries,
    onProgress(done, total): void {
      status.update(`${name}: ${mebibytes(done)}${total ? ` of ${mebibytes(total)}` : ""}`);
    },
    onRetry(cause, waitMs): void {
      status.clear();
      warn(`${name}: ${cause}; trying again in ${waitMs / 1000} s`);
    },
    async check(temporary): Promise<void> {
      if (await isIntact(temporary, name)) return;
      throw new DugoutError(`${url}: what came is not ${kind}, perhaps an error page; not saved`);
    },
  });
  return { name, bytes, status: "downloaded" };
}

/** Fetches `files` into `folder` with progress, keeping those that are already there. */
export async function fetchFiles(
  files: readonly RemoteFile[],
  folder: string,
  options: SetOptions,
): Promise<SavedFile[]> {
  const status = progress();
  const saved: SavedFile[] = [];
  try {
    for (const file of files) saved.push(await fetchFile(file, folder, options, status));
  } catch (error) {
    if (!(error instanceof BrowserOnlyError)) throw error;
    const left = files.slice(saved.length).filter(({ name }) =>
      options.force || !existsSync(join(folder, name))
    ).map(({ address, name }) =>
      `\n  ${addressAt(options, address)}  as  ${shellPath(join(folder, name))}`
    );
    throw new DugoutError(
      `${error.message}. Save these with one, then run this again:${left.join("")}`,
    );
  } finally {
    status.clear();
  }
  return saved;
}

/** Prints what was saved and the command to run next. The credit is for `--json`. */
export function printSaved(
  options: SetOptions,
  result: { folder: string; files: SavedFile[]; credit: string; next: string },
): void {
  const { folder, files, next } = result;
  const kept = files.filter(({ status }) => status === "kept").length;
  const size = mebibytes(files.reduce((sum, { bytes }) => sum + bytes, 0));
  print(
    options,
    result,
    () =>
      `${shellPath(folder)}: ${files.length - kept} downloaded, ${kept} already there, ${size}.\n` +
      `Next: ${next}`,
  );
}
