// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { ROOT } from "./support/cli.ts";
import { PERMITTED, permittedTest } from "./support/helpers.ts";

const LIB = join(ROOT, "lib");
const BASE = ["io", "names", "stats", "store", "released", "options"];
const SPORTS = [...BASE, "football", "cricket", "basketball"];
/** The folders that each folder of lib/ may import from, beside itself. */
const ALLOWED = {
  io: [],
  names: ["io"],
  stats: ["io", "options"],
  store: ["io"],
  released: ["io", "stats"],
  options: ["io", "names", "released"],
  football: BASE,
  cricket: BASE,
  basketball: BASE,
  charts: SPORTS,
  requests: SPORTS,
  report: [...SPORTS, "charts"],
  notebook: [...SPORTS, "charts"],
  cli: [...SPORTS, "charts", "requests", "report", "notebook"],
};
const PROVIDER = /wyscout|statsbomb|whoscored|\bopta|stats ?perform|sportec/i;
/** Commands say in their help what they read and download. */
const MAY_NAME_PROVIDERS = /^(football\/providers|cli|released)\//;

const SOURCES = PERMITTED && new Map(
  readdirSync(LIB, { recursive: true }).filter((name) => /\.(ts|py)$/.test(name))
    .map((name) => [name.replaceAll("\\", "/"), readFileSync(join(LIB, name), "utf8")]),
);

/** What a file imports from lib/, be it only types or only on demand. */
function importsOf(file) {
  return [...SOURCES.get(file).matchAll(/(?:from |import\(\s*)"(\.[^"]+\.ts)"/g)]
    .map(([, path]) => posix.join(file, "..", path));
}

/** Each circle that a depth-first walk meets, as `a → b → a`. */
function circles(files, imports) {
  const [found, done] = [[], new Set()];
  function visit(file, path) {
    if (path.includes(file)) found.push([...path.slice(path.indexOf(file)), file].join(" → "));
    else if (!done.has(file)) {
      for (const next of new Set(imports(file))) visit(next, [...path, file]);
      done.add(file);
    }
  }
  for (const file of files) visit(file, []);
  return found;
}

permittedTest("imports run one way", () => {
  const folderOf = (file) => file.split("/")[0];
  const against = [...SOURCES.keys()].filter((file) => file !== "mod.ts").flatMap((file) =>
    importsOf(file).map(folderOf)
      .filter((other) => other !== folderOf(file) && !ALLOWED[folderOf(file)].includes(other))
      .map((other) => `${file} imports ${other}`)
  );
  assert.ok(SOURCES.size > 100);
  assert.deepEqual(against, []);
});

permittedTest("no files import each other, even by way of others", () => {
  const made = { a: ["b"], b: ["c", "d"], c: ["a"], d: [] };
  assert.deepEqual(circles(["a"], (file) => made[file]), ["a → b → c → a"]);
  assert.deepEqual(circles(SOURCES.keys(), importsOf), []);
});

permittedTest("a provider of events is named only in its own folder", () => {
  const naming = [...SOURCES].filter(([, text]) => PROVIDER.test(text)).map(([file]) => file);
  assert.ok(naming.some((file) => file.startsWith("football/providers/")));
  assert.deepEqual(naming.filter((file) => !MAY_NAME_PROVIDERS.test(file)), []);
});
