import type { ColumnTable } from "arquero";
import { Argument, type Command } from "commander";
import { z } from "zod";
import { dataOf, type Season } from "../../football/season.ts";
import { eventBatches } from "../../football/stats/events.ts";
import { actionBatches } from "../../football/values/action_table.ts";
import { values } from "../../football/values/open.ts";
import { type ValuesOptions, valuesOptions } from "../../football/values/options.ts";
import { partsOf } from "../../football/values/values.ts";
import { UsageError } from "../../io/errors.ts";
import {
  formatOf,
  STANDARD_OUTPUT,
  TABLE_FORMATS,
  type TableFormat,
  writeBatches,
} from "../../io/tables/write.ts";
import { type Batches, batchesOf } from "../../io/tables/batches.ts";
import { choice, path } from "../../options/fields.ts";
import { addFlags } from "../flags.ts";
import { common, type CommonOptions } from "../options.ts";
import { print, textTable, warn } from "../print.ts";
import { openSeason, seasonFlags } from "./season.ts";

const exportOptions = z.object({
  format: choice(TABLE_FORMATS).optional().describe("by default by the ending of --out, else csv"),
  out: path.optional()
    .meta({ flag: "--out <file>", description: "the file to write (default: standard output)" }),
});

type Options = CommonOptions & z.output<typeof exportOptions> & ValuesOptions;
type Rows = ColumnTable | Batches;

/** Each table by name. One that may not fit in memory gives `Batches`. */
const TABLES: Record<string, (season: Season, options: Options) => Rows | Promise<Rows>> = {
  players: (season) => season.players,
  squads: (season) => season.squads,
  appearances: (season) => season.appearances,
  chemistry: (season) => season.chemistry,
  competitions: (season) => season.competitions,
  matches: (season) => season.matches,
  events: (season) => eventBatches(dataOf(season)),
  standings: (season) => season.standings,
  clusters: (season) => season.clusters,
  problems: (season) => season.problems,
  player_values: (season, { model }) => values(season, { model }).players,
  player_side_values: (season, { model }) => values(season, { model }).playersBySide,
  pair_values: (season, { model }) => values(season, { model }).pairs,
  pair_match_values: (season, { model }) => values(season, { model }).pairsByMatch,
  actions: (season, { model }) => actionBatches(partsOf(values(season, { model })).valued()),
};

const ROWS_ON_A_TERMINAL = 40;

/** The format to write, or undefined for a readable table on a terminal. */
function chosenFormat({ format, json }: Options, out: string): TableFormat | undefined {
  if (out !== STANDARD_OUTPUT) return format ?? formatOf(out, json ? "json" : "csv");
  if (json && format && format !== "json") {
    throw new UsageError(`--json and --format ${format} both ask for standard output. Add --out.`);
  }
  const terminal = Deno.stdout.isTerminal();
  if (terminal && (format === "arrow" || format === "parquet")) {
    throw new UsageError(`The ${format} format is not text. Name a file with --out.`);
  }
  return format ?? (json ? "json" : terminal ? undefined : "csv");
}

function preview({ columns, values }: Batches): void {
  const [batch = [[]]] = values;
  const rows = batch[0].slice(0, ROWS_ON_A_TERMINAL)
    .map((_, row) => Object.fromEntries(columns.map(({ name }, i) => [name, batch[i][row]])));
  print({}, rows, () => textTable(rows));
  if (batch[0].length > rows.length) {
    warn(`These are the first ${rows.length} rows. For all, add --format csv or --out FILE.`);
  }
}

async function run(table: string, options: Options): Promise<void> {
  const out = options.out ?? STANDARD_OUTPUT;
  const format = chosenFormat(options, out);
  const loaded = await TABLES[table](await openSeason(options), options);
  const batches = "numRows" in loaded ? batchesOf(loaded) : loaded;
  if (format === undefined) return preview(batches);
  const rows = await writeBatches(batches, out, format);
  if (out === STANDARD_OUTPUT || out === "/dev/stdout") return;
  if (options.json) print(options, { table, rows, format, out }, String);
  else warn(`Wrote ${rows.toLocaleString("en")} rows to ${out}.`);
}

/** `dugout export TABLE` */
export function define(command: Command): void {
  common(
    seasonFlags(addFlags(command, exportOptions, valuesOptions)),
    "export players > players.csv",
    "export events --out events.parquet",
  )
    .addArgument(new Argument("<table>", "the table to write").choices(Object.keys(TABLES)))
    .action(run);
}
