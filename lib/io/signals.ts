/** The signals that ask a process to end. Windows has only Ctrl-C. */
export const STOP_SIGNALS: readonly ("SIGINT" | "SIGTERM")[] = Deno.build.os === "windows"
  ? ["SIGINT"]
  : ["SIGINT", "SIGTERM"];
const EXIT_CODES = { SIGINT: 130, SIGTERM: 143 } as const;

/** Until disposed of, a signal that ends the process first removes `path`. */
export function removeOnSignal(path: string): Disposable {
  const listeners = STOP_SIGNALS.map((signal) => {
    const listener = (): never => {
      try {
        Deno.removeSync(path);
      } catch { /* It was not made yet. */ }
      Deno.exit(EXIT_CODES[signal]);
    };
    Deno.addSignalListener(signal, listener);
    return () => Deno.removeSignalListener(signal, listener);
  });
  return { [Symbol.dispose]: () => listeners.forEach((remove) => remove()) };
}
