import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { ROOT } from "./support/cli.ts";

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

const folderOf = (path) => relative(LIB, path).split(sep)[0];

Deno.test("imports run one way", () => {
  const files = readdirSync(LIB, { recursive: true })
    .filter((name) => name.endsWith(".ts") && name !== "mod.ts").map((name) => join(LIB, name));
  const against = files.flatMap((file) => {
    const own = folderOf(file);
    return [...readFileSync(file, "utf8").matchAll(/(?:from |import\()"(\.[^"]+)"/g)]
      .map(([, path]) => folderOf(join(file, "..", path)))
      .filter((other) => other !== own && !ALLOWED[own].includes(other))
      .map((other) => `${relative(LIB, file)} imports ${other}`);
  });
  assert.ok(files.length > 100);
  assert.deepEqual(against, []);
});
