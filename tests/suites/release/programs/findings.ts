/** What a program finds, by name. It is left in `findings.json` when the program ends. */
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const findings = {};
const file = join(Deno.cwd(), "findings.json");
addEventListener("unload", () => Deno.writeTextFileSync(file, JSON.stringify(findings)));

/** A file of the release, whichever code is under test. */
export const released = (path) => pathToFileURL(join(Deno.args[0], path));

const isTable = (value) => typeof value?.columnNames === "function";

/** Public fields, getters and methods. */
function memberNames(value) {
  if (value === null || value === Object.prototype) return [];
  const own = Object.getOwnPropertyNames(value).filter((name) => name !== "constructor");
  return [...own, ...memberNames(Object.getPrototypeOf(value))];
}

/** The types at each path, as in `{ ".odds[].team": ["string"] }`. A table is a list of rows. */
function shape(value, path = "", types = {}) {
  const isList = Array.isArray(value) || ArrayBuffer.isView(value) || value instanceof Set;
  const tag = Object.prototype.toString.call(value).slice(8, -1).toLowerCase();
  const type = isTable(value)
    ? "table"
    : isList
    ? "list"
    : value === undefined
    ? "null"
    : typeof value === "function"
    ? "function"
    : tag;
  if (!(types[path] ??= []).includes(type)) types[path].push(type);
  if (type === "table") {
    for (const name of value.columnNames()) {
      types[`${path}[].${name}`] ??= [];
      for (const cell of value.array(name)) shape(cell, `${path}[].${name}`, types);
    }
  } else if (ArrayBuffer.isView(value)) {
    shape(value[0], `${path}[]`, types);
  } else if (isList || type === "map") {
    for (const item of value.values()) shape(item, `${path}[]`, types);
  } else if (type === "object") {
    for (const name of memberNames(value)) shape(value[name], `${path}.${name}`, types);
  }
  return types;
}

async function keep(name, make, describe, notes) {
  if (name in findings) throw new Error(`Two findings are named ${name}.`);
  try {
    const result = await make();
    findings[name] = { ...describe(result), ...notes };
    return result;
  } catch (error) {
    findings[name] = { error: String(error), ...notes };
  }
}

/** The result must keep its keys and their types. For a model's figures, which may be corrected. */
export function keepShape(name, make, notes) {
  return keep(name, make, (result) => ({ shape: shape(result) }), notes);
}

/** The result must keep its values. It may gain keys. */
export function keepValue(name, make) {
  return keep(name, make, (result) => ({ value: isTable(result) ? result.objects() : result }));
}
