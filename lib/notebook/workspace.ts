import { existsSync, lstatSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

/** The checkout, or the installed package. */
const PACKAGE = fileURLToPath(new URL("../..", import.meta.url));
const FOLDERS = ["notebooks", "data", "requests", "requests/more", "responses"];
const GITIGNORE = "/data/\n/responses/\n.venv/\n.ipynb_checkpoints/\nnode_modules/\n";
/** The folders whose files a new workspace starts with. */
const COPIED = { notebooks: /^\d\d.*\.ipynb$/, requests: /\.json$/, "requests/more": /\.json$/ };

const packaged = (path: string) => Deno.readTextFileSync(join(PACKAGE, path));
const asJson = (value: unknown) => `${JSON.stringify(value, null, 2)}\n`;

/** A library inside the workspace is named by a relative path, so that the two can move together. */
function librarySpecifier(file: string, root: string, from: string): string {
  const library = join(PACKAGE, file);
  if (!library.startsWith(join(root, "/"))) return pathToFileURL(library).href;
  return relative(from, library).replaceAll("\\", "/").replace(/^(?!\.\.\/)/, "./");
}

/** What Deno needs in `folder` to import the library. Overrides count only in a package.json. */
function configuration(root: string, folder: string): Record<string, string> {
  const { nodeModulesDir, imports, compilerOptions } = JSON.parse(packaged("deno.json"));
  const { overrides } = JSON.parse(packaged("package.json"));
  for (const name of ["dugout", "danfojs"]) {
    imports[name] = librarySpecifier(imports[name], root, join(root, folder));
  }
  return {
    [join(folder, "deno.json")]: asJson({ nodeModulesDir, imports, compilerOptions }),
    [join(folder, "package.json")]: asJson({ private: true, type: "module", overrides }),
    [join(folder, "deno.lock")]: packaged("deno.lock"),
  };
}

/** Whether the folder has a configuration of the user's own, which would not load the library. */
function isConfiguredOtherwise(root: string): boolean {
  const lacks = (name: string, text: string) =>
    existsSync(join(root, name)) && !Deno.readTextFileSync(join(root, name)).includes(text);
  return existsSync(join(root, "deno.jsonc")) || lacks("deno.json", '"dugout":') ||
    lacks("package.json", '"xlsx":');
}

function filesFor(root: string): Record<string, string> {
  // Deno takes the nearest configuration, so one beside the notebooks leaves the user's alone.
  const files = isConfiguredOtherwise(root)
    ? { "deno.json": "{}\n", ...configuration(root, "notebooks") }
    : configuration(root, ".");
  if (existsSync(join(root, "deno.jsonc"))) delete files["deno.json"];
  for (const [folder, wanted] of Object.entries(COPIED)) {
    const from = join(PACKAGE, folder);
    const names = existsSync(from) ? Array.from(Deno.readDirSync(from), ({ name }) => name) : [];
    for (const name of names.filter((name) => wanted.test(name)).sort()) {
      files[join(folder, name)] = packaged(join(folder, name));
    }
  }
  return { ...files, ".gitignore": GITIGNORE };
}

/** Lays out a workspace in `folder`. A file that is already there is kept as it is. */
export async function layOutWorkspace(
  folder: string,
): Promise<{ folder: string; created: string[]; kept: string[] }> {
  const root = resolve(folder);
  for (const name of FOLDERS) await Deno.mkdir(join(root, name), { recursive: true });
  const result = { folder: root, created: [] as string[], kept: [] as string[] };
  for (const [name, text] of Object.entries(filesFor(await Deno.realPath(root)))) {
    const path = join(root, name);
    const there = lstatSync(path, { throwIfNoEntry: false }) !== undefined;
    if (!there) await Deno.writeTextFile(path, text, { createNew: true });
    result[there ? "kept" : "created"].push(name);
  }
  return result;
}
