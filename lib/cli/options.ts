import type { Command } from "commander";

/** The options that every command takes. */
export interface CommonOptions {
  store?: string;
  json?: boolean;
}

/** Adds `--store`, `--json` and the examples that end the command's `--help`. */
export function common(command: Command, ...examples: string[]): Command {
  return command
    .option("--store <dir>", "the store's folder (default: data/store)")
    .option("--json", "print one JSON value")
    .addHelpText("after", `\nExample:\n${examples.map((line) => `  dugout ${line}`).join("\n")}`);
}

/**
 * `args` with any `--store` and `--json` that came before or among the command's words moved behind
 * them, since only the last word's command knows these options.
 */
export function commandFirst(args: string[]): string[] {
  const words: string[] = [];
  const moved: string[] = [];
  const rest = [...args];
  while (rest.length > 0) {
    if (rest[0] === "--store") moved.push(...rest.splice(0, 2));
    else if (/^--(json$|store=)/.test(rest[0])) moved.push(rest.shift()!);
    else if (rest[0].startsWith("-")) break;
    else words.push(rest.shift()!);
  }
  return [...words, ...moved, ...rest];
}
