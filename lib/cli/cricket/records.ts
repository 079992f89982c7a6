/** A command that prints one table of records. */
import type { ColumnTable } from "arquero";
import type { Command } from "commander";
import type { z } from "zod";
import type { CricketData } from "../../cricket/open.ts";
import { openOptions } from "../../cricket/options.ts";
import { only } from "../../options/parse.ts";
import { addFlags } from "../flags.ts";
import { common } from "../options.ts";
import { print, textTable, warn } from "../print.ts";
import { MATCHES_HELP, openData } from "./shared.ts";

/** Without `--top`, a terminal gets no more rows than this. JSON has them all. */
const MOST_PRINTED = 60;

export function defineRecords<Schema extends z.ZodObject>(
  command: Command,
  records: (data: CricketData, options: z.input<Schema>) => ColumnTable,
  schema: Schema,
  example: string,
): void {
  addFlags(command.argument("[sources...]", MATCHES_HELP), openOptions, schema);
  common(command, example).action(async (sources: string[], flags) => {
    const rows = records(await openData(sources, flags), only(schema, flags)).objects();
    const shown = flags.json || flags.top ? rows : rows.slice(0, MOST_PRINTED);
    print(flags, rows, () => textTable(shown));
    if (shown.length < rows.length) {
      warn(`These are ${shown.length} of ${rows.length} rows; see --top.`);
    }
  });
}
