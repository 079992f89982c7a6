/** A status line for long work. */
export interface Progress {
  /** Shows `text`, unless the last update was a moment ago. */
  update(text: string): void;
  /** Removes the line, so that other output starts clean. */
  clear(): void;
}

/** Progress on standard error: one line redrawn on a terminal, a line every two seconds in a log. */
export function progress(): Progress {
  const terminal = Deno.stderr.isTerminal();
  const interval = terminal ? 100 : 2000;
  const redraw = (text: string) =>
    Deno.stderr.writeSync(new TextEncoder().encode(`\r\x1b[K${text}`));
  let shown = performance.now();
  return {
    update(text: string): void {
      if (performance.now() - shown < interval) return;
      shown = performance.now();
      if (terminal) redraw(text);
      else console.error(text);
    },
    clear(): void {
      if (terminal) redraw("");
    },
  };
}
