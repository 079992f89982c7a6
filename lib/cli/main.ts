import { Command, CommanderError } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { DugoutError, UsageError } from "../io/errors.ts";
import { COMMANDS } from "./commands.ts";
import { commandFirst } from "./options.ts";
import { enterUserFolder } from "./user_folder.ts";

async function buildProgram(args: string[]): Promise<Command> {
  const program = new Command("dugout")
    .description("Sports analytics: ratings, chemistry, forecasts and charts.")
    .version(manifest.version)
    .addHelpText("after", "\nExample:\n  dugout demo")
    .showHelpAfterError("(add --help for usage)")
    .exitOverride();
  const wanted = args[0] === "help" ? args[1] : args[0];
  for (const [name, [module, summary]] of Object.entries(COMMANDS)) {
    const command = program.command(name).summary(summary).description(summary);
    if (name === wanted) {
      await (await import(new URL(module, import.meta.url).href)).define(command);
    }
  }
  return program;
}

/** Deno raises its own error classes, and `node:` modules add `syscall`, when the system refuses. */
function isSystemError(error: unknown): error is Error {
  return Object.values(Deno.errors).some((kind) => error instanceof kind) ||
    (error instanceof Error && ("syscall" in error || /\(os error \d+\)/.test(error.message)));
}

/** Prints what went wrong and gives the exit code. Only a bug keeps its stack trace. */
function exitCodeOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  if (error instanceof Deno.errors.BrokenPipe) return 0;
  if (!(error instanceof DugoutError) && !isSystemError(error)) throw error;
  console.error(`dugout: ${error.message}`);
  return error instanceof UsageError ? 2 : 1;
}

try {
  enterUserFolder();
  const args = commandFirst(Deno.args);
  await (await buildProgram(args)).parseAsync(args, { from: "user" });
} catch (error) {
  Deno.exit(exitCodeOf(error));
}
