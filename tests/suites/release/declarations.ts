/** What the library declares in its types, which no running program can see. */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { output } from "./checkout.ts";

async function documented(root, urls, ...flags) {
  const json = await output([Deno.execPath(), "doc", "--json", ...flags, ...urls], root);
  return JSON.parse(json).nodes;
}

/** Every export of `lib/mod.ts`, types too, as a map from `football.open` to its declaration. */
export async function exportsIn(root) {
  const main = pathToFileURL(join(root, "lib/mod.ts"));
  // `deno doc` leaves a re-exported namespace empty, so each is documented by itself.
  const namespaces = Deno.readTextFileSync(main).matchAll(/^export \* as (\w+) from "(.+)"/gm);
  const modules = [["", main.href]]
    .concat([...namespaces].map(([, name, path]) => [`${name}.`, new URL(path, main).href]));
  const nodes = await documented(root, modules.map(([, url]) => url));
  return new Map(
    modules.flatMap(([prefix, url]) =>
      nodes[url].symbols.map(({ name, declarations }) => [prefix + name, declarations[0]])
    ),
  );
}

/** Each public function and method by name, and the keys of the options that it takes last. */
export async function optionKeysIn(root) {
  const files = (await output(["find", join(root, "lib"), "-name", "*.ts"], root)).trim().split(
    "\n",
  );
  const nodes = await documented(root, files.map((file) => pathToFileURL(file).href), "--private");

  function keysIn(type, file) {
    if (type?.kind === "typeLiteral") return members(type.value, file);
    if (type?.kind === "intersection") return type.value.flatMap((part) => keysIn(part, file));
    if (type?.kind !== "typeRef") return [];
    const { typeName, typeParams, resolution } = type.value;
    if (typeName === "Pick") return [typeParams[1].value].flat().map(({ repr }) => repr);
    if (!/(Options|Period|Selection|Sources)$/.test(typeName)) return [];
    const home = resolution.specifier ? new URL(resolution.specifier, file).href : file;
    const [{ def, location }] =
      nodes[home].symbols.find(({ name }) => name === typeName).declarations;
    return members(def, location.filename);
  }
  function members({ properties = [], methods = [], extends: parents = [] }, file) {
    const own = [...properties, ...methods].map(({ name }) => name);
    return [...own, ...parents.flatMap((parent) => keysIn(parent, file))];
  }
  function lastKeys({ params = [] }, { filename }) {
    const last = params.at(-1)?.left ?? params.at(-1);
    return last?.props?.map(({ key }) => key) ?? keysIn(last?.tsType, filename);
  }

  return new Map([...await exportsIn(root)].flatMap(([name, { kind, def, location }]) => {
    if (kind === "function") return [[name, lastKeys(def, location)]];
    return (kind === "class" && def.methods || [])
      .filter((method) => method.kind === "method" && !method.name.startsWith("["))
      .map((method) => [`${name}.${method.name}`, lastKeys(method.functionDef, location)]);
  }));
}
