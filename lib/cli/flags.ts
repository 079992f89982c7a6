/** A command's flags, made from its operation's options. */
import { type Command, Option } from "commander";
import type { z } from "zod";
import { snakeCase } from "../io/words.ts";
import { metaOf } from "../options/fields.ts";
import { parseOptions, renamedIn } from "../options/parse.ts";

function flagFor(key: string, field: z.ZodType): Option | undefined {
  const { flag, description = "", holds, choices, local } = metaOf(field);
  if (flag === false) return;
  const { success: optional, data: usual } = field.safeParse(undefined);
  const name = snakeCase(key, "-");
  const takes = holds === "date" || holds === "number" ? holds : local ? "path" : "value";
  const plain = holds === "boolean" ? `--${usual ? "no-" : ""}${name}` : `--${name} <${takes}>`;
  const repeats = (holds === "list" || holds === "pairs") && !(flag && flag.includes("..."));
  const notes = [
    choices?.join(", "),
    repeats && "may be repeated",
    holds !== "boolean" && String(usual ?? "") !== "" && `default: ${usual}`,
  ].filter(Boolean);
  const help = notes.length > 0 ? `${description} (${notes.join("; ")})` : description;
  const option = new Option(flag ?? plain, help).makeOptionMandatory(!optional);
  return repeats ? option.argParser((one, earlier: string[] = []) => [...earlier, one]) : option;
}

/**
 * Gives `command` a flag for each option that it does not have yet. They are checked before its
 * action runs, which finds them parsed, under the options' own names.
 */
export function addFlags(command: Command, ...schemas: z.ZodObject[]): Command {
  for (const schema of schemas) {
    const flags = new Map<string, Option>();
    for (const [key, field] of Object.entries(schema.shape)) {
      const flag = flagFor(key, field);
      if (flag) flags.set(key, flag);
    }
    for (const [old, now] of renamedIn(schema)) {
      if (flags.has(now)) flags.set(old, flagFor(old, schema.shape[now])!.hideHelp());
    }
    for (const flag of flags.values()) {
      if (!command.options.some(({ long }) => long === flag.long)) command.addOption(flag);
    }
    // A value that an earlier schema's hook filled in as a default was not typed.
    const typed = (name: string) => command.getOptionValueSource(name) === "cli";
    command.hook("preAction", () => {
      const given = [...flags].filter(([, flag]) => typed(flag.attributeName()))
        .map(([key, flag]) => [key, command.getOptionValue(flag.attributeName())]);
      const parsed = parseOptions(
        schema,
        Object.fromEntries(given),
        (key) => flags.get(key)!.long!,
      );
      for (const [key, value] of Object.entries(parsed)) {
        command.setOptionValueWithSource(key, value, typed(key) ? "cli" : "default");
      }
    });
  }
  return command;
}
