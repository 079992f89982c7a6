import { type Command, InvalidArgumentError, Option } from "commander";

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

/** An option parser for a number within bounds. */
export function numberIn(low: number, high: number): (text: string) => number {
  return (text) => {
    const value = text.trim() === "" ? NaN : Number(text);
    if (value >= low && value <= high) return value;
    const range = high === Infinity ? `of at least ${low}` : `from ${low} to ${high}`;
    throw new InvalidArgumentError(`Expected a number ${range}.`);
  };
}

/** An option parser for a whole number within bounds. */
export function integerIn(low: number, high: number): (text: string) => number {
  return (text) => {
    const value = numberIn(low, high)(text);
    if (Number.isInteger(value)) return value;
    throw new InvalidArgumentError("Expected a whole number.");
  };
}

/** An option parser for an option that may be repeated. */
export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** `--date-order`, for commands that read dates from users' files. */
export function dateOrderOption(): Option {
  return new Option("--date-order <order>", "how to read 03/04/2018 where the file does not tell")
    .choices(["dmy", "mdy"]);
}
