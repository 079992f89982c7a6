import { foldRatings, type Ratings } from "../ratings/careers.ts";
import { type Chemistry, foldChemistry } from "../ratings/chemistry.ts";
import { fitModels, type Models } from "../ratings/fit.ts";
import type { Player } from "../model/roster.ts";
import type { StoredSummary, StoreReader } from "../store/reader.ts";
import type { StoreWriter } from "../store/writer.ts";

/** Where the store keeps the clusters and the age curve. Under "core", levels count cameos too. */
const CORE_MODELS = "core/2";

/** The models in the store, unless they are of other matches or by an earlier rule. */
export function storedModels(store: StoreReader): Models | undefined {
  const stored = store.state().fitted ? store.model(CORE_MODELS) : undefined;
  return stored && JSON.parse(new TextDecoder().decode(stored.body));
}

/** Chemistry and the models, from the rated matches in kick-off order and their ratings. */
export function fitSeason(
  roster: ReadonlyMap<number, Player>,
  rated: readonly StoredSummary[],
  ratings: Ratings,
): { chemistry: Chemistry; models: Models } {
  const chemistry = foldChemistry(rated, ratings);
  return { chemistry, models: fitModels(roster, ratings.careers, chemistry) };
}

/** Brings the stored ratings, chemistry and models up to date with the store's summaries. */
export function refit(
  store: StoreWriter,
  roster: ReadonlyMap<number, Player>,
  summaries: StoredSummary[],
): void {
  const rated = summaries.filter(({ state }) => state === "rated");
  const ratings = foldRatings(rated);
  const { chemistry, models } = fitSeason(roster, rated, ratings);
  store.putRatings(ratings.careers, chemistry);
  store.putModel(CORE_MODELS, new TextEncoder().encode(JSON.stringify(models)));
}
