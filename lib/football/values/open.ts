import { DugoutError, UsageError } from "../../io/errors.ts";
import { parseOptions } from "../../options/parse.ts";
import { dataOf, type Season, seasonOf } from "../season.ts";
import type { SeasonData } from "../season_data.ts";
import { storeIn } from "../store/store.ts";
import { currentValuation, LATEST, valuationFrom } from "./current.ts";
import { type Fit, requireHonoured, type Settings } from "./fit.ts";
import { completed, type Fits, fitsEntry, loadFits, noFits } from "./fits.ts";
import type { Plan } from "./model.ts";
import { type FitValuesOptions, fitValuesOptions } from "./options.ts";
import { type ValuesOptions, valuesOptions } from "./options.ts";
import { savedValues } from "./saved.ts";
import { SHIPPED_K } from "./shipped.ts";
import { type Training, trainOn, unseenSources } from "./training.ts";
import { Values } from "./values.ts";

/** A fit is used again until the store has this many times its matches. */
const GROWTH = 1.25;

function ratedData(season: Season): SeasonData {
  if (dataOf(season).rated.length > 0) return dataOf(season);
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

function savedFits(data: SeasonData, { model }: Plan): Fits | undefined {
  return loadFits(data, savedValues(data.store, data.naming.onNotice), model);
}

function trainings({ settings, byProvider }: Fits): Training[] {
  const own = Object.values(byProvider)
    .flatMap((fit) => fit?.own ? { ...fit.own, baselines: fit.baselines } : []);
  return settings.borrowed ? [settings.borrowed, ...own] : own;
}

/** Fits that are to use a model of other stores. Any of the stores may hold that model already. */
function borrowing(data: SeasonData, folders: string[], plan: Plan, refit: boolean): Fits {
  const others = folders.map(openTrainingStore);
  const saved = (refit ? [] : [data, ...others])
    .flatMap((one) => savedFits(one, plan) ?? []).flatMap(trainings);
  const borrowed = trainOn(unseenSources(data, others), plan, saved);
  const offered = new Set(others.flatMap(({ rated }) => rated.map(({ id }) => id)));
  const shared = data.rated.filter(({ id }) => offered.has(id)).length;
  return {
    ...noFits(data, { model: plan.model, k: plan.k, borrowed }, true),
    warnings: shared > 0
      ? [`Matches in both stores, and so left out of the training: ${shared}.`]
      : [],
  };
}

function sameSettings(a: Settings, b: Settings): boolean {
  return a.k === b.k && a.trainedOn === b.trainedOn &&
    a.borrowed?.fingerprint === b.borrowed?.fingerprint;
}

/**
 * Chooses the models that value the season's store from now on, fits them, and values every action.
 * A saved fit of the same settings is used again, unless the store has grown by a quarter since. A
 * training store is only read.
 */
export function fitValues(season: Season, options: FitValuesOptions = {}): Values {
  const { trainStore, trainedOn, refit, ...plan } = parseOptions(fitValuesOptions, options);
  if (trainedOn && trainStore.length > 0) {
    throw new UsageError("--trained-on and --train-store both say what to train on. Give one.");
  }
  if (trainedOn === "shipped" && plan.k !== SHIPPED_K) {
    throw new UsageError(`The shipped model has k = ${SHIPPED_K}. Leave out --k or --trained-on.`);
  }
  const { whole } = ratedData(season);
  const wanted = trainStore.length > 0
    ? borrowing(whole, trainStore, plan, refit)
    : noFits(whole, { model: plan.model, k: plan.k, trainedOn }, true);
  const earlier = savedFits(whole, plan);
  const same = earlier && sameSettings(earlier.settings, wanted.settings);
  if (same && !refit) wanted.byProvider = earlier.byProvider;
  const fits = completed(whole, wanted, (fit, size) => size < GROWTH * fit.size, plan.onProgress);
  requireHonoured(fits.settings, Object.values(fits.byProvider) as Fit[]);
  if (earlier?.chosen && !same) {
    const training = earlier.settings.borrowed ? ", trained on other stores" : "";
    whole.naming.onNotice?.(`This replaces the saved fit (k = ${earlier.settings.k}${training}).`);
  }
  const saved = savedValues(whole.store);
  saved.put([fitsEntry(fits), { name: LATEST, stamp: plan.model, body: Uint8Array.of(0) }]);
  if (saved.fault) fits.warnings.push(`The values are not saved: ${saved.fault}`);
  const valuation = valuationFrom(whole, fits);
  valuation.outings(whole.rated, plan.onProgress);
  return new Values(dataOf(season), valuation);
}

/**
 * The season's action values. They are worked out on first use and kept, and matches that are new or
 * corrected since are valued by the same model.
 *
 * ```ts
 * import { football } from "dugout";
 * const values = football.values(await football.open({ sample: true }));
 * console.log(values.topPairs().get("name_a", 0));
 * ```
 */
export function values(season: Season, options: ValuesOptions = {}): Values {
  const { model } = parseOptions(valuesOptions, options);
  return new Values(dataOf(season), currentValuation(ratedData(season), model));
}
