import { existsSync } from "node:fs";
import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import type { Command } from "commander";
import { ingest } from "../../football/ingest/ingest.ts";
import type { IngestReport } from "../../football/ingest/report.ts";
import { open } from "../../football/open.ts";
import { replay } from "../../football/ingest/replay.ts";
import { defaultStoreFolder } from "../../football/store/store.ts";
import { DugoutError } from "../../io/errors.ts";
import { progress } from "../../io/progress.ts";
import { workspacePath } from "../../io/workspace.ts";
import { createContext } from "../../requests/context.ts";
import { type Folders, listRequests } from "../../requests/serve/files.ts";
import { answerOnce } from "../../requests/serve/folder.ts";
import { FolderRunner, type Outcome } from "../../requests/serve/runner.ts";
import { summaryOf, summaryRow } from "../../requests/serve/summary.ts";
import { common, type CommonOptions } from "../options.ts";
import { print, textTable, warn } from "../print.ts";
import { untilInterrupted } from "../signals.ts";

const EXAMPLES = fileURLToPath(new URL("../../../requests", import.meta.url));
const NEXT = `The clubs and players are synthetic, and the store was temporary. Next:
  dugout serve-requests      answer requests as you write them
  dugout download wyscout    fetch real seasons
  dugout --help              see every command
In a checkout, \`dugout\` is \`deno task dugout\`.`;

/** Plays the sample on a free port and reads it from there, as a real season is read. */
async function streamSample(store: string, signal: AbortSignal): Promise<IngestReport> {
  const producer = await replay({ port: 0, pauseSeconds: 0 });
  warn(`Streaming the synthetic sample league from ${producer.url} …`);
  const status = progress();
  const onProgress = ({ matches }: { matches: number }) => status.update(`${matches} matches …`);
  try {
    return await ingest(producer.url, { store, signal, onProgress });
  } finally {
    status.clear();
    producer.close();
  }
}

function describe(report: IngestReport, outcomes: Outcome[], folders: Folders): string {
  const shown = (folder: string) => `${relative(".", folder) || "."}/`;
  const source = folders.requests === EXAMPLES ? "the examples" : shown(folders.requests);
  const [answers, errors] = [false, true].map((bad) =>
    outcomes.filter(({ response }) => "error" in response === bad)
  );
  return [
    `Rated ${report.rated} matches from ${report.events.toLocaleString("en")} events; ` +
    `${report.rejected} records rejected.`,
    textTable([...answers, ...errors].map(summaryRow)),
    `Answered ${outcomes.length} requests from ${source} into ${shown(folders.responses)}. ` +
    "A bad request gets an error as its response.",
    NEXT,
  ].join("\n\n");
}

async function run(options: CommonOptions, signal: AbortSignal): Promise<void> {
  if (options.store !== undefined) {
    warn("The demo leaves --store alone; it uses a temporary store.");
  }
  const own = workspacePath("requests");
  const requests = listRequests(own).length > 0 ? own : EXAMPLES;
  // Once there is a store, responses/ holds the user's own answers, which the sample's must not replace.
  const apart = existsSync(defaultStoreFolder()) ? ["demo"] : [];
  const folders = { requests, responses: workspacePath("responses", ...apart) };
  const store = await Deno.makeTempDir({ prefix: "dugout-demo-" });
  try {
    const runner = new FolderRunner(folders, createContext(() => open({ store })));
    const report = await streamSample(store, signal);
    const outcomes = await answerOnce(runner, signal);
    if (signal.aborted) throw new DugoutError("Interrupted.");
    const { matches, events, rejected } = report;
    const result = {
      synthetic: true,
      matches,
      events,
      rejected,
      ...folders,
      ...summaryOf(outcomes),
    };
    print(options, result, () => describe(report, outcomes, folders));
    if (result.unwritten > 0) throw new DugoutError("Not every response could be written.");
  } finally {
    await Deno.remove(store, { recursive: true });
  }
}

export function define(command: Command): void {
  common(command, "demo").action(async (options: CommonOptions) => {
    await untilInterrupted((signal) => run(options, signal));
  });
}
