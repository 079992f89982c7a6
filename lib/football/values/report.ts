/** Which model valued which matches. */
import { counted } from "../../io/words.ts";
import type { SeasonMatch } from "../season_data.ts";
import type { Accuracy } from "./accuracy.ts";
import type { Origin } from "./fit.ts";
import type { Target } from "./labels.ts";
import type { ModelName } from "./model.ts";
import { SHIPPED_CREDIT } from "./shipped.ts";
import type { Valuation } from "./valuation.ts";

/** How one provider's matches were valued. */
export interface ModelUse {
  provider: string;
  matches: number;
  /** The store's `own` other matches, those of the `shipped` model, or other `stores`. */
  trained_on: Origin;
  training_matches: number;
  k: number;
  /** Whether the model is another provider's, shifted to this one's rates. */
  corrected: boolean;
  /** How many of the matches the model learnt from. They count in no figure of accuracy. */
  in_sample: number;
}

/** How a season was valued. */
export interface Provenance {
  model: ModelName;
  k: number;
  matches: number;
  /** The fewest matches that any of the models learnt from. */
  training_matches: number;
  /** Into how many parts the season was split, to train on or to correct by; null if it was not. */
  folds: number | null;
  /** Always false. */
  rough: boolean;
  warnings: string[];
  models: ModelUse[];
}

/** How a season was valued, and how accurate each model was on it. */
export interface ValuesReport extends Provenance, Record<Target, Accuracy> {}

/** With fewer goals to learn from, the chances of scoring and conceding are mostly noise. */
const ENOUGH_GOALS = 100;

function least(values: readonly number[]): number {
  return values.reduce((a, b) => Math.min(a, b), Infinity);
}

export function provenance(valuation: Valuation, matches: readonly SeasonMatch[]): Provenance {
  const groups = [...Map.groupBy(matches, ({ sheet }) => sheet.provider)]
    .map(([provider, own]) => ({ provider, valuers: own.map(valuation.valuerFor) }));
  const models = groups.map(({ provider, valuers }) => ({
    provider,
    matches: valuers.length,
    trained_on: valuers[0].origin,
    training_matches: least(valuers.map(({ model }) => model.matches)),
    k: valuers[0].model.k,
    corrected: valuers[0].corrected,
    in_sample: valuers.filter(({ inSample }) => inSample).length,
  }));
  const valuers = groups.flatMap((group) => group.valuers);
  const goals = least(valuers.map(({ model }) => model.goals));
  const seen = valuers.filter(({ inSample }) => inSample).length;
  const warnings = [...valuation.warnings];
  if (goals < ENOUGH_GOALS) {
    warnings.push(
      `Goals to learn from: only ${goals}, so the values are uncertain. ` +
        "The shipped model, or a larger --train-store, would do better.",
    );
  }
  if (seen > 0) {
    warnings.push(`Matches that the model learnt from, and so left out of its accuracy: ${seen}.`);
  }
  return {
    model: valuation.settings.model,
    k: valuation.settings.k,
    matches: matches.length,
    training_matches: least(models.map((use) => use.training_matches)),
    folds: valuers.find(({ folds }) => folds !== null)?.folds ?? null,
    rough: false,
    warnings,
    models,
  };
}

/** A sentence for each of the models. */
export function describeModels({ models }: Provenance): string {
  return models.map(({ provider, matches, trained_on, training_matches, k, corrected }) => {
    const source = {
      own: `models of the store's other matches (${training_matches} or more each)`,
      shipped: `the shipped model, trained on ${SHIPPED_CREDIT}`,
      stores: `a model of ${counted(training_matches, "match", "matches")} of other stores`,
    }[trained_on];
    const which = models.length > 1 ? ` of ${provider} (k = ${k})` : "";
    return `${counted(matches, "match", "matches")}${which} valued by ${source}` +
      `${corrected ? ", corrected for the provider" : ""}.`;
  }).join(" ");
}
