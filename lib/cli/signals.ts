import { STOP_SIGNALS } from "../io/signals.ts";

/** Launchers pass on a Ctrl-C that the terminal has already sent, so one press can arrive twice. */
const ECHO_MS = 1000;

/** Runs `work` with a signal that Ctrl-C aborts, so that it can end cleanly. A second one exits. */
export async function untilInterrupted<T>(
  work: (signal: AbortSignal) => Promise<T>,
): Promise<{ result: T; interrupted: boolean }> {
  const stop = new AbortController();
  let first: number | undefined;
  const interrupt = () => {
    if (performance.now() - (first ??= performance.now()) > ECHO_MS) Deno.exit(1);
    stop.abort();
  };
  for (const signal of STOP_SIGNALS) Deno.addSignalListener(signal, interrupt);
  try {
    return { result: await work(stop.signal), interrupted: stop.signal.aborted };
  } finally {
    for (const signal of STOP_SIGNALS) Deno.removeSignalListener(signal, interrupt);
  }
}
