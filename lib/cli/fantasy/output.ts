import type { ColumnTable } from "arquero";
import type { Command } from "commander";
import { formatOf, STANDARD_OUTPUT, writeTable } from "../../io/tables/write.ts";
import { counted } from "../../io/words.ts";
import type { CommonOptions } from "../options.ts";
import { print, warn } from "../print.ts";

export type OutFlags = CommonOptions & { out?: string };

/** Gives a command `--out`, whose ending is checked before any work is done. */
export function withOut(command: Command, what: string): Command {
  return command.option("--out <file>", `write ${what} as .csv, .json, .arrow or .parquet`)
    .hook("preAction", () => void formatOf(command.opts().out ?? STANDARD_OUTPUT));
}

/** Writes the table if `--out` asks for it, and prints the result unless the table took its place. */
export async function deliver(
  flags: OutFlags,
  table: ColumnTable,
  json: object,
  readable: () => string,
): Promise<void> {
  const { out } = flags;
  if (out) await writeTable(table, out, formatOf(out, flags.json ? "json" : "csv"));
  if (out === STANDARD_OUTPUT || out === "/dev/stdout") return;
  if (out) warn(`Wrote ${counted(table.numRows(), "row")} to ${out}.`);
  print(flags, json, readable);
}
