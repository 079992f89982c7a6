/** An operation's options are one `z.object` of fields. Its flags and request keys come from it. */
import type { z } from "zod";
import { describeIssues } from "../io/bytes/json.ts";
import { messageOf, UsageError } from "../io/errors.ts";
import { type DateOrder, parseDate } from "../io/tables/dates.ts";
import { nearest } from "../names/spelling.ts";
import { RENAMED_OPTIONS } from "../released/options.ts";
import { metaOf } from "./fields.ts";

/** The released spellings that stand for options of this schema, as `[old, new]`. */
export function renamedIn({ shape }: z.ZodObject): [string, string][] {
  return Object.entries(RENAMED_OPTIONS).filter(([old, now]) => now in shape && !(old in shape));
}

/** Those of `options` that the schema knows, for handing some of one's own to another operation. */
export function only<Schema extends z.ZodObject>(schema: Schema, options: object): z.input<Schema> {
  const known = Object.entries(options).filter(([key]) => Object.hasOwn(schema.shape, key));
  return Object.fromEntries(known) as z.input<Schema>;
}

/**
 * The options checked, with their defaults. A notebook checks no types, so an unknown option is
 * refused here. Null counts as absent. `spell` names an option in errors.
 */
export function parseOptions<Schema extends z.ZodObject>(
  schema: Schema,
  given: unknown = {},
  spell: (key: string) => string = String,
): z.output<Schema> {
  const known = Object.keys(schema.shape);
  if (typeof given !== "object" || given === null || Array.isArray(given)) {
    throw new UsageError(`Expected options in braces, such as { ${known[0]}: … }.`);
  }
  const renamed = new Map(renamedIn(schema));
  const options: Record<string, unknown> = {};
  for (const [typed, value] of Object.entries(given)) {
    if (value === undefined || value === null) continue;
    const key = renamed.get(typed) ?? typed;
    if (!known.includes(key)) {
      throw new UsageError(
        `Unknown option "${key}". The nearest is "${nearest(key, known)}"; ` +
          `all are ${known.join(", ")}.`,
      );
    }
    options[key] = value;
  }
  if (known.includes("dateOrder")) settleDates(schema, options, spell);
  const result = schema.safeParse(options);
  if (result.success) return result.data;
  for (const { path } of result.error.issues) if (path.length > 0) path[0] = spell(String(path[0]));
  throw new UsageError(`${describeIssues(result.error)}.`);
}

function settleDates(
  { shape }: z.ZodObject,
  options: Record<string, unknown>,
  spell: (key: string) => string,
): void {
  const order = shape.dateOrder.safeParse(options.dateOrder).data as DateOrder | undefined;
  for (const [key, value] of Object.entries(options)) {
    const { holds, items } = metaOf(shape[key]);
    if ((items ?? holds) !== "date") continue;
    const settle = (day: unknown) => typeof day === "string" ? parseDate(day, order) : day;
    try {
      options[key] = Array.isArray(value) ? value.map(settle) : settle(value);
    } catch (error) {
      throw new UsageError(`${spell(key)}: ${messageOf(error)}`);
    }
  }
}
