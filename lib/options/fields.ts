/**
 * What options are made of. Each field also takes its value as typed on a command line or in a
 * request, and takes its own output again, so options that were parsed can be handed on.
 */
import { z } from "zod";
import { type DateOrder, dateReadings } from "../io/tables/dates.ts";

/** What a field says of itself beside its description, with `.meta()`. */
export interface FieldMeta {
  description?: string;
  /** Its flag, where `--its-name <value>` will not do, or false for none. */
  flag?: string | false;
  /** It names files or holds code, so no request may set it. */
  local?: boolean;
  /** The values that it may have. */
  choices?: readonly (string | number)[];
  /** What it holds. A `list` or `pairs` flag may be repeated. */
  holds?: "date" | "number" | "boolean" | "list" | "pairs";
  /** What each item of a list holds. */
  items?: FieldMeta["holds"];
}

/** A field that gives `Out`, and that a program sets with `In`. */
export type Field<Out, In = Out> = z.ZodType<Out, In>;

const LONGEST_TEXT = 300;

function lenient<Out, In = Out>(
  tidy: (value: unknown) => unknown,
  schema: z.ZodType<Out>,
  meta: FieldMeta = {},
): Field<Out, In> {
  return z.preprocess(tidy, schema).meta({ ...meta }) as Field<Out, In>;
}

function expected(what: string): { error(issue: { input: unknown }): string } {
  const shown = (input: unknown) =>
    typeof input === "string" ? JSON.stringify(input.slice(0, 40)) : String(input).slice(0, 40);
  return {
    error: ({ input }) =>
      input === undefined ? `missing (expected ${what})` : `expected ${what}, not ${shown(input)}`,
  };
}

/** Short text. A number counts as its digits. */
export const text: Field<string, string | number> = z
  .union([z.string().max(LONGEST_TEXT), z.number()], {
    error: ({ input }) => input === undefined ? "missing" : "expected text",
  }).transform(String);

/** A name or an id, which may not be blank. */
export const name: Field<string, string | number> = text
  .refine((typed) => typed.trim() !== "", "is empty");

/** A date in any spelling that has one reading, or that `dateOrder` settles, as YYYY-MM-DD. */
export const date: Field<string> = text.transform((typed, context) => {
  const { dmy, mdy } = dateReadings(typed);
  const day = dmy ?? mdy;
  if (day !== null && day === (mdy ?? dmy)) return day;
  const shown = JSON.stringify(typed.slice(0, 40));
  const message = day === null
    ? `${shown} is not a date; write it as YYYY-MM-DD, such as 2018-08-11`
    : `${shown} is ambiguous, as day and month cannot be told apart; write ${dmy} or ${mdy}`;
  context.addIssue({ code: "custom", message });
  return z.NEVER;
}).meta({ holds: "date", description: "A date, best as YYYY-MM-DD." }) as Field<string>;

/** True or false, also as text or as 1 and 0. */
export const boolean = z
  .union([z.boolean(), z.stringbool(), z.literal([0, 1])], expected("true or false"))
  .transform(Boolean).meta({ holds: "boolean" }) as Field<boolean>;

function bounded(kind: "number" | "int", low: number, high: number): Field<number> {
  const range = high === Infinity ? `of at least ${low}` : `from ${low} to ${high}`;
  const error = expected(`a ${kind === "int" ? "whole " : ""}number ${range}`);
  const floored = z[kind](error).min(low, error);
  return lenient(
    (value) => typeof value === "string" && isFinite(parseFloat(value) - +value) ? +value : value,
    high === Infinity ? floored : floored.max(high, error),
    { holds: "number" },
  );
}

/** A number within bounds. */
export function number(low: number, high = Infinity): Field<number> {
  return bounded("number", low, high);
}

/** A whole number within bounds. */
export function integer(low: number, high = Infinity): Field<number> {
  return bounded("int", low, high);
}

/** One of these, whatever its case, and with spaces, dashes or underscores alike. */
export function choice<const T extends string | number>(choices: readonly T[]): Field<T> {
  const plain = (value: unknown) => String(value).trim().toLowerCase().replace(/[\s_-]+/g, "_");
  return lenient(
    (value) => choices.find((own) => plain(own) === plain(value)) ?? value,
    z.literal(choices, expected(`one of ${choices.join(", ")}`)),
    { choices },
  );
}

/** One value or several. Words that are choices may also come as one text, with commas between. */
export function list<Out, In>(item: Field<Out, In>, most = 1000): Field<Out[], In | readonly In[]> {
  const { choices, holds: items } = metaOf(item);
  const split = (one: unknown) => choices && typeof one === "string" ? one.split(",") : [one];
  return lenient(
    (value) => value === undefined ? value : [value].flat().flatMap(split),
    z.array(item).max(most),
    { holds: "list", choices, items },
  );
}

/** Names and what each stands for: an object, or `NAME=OTHER` texts. */
export const pairs: Field<Record<string, string>, Record<string, string | number>> = lenient(
  (value) => {
    if (!Array.isArray(value)) return value;
    const parts = value.map((one) => String(one).split("=").map((part) => part.trim()));
    return parts.every(({ length }) => length === 2) ? Object.fromEntries(parts) : value;
  },
  z.record(name, name, expected("NAME=OTHER")),
  { holds: "pairs" },
);

/** A TCP port. 0 picks a free one. */
export const port: Field<number> = integer(0, 65_535);

/** A file or folder. */
export const path: Field<string> = z.string(expected("a path")).meta({ local: true });

/** Files or folders. */
export const paths: Field<string[], string | readonly string[]> = list(path, Infinity)
  .meta({ local: true });

/** A value that only a program can give, such as a season or a table. */
export function value<T>(what: string, test: (value: unknown) => boolean): Field<T> {
  return z.custom<T>(test, expected(what)).meta({ flag: false, local: true });
}

/** A function that is called back. */
export function callback<Args extends unknown[]>(): Field<(...args: Args) => void> {
  return value("a function", (given) => typeof given === "function");
}

/** The options that many operations share, to spread or pick into a schema. */
export const shared = {
  aliases: pairs.optional().meta({
    flag: "--alias <name=other>",
    description: "whom a name in a file means",
  }),
  dateOrder: choice<DateOrder>(["dmy", "mdy"]).optional()
    .describe("how to read 03/04/2018 where the file does not tell"),
  /** Told what was assumed, matched inexactly or left out. By default, standard error. */
  onNotice: callback<[message: string]>()
    .default(() => (message: string) => console.error("%s", message)),
  seed: integer(0, 2 ** 32 - 1).default(1).describe("the random seed"),
  simulations: integer(1, 1_000_000).default(10_000).describe("how many to play"),
};

/** What a field says of itself, through any `.optional()` and `.default()`. */
export function metaOf(field: z.ZodType): FieldMeta {
  const inner = "innerType" in field.def ? metaOf(field.def.innerType as z.ZodType) : {};
  return { ...inner, ...field.meta() };
}
