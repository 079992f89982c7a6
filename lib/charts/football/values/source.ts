import type { Season } from "../../../football/season.ts";
import { values } from "../../../football/values/open.ts";
import { partsOf, Values, type ValuesParts } from "../../../football/values/values.ts";

/** Values, or a season whose saved values are to be drawn. */
export type ValuesSource = Values | Season;

export function valuesFrom(source: ValuesSource): Values {
  return source instanceof Values ? source : values(source);
}

export function partsFrom(source: ValuesSource): ValuesParts {
  return partsOf(valuesFrom(source));
}

/** The sentence of a subtitle that names the model. */
export function modelNote({ summary: { report } }: ValuesParts): string {
  const name = report.model === "trees" ? "boosted trees" : "logistic regression";
  return `Model: ${name}${report.rough ? ", rough fit" : ""}.`;
}
