import type { z } from "zod";
import type { Season } from "../../../football/season.ts";
import { values } from "../../../football/values/open.ts";
import { partsOf, Values, type ValuesParts } from "../../../football/values/values.ts";
import type { chartOptions } from "../../kit/options.ts";
import { withCredit } from "../scope.ts";

/** Values, or a season whose values are to be drawn. */
export type ValuesSource = Values | Season;

/** The data and the options of a chart of values, and the sentence that names their model. */
export function valuesChart<Schema extends typeof chartOptions>(
  source: ValuesSource,
  schema: Schema,
  given: unknown,
): ValuesParts & { options: z.output<Schema>; modelNote: string } {
  const parts = partsOf(source instanceof Values ? source : values(source));
  const { model, models } = parts.summary.provenance;
  const shipped = models.every((use) => use.trained_on === "shipped");
  const name = model === "trees" ? "boosted trees" : "logistic regression";
  const modelNote = `Model: ${name}${shipped ? ", as shipped" : ""}.`;
  return { ...parts, options: withCredit(parts.data, schema, given), modelNote };
}
