/** A request's keys, made from its operation's options. */
import { z } from "zod";
import { snakeCase } from "../io/words.ts";
import { metaOf } from "../options/fields.ts";
import { renamedIn } from "../options/parse.ts";

/**
 * A request with these options as its keys, in snake case, which gives them parsed under their own
 * names. Null counts as absent. Options that name files are left out: whoever serves names those.
 */
export function requestFor<Schema extends z.ZodObject>(
  schema: Schema,
  description: string,
): z.ZodType<z.output<Schema>> {
  const names = [...Object.keys(schema.shape).map((key) => [key, key]), ...renamedIn(schema)]
    .filter(([key, now]) => key !== "dateOrder" && !metaOf(schema.shape[now]).local);
  const keys = names.map(([key, now]) => {
    const field: z.ZodType = schema.shape[now];
    if (key !== now) return [snakeCase(key), (field as z.ZodDefault<z.ZodType>).unwrap().nullish()];
    return [snakeCase(key), field.safeParse(undefined).success ? field.nullable() : field];
  });
  return z.object(Object.fromEntries(keys)).describe(description).transform((request, context) => {
    const given = names.map(([key, now]) => [now, request[snakeCase(key)]]);
    const result = schema.safeParse(Object.fromEntries(given.filter(([, own]) => own != null)));
    for (const { message, path } of result.error?.issues ?? []) {
      context.addIssue({ code: "custom", message, path });
    }
    return result.data!;
  });
}
