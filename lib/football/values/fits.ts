/** A store's fits, one for each provider, and the settings that they were made with. */
import { checksumOf } from "../../store/database.ts";
import type { SeasonData, SeasonMatch } from "../season_data.ts";
import { shifted } from "./correction.ts";
import { estimate } from "./estimates.ts";
import { enough, type Fit, makeFit, type Settings, teachers, trainingFor } from "./fit.ts";
import type { ModelName, Plan } from "./model.ts";
import { type Entry, FORMAT, type SavedValues } from "./saved.ts";
import { forMatch } from "./training.ts";
import { valueActions } from "./vaep.ts";
import type { Valuer } from "./valuation.ts";

/** It survives `JSON.stringify`. Trees and logistic regression each have their own. */
export interface Fits {
  format: number;
  settings: Settings;
  /** Whether the user asked for them, and so expects them to stay. */
  chosen: boolean;
  synthetic: boolean;
  warnings: string[];
  byProvider: Record<string, Fit | undefined>;
}

export const fitsName = (model: ModelName): string => `${model}/fits`;

export function noFits(data: SeasonData, settings: Settings, chosen: boolean): Fits {
  return {
    format: FORMAT,
    settings,
    chosen,
    synthetic: data.synthetic,
    warnings: [],
    byProvider: {},
  };
}

export function loadFits(data: SeasonData, saved: SavedValues, model: ModelName): Fits | undefined {
  const [entry] = saved.get([fitsName(model)]);
  const fits: Fits | undefined = entry && JSON.parse(new TextDecoder().decode(entry.body));
  // The folder may have been given a new store since.
  if (fits?.synthetic !== data.synthetic) return undefined;
  return fits.format === FORMAT ? fits : noFits(data, fits.settings, fits.chosen);
}

export function fitsEntry(fits: Fits): Entry {
  const body = new TextEncoder().encode(JSON.stringify(fits));
  return { name: fitsName(fits.settings.model), stamp: String(checksumOf(body)), body };
}

/** With a fit for each provider of the store. One that `stands` is kept; if all are, `fits` itself. */
export function completed(
  data: SeasonData,
  fits: Fits,
  stands: (fit: Fit, size: number) => boolean,
  onProgress: Plan["onProgress"],
): Fits {
  for (const [provider, all] of Map.groupBy(data.rated, ({ sheet }) => sheet.provider)) {
    const [matches, fit] = [teachers(all), fits.byProvider[provider]];
    const outgrown = fit?.origin === "shipped" && !fit.large && enough(data, matches);
    if (fit && !outgrown && stands(fit, matches.length)) continue;
    const made = makeFit(data, matches, fits.settings, onProgress);
    fits = { ...fits, byProvider: { ...fits.byProvider, [provider]: made } };
  }
  return fits;
}

export function valuerFor({ settings, byProvider }: Fits, { id, sheet }: SeasonMatch): Valuer {
  const fit = byProvider[sheet.provider]!;
  const [{ models, matches }, { correction, origin }] = [trainingFor(settings, fit), fit];
  const model = forMatch(models, matches, id);
  const parts = origin === "own" ? models : origin === "shipped" ? correction?.shifts : undefined;
  return {
    id: fit.id,
    origin,
    model,
    folds: parts ? parts.length - 1 : null,
    corrected: correction !== undefined,
    inSample: origin !== "own" && matches.includes(id),
    estimate(actions) {
      const plain = estimate(model, actions);
      if (!correction) return plain;
      return shifted(actions, plain, forMatch(correction.shifts, correction.matches, id));
    },
    value: (actions, estimates) => valueActions(actions, estimates, fit.baselines),
  };
}
