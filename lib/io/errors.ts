import { kernel } from "./kernel.ts";

/**
 * A failure that the user can mend: bad input, a missing file, a busy store. Its message names the
 * file, the place and the cause, and the command line and notebooks show it without a stack trace.
 */
export class DugoutError extends Error {
  /** The class's name, which a subclass changes. */
  override name = "DugoutError";

  /** Takes what `Error` takes. */
  constructor(message?: string, options?: ErrorOptions) {
    super(message, options);
    // A kernel shows the stack of whatever a cell throws. A subclass has not set its name yet.
    if (!kernel()) return;
    Object.defineProperty(this, "stack", { get: () => String(this), configurable: true });
  }
}

/** A command or function was called wrongly. The command line exits with 2. */
export class UsageError extends DugoutError {
  override name = "UsageError";
}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
