/** Serving a folder: once, or until told to stop. */
import { messageOf } from "../../io/errors.ts";
import { pause, within } from "../../io/waiting.ts";
import type { LiveSeason } from "../football/live_season.ts";
import type { FolderRunner, Outcome } from "./runner.ts";

/** How long an unfinished file may stand still before it gets an error. */
const PATIENCE_MS = { once: 2000, watching: 5000 };
/** A single run does not wait longer than this for a file that keeps growing. */
const LONGEST_WAIT_MS = 10_000;
const POLL_MS = 500;
/** With no sign of a change, looking through the folder takes one part in this many of the time. */
const IDLE_RATIO = 200;
const LONGEST_IDLE_MS = 15_000;
/** The least rest between passes, which lets a burst of changes gather. */
const REST_MS = 25;

/** Answers every request in the folder. Unfinished files share one short wait. */
export async function answerOnce(runner: FolderRunner, signal?: AbortSignal): Promise<Outcome[]> {
  const latest = new Map<string, Outcome>();
  const deadline = Date.now() + LONGEST_WAIT_MS;
  while (!signal?.aborted) {
    const patienceMs = Date.now() < deadline ? PATIENCE_MS.once : 0;
    const { outcomes, waiting } = await runner.pass({ patienceMs, signal });
    for (const outcome of outcomes) latest.set(outcome.file, outcome);
    if (waiting === 0) break;
    await pause(POLL_MS / 2, signal);
  }
  return [...latest.keys()].sort().map((file) => latest.get(file)!);
}

/** Calls `onChange` when the system reports one. Where it cannot, polling still finds them all. */
async function listen(folder: string, onChange: () => void, signal: AbortSignal): Promise<void> {
  try {
    const watcher = Deno.watchFs(folder, { recursive: false });
    signal.addEventListener("abort", () => watcher.close());
    for await (const { kind } of watcher) if (kind !== "access") onChange();
  } catch { /* Network drives, and systems that are out of watches. */ }
}

interface WatchOptions {
  signal: AbortSignal;
  onOutcome(outcome: Outcome): void;
  /** Told once of each trouble that is being waited out. */
  onNotice(message: string): void;
}

/** Answers requests as they come or change, and again when the store does, until `signal` aborts. */
export async function watch(
  runner: FolderRunner,
  live: LiveSeason,
  { signal, onOutcome, onNotice }: WatchOptions,
): Promise<void> {
  let changed = Promise.withResolvers<void>();
  /** When to look through the folder even if nothing is known to have changed. */
  let due = 0;
  const listening = listen(runner.folders.requests, () => {
    due = 0;
    changed.resolve();
  }, signal);
  let version: string | undefined;
  let told = new Set<string>();
  while (!signal.aborted) {
    changed = Promise.withResolvers();
    const troubles = new Set<string>();
    const onUnavailable = (reason: string) => void troubles.add(reason);
    const note = (error: unknown) => onUnavailable(messageOf(error));
    try {
      version = live.require();
    } catch (error) {
      note(error);
    }
    const [began, idle] = [performance.now(), runner.isSettled(version)];
    if (!idle || began >= due) {
      const unprompted = idle && due > 0;
      due = Infinity;
      const options = { patienceMs: PATIENCE_MS.watching, version, onUnavailable, signal };
      await runner.pass({ ...options, onLate: onOutcome })
        .then(({ outcomes }) => outcomes.forEach(onOutcome), note);
      // Only a pass that found nothing to do tells what looking costs.
      const cost = unprompted && runner.isSettled(version) ? performance.now() - began : 0;
      due = Math.min(due, began + Math.min(IDLE_RATIO * cost, LONGEST_IDLE_MS));
    }
    for (const trouble of troubles.difference(told)) onNotice(`Waiting: ${trouble}`);
    told = troubles;
    await within(changed.promise, POLL_MS, signal);
    await pause(REST_MS, signal);
  }
  await listening;
}
