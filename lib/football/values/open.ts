import { DugoutError, UsageError } from "../../io/errors.ts";
import { dataOf, type Season, seasonOf } from "../season.ts";
import type { SeasonData } from "../season_data.ts";
import { storeIn } from "../store/store.ts";
import { type ModelName, MODELS } from "./model.ts";
import { latestModel, save, savedValuation } from "./saved.ts";
import { crossFit, type Plan, trainOn } from "./training.ts";
import { valueSeason } from "./valuation.ts";
import { Values } from "./values.ts";

export const WINDOW = { usual: 5, least: 1, most: 50 };

export interface FitValuesOptions {
  /** The folders of stores to train on. By default each match is valued by a model of the others. */
  trainStore?: string | readonly string[];
  /** `trees` by default. */
  model?: ModelName;
  /** How many actions a label looks at, counting the action itself; 5 by default. */
  k?: number;
  onProgress?(text: string): void;
}

export interface ValuesOptions {
  /** By default the one that was fitted last. */
  model?: ModelName;
  /** If no current values are saved, makes a quick, less accurate fit in place of an error. */
  rough?: boolean;
}

function planOf(data: SeasonData, options: FitValuesOptions, rough: boolean): Plan {
  const { model = "trees", k = WINDOW.usual, onProgress = () => {} } = options;
  if (!MODELS.includes(model)) {
    throw new UsageError(`model: expected ${MODELS.join(" or ")}, got ${model}.`);
  }
  if (!Number.isInteger(k) || k < WINDOW.least || k > WINDOW.most) {
    throw new UsageError(
      `k: expected a whole number from ${WINDOW.least} to ${WINDOW.most}, got ${k}.`,
    );
  }
  if (data.rated.length === 0) {
    throw new DugoutError("No match in the store is rated, so there is nothing to value.");
  }
  return { model, k, rough, onProgress };
}

function openTrainingStore(folder: string): SeasonData {
  const store = storeIn(folder);
  if (store.exists()) return dataOf(seasonOf(store));
  throw new DugoutError(
    `There is no store to train on in ${folder}. ` +
      `Fill it with \`dugout ingest SOURCE --store ${folder}\`.`,
  );
}

/**
 * Fits the models, values every action of the season, and saves both in its store. No match is valued
 * by a model that learnt from it. A training store is only read.
 */
export function fitValues(season: Season, options: FitValuesOptions = {}): Values {
  const data = dataOf(season);
  const plan = planOf(data, options, false);
  const others = [options.trainStore ?? []].flat().map(openTrainingStore);
  // Better to hear now that the store is busy than after the fit.
  data.store.openWriter()[Symbol.dispose]();
  const training = others.length > 0 ? trainOn(data, others, plan) : crossFit(data, plan);
  const valuation = valueSeason(data, plan, training);
  save(data, valuation, training.whole());
  return new Values(data, valuation);
}

function notSaved({ store }: SeasonData, model: ModelName, why: "missing" | "stale"): DugoutError {
  const folder = /^[\w./:\\-]*$/.test(store.folder ?? "") ? store.folder : `"${store.folder}"`;
  const command = store.folder === null
    ? `football.fitValues(season, { model: "${model}" })`
    : `dugout values --store ${folder}${model === "trees" ? "" : ` --model ${model}`}`;
  return new DugoutError(
    why === "stale"
      ? `The action values are older than the store's data. Run \`${command}\` again.`
      : `The store has no action values from the ${model} model yet. Run \`${command}\`.`,
  );
}

/**
 * The action values that `fitValues` or `dugout values` saved. It throws if there are none, or if the
 * store has changed since; the sample gets a rough fit instead.
 *
 * ```ts
 * import { football } from "dugout";
 * const values = football.values(await football.open({ sample: true }));
 * console.log(values.topPairs().get("name_a", 0));
 * ```
 */
export function values(season: Season, options: ValuesOptions = {}): Values {
  const data = dataOf(season);
  const plan = planOf(data, { model: options.model ?? latestModel(data) }, true);
  const saved = savedValuation(data, plan.model);
  if (typeof saved !== "string") return new Values(data, saved);
  if (!data.synthetic && !options.rough) throw notSaved(data, plan.model, saved);
  const valuation = valueSeason(data, plan, crossFit(data, plan));
  // Reading never writes to a store on disk, but one in memory may as well remember.
  if (data.store.folder === null) save(data, valuation);
  return new Values(data, valuation);
}
