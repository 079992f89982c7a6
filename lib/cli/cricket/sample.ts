import { join } from "node:path";
import type { Command } from "commander";
import type { Format } from "../../cricket/match.ts";
import { sampleFiles } from "../../cricket/sample/mod.ts";
import { writeAtomic } from "../../io/bytes/atomic.ts";
import { common, type CommonOptions } from "../options.ts";
import { print } from "../print.ts";
import { formatOption } from "./shared.ts";

/** `dugout cricket sample` */
export function define(command: Command): void {
  command.requiredOption("--out <dir>", "the folder to write in").addOption(formatOption());
  common(command, "cricket sample --format test --out sample_tests")
    .action(async (options: CommonOptions & { out: string; format?: Format }) => {
      let matches = 0;
      for (const { id, json } of sampleFiles(options.format)) {
        await writeAtomic(join(options.out, `synthetic_${id}.json`), JSON.stringify(json));
        matches++;
      }
      const { out } = options;
      print(options, { matches, out }, () => `Wrote ${matches} synthetic matches to ${out}`);
    });
}
