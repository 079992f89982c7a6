import { DugoutError } from "../../io/errors.ts";
import { parseOptions } from "../../options/parse.ts";
import { dataOf, type Season, seasonOf } from "../season.ts";
import type { SeasonData } from "../season_data.ts";
import { storeIn } from "../store/store.ts";
import type { ModelName } from "./model.ts";
import { type FitValuesOptions, fitValuesOptions } from "./options.ts";
import { type ValuesOptions, valuesOptions } from "./options.ts";
import { latestModel, save, savedValuation } from "./saved.ts";
import { crossFit, trainOn } from "./training.ts";
import { valueSeason } from "./valuation.ts";
import { Values } from "./values.ts";

/** Values are fitted and saved for the whole store, so that all its narrowings share them. */
function wholeStore(season: Season): SeasonData {
  const { rated, whole } = dataOf(season);
  if (rated.length > 0) return whole;
  throw new DugoutError("No match is rated, so there is nothing to value.");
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
 * Fits the models, values every action of the season's store, and saves both there. No match is valued
 * by a model that learnt from it. A training store is only read.
 */
export function fitValues(season: Season, options: FitValuesOptions = {}): Values {
  const plan = { ...parseOptions(fitValuesOptions, options), rough: false };
  const data = wholeStore(season);
  const others = plan.trainStore.map(openTrainingStore);
  // Better to hear now that the store is busy than after the fit.
  data.store.openWriter()[Symbol.dispose]();
  const training = others.length > 0 ? trainOn(data, others, plan) : crossFit(data, plan);
  const valuation = valueSeason(data, plan, training);
  save(data, valuation, training.whole());
  return new Values(dataOf(season), valuation);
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
  const { model, rough } = parseOptions(valuesOptions, options);
  const data = wholeStore(season);
  const plan = {
    ...parseOptions(fitValuesOptions, { model: model ?? latestModel(data) }),
    rough: true,
  };
  const saved = savedValuation(data, plan.model);
  if (typeof saved !== "string") return new Values(dataOf(season), saved);
  if (!data.synthetic && !rough) throw notSaved(data, plan.model, saved);
  const valuation = valueSeason(data, plan, crossFit(data, plan));
  // Reading never writes to a store on disk, but one in memory may as well remember.
  if (data.store.folder === null) save(data, valuation);
  return new Values(dataOf(season), valuation);
}
