/** What the requests for action values have in common. */
import { z } from "zod";
import { ORIGINS } from "../../../football/values/fit.ts";
import { type ModelName, MODELS } from "../../../football/values/model.ts";
import { values } from "../../../football/values/open.ts";
import type { Summary } from "../../../football/values/summary.ts";
import { partsOf, type ValuesParts } from "../../../football/values/values.ts";
import { type Context, refusingAs } from "../../kind.ts";

/** Which values an answer comes from. */
export const provenance = z.strictObject({
  model: z.enum(MODELS),
  k: z.int(),
  rough: z.boolean().describe("Always false."),
  trained_on: z.array(z.enum(ORIGINS))
    .describe("The store's own matches, those of the shipped model, or other stores."),
});

export const pairFigures = z.strictObject({
  team: z.string(),
  minutes_together: z.number(),
  joint_vaep: z.number(),
  joint_modified_vaep: z.number(),
  joi_per_90: z.number(),
  jdi_per_90: z.number(),
});

export async function servedValues(context: Context, model?: ModelName): Promise<ValuesParts> {
  const season = await context.season();
  return partsOf(refusingAs("No Values", () => values(season, { model })));
}

/** The keys of `provenance`. */
export function madeBy(
  { provenance: { model, k, rough, models } }: Summary,
): z.output<typeof provenance> {
  return { model, k, rough, trained_on: [...new Set(models.map((use) => use.trained_on))] };
}

/** Four decimals are more than the models can tell apart. */
export function rounded(value: number): number {
  return Math.round(value * 1e4) / 1e4 + 0;
}

/** The keys of `schema` from a table's row, with their numbers rounded. */
export function picked<Schema extends z.ZodObject>(schema: Schema, row: object): z.output<Schema> {
  const entries = Object.entries(row).filter(([key]) => key in schema.shape)
    .map(([key, value]) => [key, typeof value === "number" ? rounded(value) : value]);
  return Object.fromEntries(entries);
}
