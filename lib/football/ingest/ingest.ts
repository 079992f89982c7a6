import { isSocketAddress } from "../../io/net/socket.ts";
import { IDLE, within } from "../../io/waiting.ts";
import { parseOptions } from "../../options/parse.ts";
import { defaultStoreFolder, type Store, storeIn } from "../store/store.ts";
import { type IngestOptions, ingestOptions, type IngestSettings } from "./options.ts";
import type { IngestReport } from "./report.ts";
import { runIngest, type Step } from "./run.ts";
import { openSources } from "./sources.ts";

function onceEach(tell: (message: string) => void): typeof tell {
  const told = new Set<string>();
  return (message) => {
    if (!told.has(message)) tell(message);
    told.add(message);
  };
}

/** The steps of reading `sources` into `store`, with the callbacks of `options` called. */
export async function* ingestSteps(
  sources: string | readonly string[],
  store: Store,
  options: IngestSettings,
): AsyncGenerator<Step[] | IngestReport> {
  const listed = [sources].flat();
  const stop = new AbortController();
  const signal = AbortSignal.any([stop.signal, ...options.signal ? [options.signal] : []]);
  // A file may be read again, and a store settled again, with nothing new to say.
  const [aliases, onNotice] = [options.aliases, onceEach(options.onNotice)];
  // Opening a pipe waits for its first bytes, which may never come.
  const opened = await within(
    openSources(listed, { ...options, signal, onNotice }),
    Infinity,
    signal,
  );
  const feed = opened === IDLE ? ReadableStream.from([]) : opened;
  const live = listed.some((source) => source === "-" || isSocketAddress(source));
  const read = { matches: 0, events: 0 };
  try {
    for await (const steps of runIngest(feed, store, { signal, live, aliases, onNotice })) {
      for (const step of Array.isArray(steps) ? steps : []) {
        if (step.kind === "sheet") read.matches++;
        else if (step.kind === "events") read.events += step.events.length;
        else if (step.kind === "problem") options.onProblem?.(step.problem);
      }
      options.onProgress?.({ ...read });
      yield steps;
    }
  } finally {
    // Closes a socket that is still being read when the caller walks away.
    stop.abort();
  }
}

/** `ingest`, for a store that may be in memory. */
export async function ingestInto(
  store: Store,
  sources: string | readonly string[],
  options: IngestOptions = {},
): Promise<IngestReport> {
  let last: Step[] | IngestReport = [];
  for await (last of ingestSteps(sources, store, parseOptions(ingestOptions, options)));
  return last as IngestReport;
}

/**
 * Reads files, folders, archives, `-` or `tcp://HOST:PORT` into the store (`data/store` unless
 * `store` names another), and refits the models. Sending the same data again changes nothing.
 */
export async function ingest(
  sources: string | readonly string[],
  options: IngestOptions = {},
): Promise<IngestReport> {
  const { store = defaultStoreFolder() } = parseOptions(ingestOptions, options);
  return await ingestInto(storeIn(store), sources, options);
}
