import { existsSync } from "node:fs";
import type { Command } from "commander";
import type { z } from "zod";
import { openOptions } from "../football/season_options.ts";
import { DugoutError, UsageError } from "../io/errors.ts";
import { workspacePath } from "../io/workspace.ts";
import { boolean, name, path, port } from "../options/fields.ts";
import { only } from "../options/parse.ts";
import { createContext } from "../requests/context.ts";
import { type Context, sourceOptions, type Sources, UNAVAILABLE } from "../requests/kind.ts";
import { LiveSeason } from "../requests/football/live_season.ts";
import { type Folders, isFolder, misnamedRequests } from "../requests/serve/files.ts";
import { answerOnce, watch } from "../requests/serve/folder.ts";
import { FolderRunner, type Outcome } from "../requests/serve/runner.ts";
import { summaryOf, summaryRow } from "../requests/serve/summary.ts";
import { RequestThreads } from "../requests/serve/threads.ts";
import { addFlags } from "./flags.ts";
import { common, type CommonOptions } from "./options.ts";
import { print, textTable, warn } from "./print.ts";
import { untilInterrupted } from "./signals.ts";

const DEFAULT_HOST = "127.0.0.1";

const serveOptions = sourceOptions.extend({
  requests: path.optional().describe("the folder of NAME.json requests (default: requests)"),
  responses: path.optional().describe("the folder for their responses (default: responses)"),
  once: boolean.optional().describe("answer what is there and exit"),
  http: port.optional().describe("also answer over HTTP on this port; 0 picks a free one"),
  host: name.optional().describe(`where HTTP listens (default: ${DEFAULT_HOST})`),
});
type Options = CommonOptions & z.output<typeof serveOptions>;

interface Service {
  options: Options;
  folders: Folders;
  live: LiveSeason;
  context: Context;
}

function openFolder({ folders, context }: Service): FolderRunner {
  const runner = new FolderRunner(folders, context);
  for (const name of misnamedRequests(folders.requests)) {
    warn(`Skipping ${JSON.stringify(name)}: a request's name ends in .json.`);
  }
  return runner;
}

async function serveOnce(service: Service, signal: AbortSignal): Promise<void> {
  const { options, folders, live } = service;
  live.require();
  const outcomes = await answerOnce(openFolder(service), signal);
  const summary = summaryOf(outcomes);
  print(
    options,
    summary,
    () =>
      outcomes.length === 0
        ? `No requests in ${folders.requests}.`
        : `${textTable(outcomes.map(summaryRow))}\n\n` +
          `${summary.answered} answered in ${folders.responses}, ${summary.errors} with an error.`,
  );
  if (signal.aborted) {
    throw new DugoutError("Interrupted. Run the same command to answer the rest.");
  }
  const unavailable = outcomes.find(({ response }) => response.error === UNAVAILABLE);
  if (unavailable) throw new DugoutError(unavailable.response.reason);
  const failed = outcomes.find(({ failure }) => failure);
  if (failed) {
    throw new DugoutError(
      `${summary.unwritten} not written to ${folders.responses}; ${failed.file}: ${failed.failure}`,
    );
  }
}

async function watchFolder(service: Service, signal: AbortSignal): Promise<Outcome[]> {
  const { options, folders, live } = service;
  if (!existsSync(folders.requests)) Deno.mkdirSync(folders.requests, { recursive: true });
  const runner = openFolder(service);
  warn(`Watching ${folders.requests}; responses go to ${folders.responses}. Ctrl-C stops.`);
  const latest = new Map<string, Outcome>();
  const onOutcome = (outcome: Outcome) => {
    const line = textTable([summaryRow(outcome)]).split("\n")[1];
    if (options.json) latest.set(outcome.file, outcome);
    else console.log("%s", line);
  };
  await watch(runner, live, { signal, onOutcome, onNotice: warn });
  return [...latest.values()];
}

async function serveOn(service: Service, interrupt: AbortSignal): Promise<void> {
  const { options, folders, live, context } = service;
  const season = { ...only(openOptions, options), onNotice: undefined };
  const threads = new RequestThreads({ store: options.store, season, sources: context.sources });
  context.elsewhere = (request) => threads.respond(request);
  // A store that is not there yet is waited for, but a damaged one is refused now.
  live.version();
  const stop = new AbortController();
  const signal = AbortSignal.any([interrupt, stop.signal]);
  signal.addEventListener("abort", () => threads.close());
  const { http: port, host = DEFAULT_HOST } = options;
  const server = port === undefined
    ? null
    : (await import("../requests/serve/http.ts")).serveHttp(context, { host, port, signal });
  try {
    if (server) warn(`Listening on ${server.url}`);
    const withFolder = !server || options.requests !== undefined || isFolder(folders.requests);
    const outcomes = withFolder ? await watchFolder(service, signal) : [];
    await server?.finished;
    if (options.json) print(options, summaryOf(outcomes), String);
  } finally {
    stop.abort();
  }
}

async function run(options: Options): Promise<void> {
  if (options.host !== undefined && options.http === undefined) {
    throw new UsageError("--host needs --http PORT.");
  }
  if (options.once && options.http !== undefined) {
    throw new UsageError("--once cannot be used with --http.");
  }
  const sources = only(sourceOptions, options) as Sources;
  for (const [name, files] of Object.entries(sources)) {
    const missing = files.find((file) => !existsSync(file));
    if (missing !== undefined) {
      throw new DugoutError(`--${name} ${missing}: no such file or folder`);
    }
  }
  const { requests = workspacePath("requests"), responses = workspacePath("responses") } = options;
  const live = new LiveSeason(options.store, warn, only(openOptions, options));
  const context = createContext(() => live.current(), sources);
  const service = { options, folders: { requests, responses }, live, context };
  await untilInterrupted((signal) => (options.once ? serveOnce : serveOn)(service, signal));
}

export function define(command: Command): void {
  common(command, "serve-requests --once", "serve-requests --http 8080");
  addFlags(command, serveOptions, openOptions).action(run);
}
