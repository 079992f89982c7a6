// `deno task bench [AREA…]` runs areas/AREA.ts, or all of them. Each exports `bench(folder)`, which
// gives rows made by `ratio`, or lines of text for figures that have no yardstick.
import { textTable } from "../../lib/cli/print.ts";

if (!Deno.env.get("DUGOUT_DATA")) {
  console.error("The benchmarks run on real data: set DUGOUT_DATA (see docs/development.md).");
  Deno.exit(1);
}

const areas = new URL("areas/", import.meta.url);
const known = [...Deno.readDirSync(areas)].map(({ name }) => name.replace(/\.ts$/, "")).sort();
const unknown = Deno.args.find((name) => !known.includes(name));
if (unknown) {
  console.error(`No benchmark "${unknown}". There are: ${known.join(", ")}.`);
  Deno.exit(2);
}

const folder = await Deno.makeTempDir({ prefix: "dugout-bench-" });
try {
  console.log(`Deno ${Deno.version.deno}, ${navigator.hardwareConcurrency} cores`);
  for (const name of Deno.args.length > 0 ? Deno.args : known) {
    console.log(`\n${name}`);
    const results = await (await import(new URL(`${name}.ts`, areas).href)).bench(folder);
    const rows = results.filter((result) => typeof result !== "string");
    if (rows.length > 0) console.log(textTable(rows));
    for (const result of results) if (typeof result === "string") console.log(result);
  }
} finally {
  await Deno.remove(folder, { recursive: true });
}
