import type { ColumnTable } from "arquero";
import type { Command } from "commander";
import type { z } from "zod";
import { type League, open } from "../../basketball/mod.ts";
import { openOptions } from "../../basketball/options.ts";
import { formatOf, STANDARD_OUTPUT, writeTable } from "../../io/tables/write.ts";
import { only } from "../../options/parse.ts";
import { addFlags } from "../flags.ts";
import { common, type CommonOptions } from "../options.ts";
import { print, textTable, warn } from "../print.ts";

/** What a subcommand found. */
export interface Outcome {
  json: object;
  text: string;
  /** What `--out` writes. */
  table: ColumnTable;
}

const NO_GAMES = "No game fits. --stage all counts every part of the season.";
const ROWS_SHOWN = 100;

/** A table as it is, with a `key` under it. `none` is the warning if it has no rows. */
export function listed(table: ColumnTable, key = "", none = NO_GAMES): Outcome {
  const rows = table.objects();
  if (rows.length === 0) warn(none);
  const more = rows.length > ROWS_SHOWN &&
    `These are the first ${ROWS_SHOWN} of ${rows.length} rows. For all, add --out FILE or --json.`;
  const text = [textTable(rows.slice(0, ROWS_SHOWN)), more, key].filter(Boolean).join("\n\n");
  return { json: { rows }, text, table };
}

/** Adds `basketball NAME [FILE…]`. The example begins with NAME, and `out` is what `--out` writes. */
export function addSubcommand<Schema extends z.ZodObject>(
  parent: Command,
  schema: Schema,
  run: (league: League, options: z.input<Schema>) => Outcome,
  help: { example: string; summary: string; out?: string },
): void {
  const command = parent.command(help.example.split(" ")[0]).description(help.summary)
    .argument("[files...]", "games and teams (default: data/basketball, else the sample)")
    .option("--out <file>", `write ${help.out ?? "every row"} as .csv, .json, .arrow or .parquet`);
  common(addFlags(command, schema, openOptions), `basketball ${help.example}`)
    .action(async (files: string[], flags: CommonOptions & { out?: string }) => {
      const { out } = flags;
      const format = out ? formatOf(out, flags.json ? "json" : "csv") : undefined;
      const league = await open(files, only(openOptions, flags));
      const { json, text, table } = run(league, only(schema, flags));
      if (out) await writeTable(table, out, format);
      if (out === STANDARD_OUTPUT || out === "/dev/stdout") return;
      if (out) warn(`Wrote ${table.numRows().toLocaleString("en")} rows to ${out}.`);
      print(flags, { ...json, synthetic: league.synthetic }, () => text);
    });
}
