import type { ColumnTable } from "arquero";
import type { Command } from "commander";
import type { League, OpenOptions } from "../../basketball/mod.ts";
import { formatOf, STANDARD_OUTPUT, writeTable } from "../../io/tables/write.ts";
import { common, type CommonOptions } from "../options.ts";
import { print, warn } from "../print.ts";
import { openLeague, readingOptions } from "./options.ts";

/** What a subcommand found. */
export interface Outcome {
  json: object;
  readable(): string;
  /** What `--out` writes. */
  table: ColumnTable;
}

interface Subcommand<Flags> {
  name: string;
  summary: string;
  /** For `--help`: what follows the name. */
  example: string;
  /** What the table of `--out` holds. */
  out: string;
  run(league: League, options: Flags): Outcome;
}

/** Adds `basketball NAME [FILE…]`, and returns it, for its own flags to be declared on. */
export function addSubcommand<Flags>(parent: Command, own: Subcommand<Flags>): Command {
  const command = parent.command(own.name).description(own.summary)
    .argument("[files...]", "games and teams (default: data/basketball, else the sample)");
  return readingOptions(common(command, `basketball ${own.name} ${own.example}`))
    .option("--out <file>", `write ${own.out} as .csv, .json, .arrow or .parquet`)
    .action(async (files, options: Flags & CommonOptions & OpenOptions & { out?: string }) => {
      const { out } = options;
      const format = out ? formatOf(out, options.json ? "json" : "csv") : undefined;
      const league = await openLeague(files, options);
      const { json, readable, table } = own.run(league, options);
      if (out) await writeTable(table, out, format);
      if (out === STANDARD_OUTPUT || out === "/dev/stdout") return;
      if (out) warn(`Wrote ${table.numRows().toLocaleString("en")} rows to ${out}.`);
      print(options, { ...json, synthetic: league.synthetic }, readable);
    });
}
