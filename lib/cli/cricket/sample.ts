import { join } from "node:path";
import type { Command } from "commander";
import { openOptions } from "../../cricket/options.ts";
import { sampleFiles } from "../../cricket/sample/mod.ts";
import { writeAtomic } from "../../io/bytes/atomic.ts";
import { path } from "../../options/fields.ts";
import { addFlags } from "../flags.ts";
import { common } from "../options.ts";
import { print } from "../print.ts";

/** `dugout cricket sample` */
export function define(command: Command): void {
  const out = path.describe("the folder to write in");
  addFlags(command, openOptions.pick({ format: true }).extend({ out }));
  common(command, "cricket sample --format test --out sample_tests")
    .action(async (options) => {
      let matches = 0;
      for (const { id, json } of sampleFiles(options.format)) {
        await writeAtomic(join(options.out, `synthetic_${id}.json`), JSON.stringify(json));
        matches++;
      }
      const { out } = options;
      print(options, { matches, out }, () => `Wrote ${matches} synthetic matches to ${out}`);
    });
}
