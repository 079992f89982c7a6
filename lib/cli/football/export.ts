import type { ColumnTable } from "arquero";
import { Argument, type Command } from "commander";
import { z } from "zod";
import { dataOf, type Season } from "../../football/season.ts";
import { eventBatches } from "../../football/stats/tables/event_table.ts";
import { actionBatches } from "../../football/stats/tables/action_tables.ts";
import * as tables from "../../football/stats/tables/mod.ts";
import { eventFilters } from "../../football/stats/tables/options.ts";
import { valuedMatches } from "../../football/values/current.ts";
import { values } from "../../football/values/open.ts";
import { type ValuesOptions, valuesOptions } from "../../football/values/options.ts";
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
import { only } from "../../options/parse.ts";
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
type Filters = z.output<typeof eventFilters>;
type Rows = ColumnTable | Batches;

/** The tables that take filters. One that may not fit in memory gives `Batches`. */
const FILTERED: Record<string, (season: Season, filters: Filters, options: Options) => Rows> = {
  events: (season, filters) => eventBatches(dataOf(season), filters),
  actions: (season, filters, { model }) => {
    const data = dataOf(season);
    return actionBatches(
      data,
      filters,
      model && ((matches) => valuedMatches(data, matches, model)),
    );
  },
  shots: tables.shots,
  possessions: tables.possessions,
  player_matches: tables.playerMatches,
  player_stats: tables.playerStats,
  team_matches: tables.teamMatches,
  team_stats: tables.teamStats,
};

/** The tables that are written whole. */
const WHOLE: Record<string, (season: Season, options: Options) => Rows> = {
  players: (season) => season.players,
  squads: (season) => season.squads,
  appearances: (season) => season.appearances,
  chemistry: (season) => season.chemistry,
  competitions: (season) => season.competitions,
  matches: (season) => season.matches,
  standings: (season) => season.standings,
  clusters: (season) => season.clusters,
  problems: (season) => season.problems,
  player_values: (season, { model }) => values(season, { model }).players,
  player_side_values: (season, { model }) => values(season, { model }).playersBySide,
  pair_values: (season, { model }) => values(season, { model }).pairs,
  pair_match_values: (season, { model }) => values(season, { model }).pairsByMatch,
};

/** The filters that were typed. One that the table would ignore is refused. */
function filtersFor(table: string, options: Options): Filters {
  // The season is narrowed as it is opened.
  const { competition: _, season: __, dateOrder: ___, ...filters } = only(
    eventFilters,
    options,
  ) as Filters;
  const [given] = Object.keys(filters);
  if (given && table in WHOLE) {
    throw new UsageError(
      `${table} is written whole. Those with filters are ${Object.keys(FILTERED).join(", ")}.`,
    );
  }
  if (filters.tags && table !== "events") throw new UsageError("Only events have tags.");
  if (options.model && table in FILTERED && table !== "actions" && table !== "events") {
    throw new UsageError(
      `${table} uses the model that \`dugout values\` fitted last. Leave out --model.`,
    );
  }
  return filters;
}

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
  const filters = filtersFor(table, options);
  const season = await openSeason(options);
  const loaded = WHOLE[table]?.(season, options) ?? FILTERED[table](season, filters, options);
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
    seasonFlags(addFlags(command, exportOptions, valuesOptions, eventFilters)),
    "export players > players.csv",
    "export player_stats --role MD --max-age 23 --min-minutes 900",
    "export events --out events.parquet",
  )
    .addArgument(
      new Argument("<table>", "the table to write").choices(Object.keys({ ...WHOLE, ...FILTERED })),
    )
    .action(run);
}
