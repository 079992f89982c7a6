import type { Command } from "commander";
import { ingest } from "../../football/ingest/ingest.ts";
import { type IngestOptions, ingestOptions } from "../../football/ingest/options.ts";
import type { IngestReport } from "../../football/ingest/report.ts";
import type { Problem } from "../../football/store/reader.ts";
import { DugoutError } from "../../io/errors.ts";
import { progress } from "../../io/progress.ts";
import { only } from "../../options/parse.ts";
import { addFlags } from "../flags.ts";
import { common, type CommonOptions } from "../options.ts";
import { print, textTable, warn } from "../print.ts";
import { untilInterrupted } from "../signals.ts";

type Options = CommonOptions & IngestOptions;

const DEFAULT_SOURCE = "tcp://localhost:6100";
/** Of each kind of fault, this many are printed; the `problems` table has them all. */
const SHOWN = 5;

function describe({ kind, source, line, reason }: Problem): string {
  return `${kind === "rejected" ? "Set aside" : "Warning:"} ${source}${
    line ? `, line ${line}` : ""
  }: ${reason}`;
}

function warnOf(report: IngestReport, problems: number): void {
  const incomplete = report.incomplete.map(({ match_id, label, reason }) =>
    `Incomplete: match ${match_id}${label ? ` (${label})` : ""}: ${reason}`
  );
  const warnings = report.warnings.map((text) => `Warning: ${text}`);
  for (const line of [...warnings.slice(0, SHOWN), ...incomplete.slice(0, SHOWN)]) warn(line);
  const more = [problems, warnings.length, incomplete.length]
    .reduce((sum, count) => sum + Math.max(0, count - SHOWN), 0);
  if (more > 0) warn(`… and ${more} more; \`dugout export problems\` lists them all.`);
}

/** Ingests `sources`, and prints the report. */
export async function ingestAndReport(sources: string[], options: Options): Promise<void> {
  const status = progress();
  const say = (message: string) => (status.clear(), warn(message));
  let problems = 0;
  const { result: report, interrupted } = await untilInterrupted((signal) =>
    ingest(sources.length > 0 ? sources : DEFAULT_SOURCE, {
      ...only(ingestOptions, options),
      signal,
      onNotice: say,
      onProblem: (problem) => void (++problems <= SHOWN && say(describe(problem))),
      onProgress: ({ matches, events }) =>
        events > 0 && status.update(`${matches} matches, ${events} events …`),
    }).finally(status.clear)
  );
  warnOf(report, problems);
  const { matches, events, rejected, changed, rated, incomplete, store } = report;
  print(
    options,
    report,
    () => textTable([{ matches, events, rejected, changed, rated, incomplete: incomplete.length }]),
  );
  if (interrupted && !options.stayConnected) {
    throw new DugoutError("Interrupted. What had arrived is saved; run the same command to go on.");
  }
  if (store.matches + store.events + store.players === 0 && !interrupted) {
    throw new DugoutError("The sources held no data.");
  }
}

export function define(command: Command): void {
  common(
    command,
    "ingest tcp://localhost:6100 --players players.csv --teams teams.csv",
    "ingest data/wyscout --competition England",
    "ingest --follow ~/soccerdata/data/WhoScored/events",
    'ingest data/statsbomb --competition "La Liga" --season 2014/2015',
  )
    .argument(
      "[source...]",
      `files, folders, .gz, .zip, - or tcp://HOST:PORT (default: ${DEFAULT_SOURCE})`,
    )
    .action(ingestAndReport);
  addFlags(command, ingestOptions);
}
