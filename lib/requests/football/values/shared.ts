/** What the requests for action values have in common. */
import { z } from "zod";
import type { Season } from "../../../football/season.ts";
import type { SeasonData } from "../../../football/season_data.ts";
import { type ModelName, MODELS } from "../../../football/values/model.ts";
import { values } from "../../../football/values/open.ts";
import type { PairValue } from "../../../football/values/pairs.ts";
import { PAIR_MEASURES } from "../../../football/values/tables.ts";
import { partsOf, type ValuesParts } from "../../../football/values/values.ts";
import { DugoutError } from "../../../io/errors.ts";
import { type Context, RequestError } from "../../kind.ts";

/** A field that may be left out, or null. */
export function optional<T>(field: z.ZodType<T>): z.ZodType<T | undefined> {
  return field.nullish().transform((value) => value ?? undefined);
}

/** One of `choices`, in any case, and with spaces or hyphens for underscores. */
export function choiceField<T extends string>(choices: readonly T[]): z.ZodType<T> {
  return z.string().transform((text) => text.trim().toLowerCase().replace(/[\s-]+/g, "_"))
    .pipe(z.enum(choices)).describe(`One of ${choices.join(", ")}.`);
}

/** A number, which may be in quotes. */
export function numberField(within: z.ZodType<number, number>): z.ZodType<number> {
  return z.union([z.number(), z.string().trim().regex(/^\d+(\.\d+)?$/).transform(Number)], {
    error: "expected a number",
  }).pipe(within);
}

export const modelField = optional(choiceField(MODELS));
export const minutesField = optional(numberField(z.number().min(0)));

/** Which values an answer comes from. */
export const provenance = z.strictObject({
  model: z.enum(MODELS),
  k: z.int(),
  rough: z.boolean().describe("The quick fit that the sample gets when none is saved."),
});

export function provenanceOf({ summary }: ValuesParts): z.infer<typeof provenance> {
  const { model, k, rough } = summary.report;
  return { model, k, rough };
}

/** Runs `read`, and turns a fault that the user can mend into the response with this `error`. */
export function refusingAs<T>(error: string, read: () => T): T {
  try {
    return read();
  } catch (thrown) {
    const mendable = thrown instanceof DugoutError && !(thrown instanceof RequestError);
    throw mendable ? new RequestError(error, thrown.message) : thrown;
  }
}

/** The season's values, which are read or made once for each state of the store. */
export async function valuesOf(context: Context, model?: ModelName): Promise<ValuesParts> {
  const season = await context.season();
  const known = await context.cached(`values ${model}`, () => new WeakMap<Season, ValuesParts>());
  if (!known.has(season)) {
    known.set(season, partsOf(refusingAs("No Values", () => values(season, { model }))));
  }
  return known.get(season)!;
}

export function teamId(data: SeasonData, team: string | undefined): number | undefined {
  if (team === undefined) return undefined;
  return refusingAs("Invalid Team", () => data.teamNames.get(team).id);
}

/** Four decimals are more than the models can tell apart. */
export function rounded(value: number): number {
  return Math.round(value * 1e4) / 1e4 + 0;
}

/** Each of `measures` of one row, rounded. */
export function measured<Row, Name extends string>(
  measures: Record<Name, (row: Row) => number>,
  row: Row,
): Record<Name, number> {
  const entries = Object.entries<(row: Row) => number>(measures);
  return Object.fromEntries(entries.map(([name, of]) => [name, rounded(of(row))])) as Record<
    Name,
    number
  >;
}

export const pairFigures = z.strictObject({
  minutes_together: z.number(),
  joint_vaep: z.number(),
  joint_modified_vaep: z.number(),
  joi_per_90: z.number(),
  jdi_per_90: z.number(),
});

export function figuresOf(pair: PairValue): z.infer<typeof pairFigures> {
  return { minutes_together: pair.minutes, ...measured(PAIR_MEASURES, pair) };
}
