import { join } from "node:path";
import type { Command } from "commander";
import { writeAtomic } from "../io/bytes/atomic.ts";
import { schemas } from "../requests/schemas.ts";
import { common, type CommonOptions } from "./options.ts";
import { print } from "./print.ts";

async function run(options: CommonOptions & { out?: string }): Promise<void> {
  const all = await schemas();
  if (options.out === undefined) return print(options, all, () => JSON.stringify(all, null, 2));
  const files: string[] = [];
  for (const [name, schema] of Object.entries(all)) {
    files.push(join(options.out, `${name}.schema.json`));
    await writeAtomic(files.at(-1)!, `${JSON.stringify(schema, null, 2)}\n`);
  }
  print(options, { files }, () => files.join("\n"));
}

export function define(command: Command): void {
  common(command, "schemas --out schemas")
    .option("--out <dir>", "write one file a schema, instead of printing them all")
    .action(run);
}
