/** The one way to a season's values. They are always of the store as it is, with no command to run. */
import { releasedSettings, releasedValuation } from "./released.ts";
import type { SeasonData, SeasonMatch } from "../season_data.ts";
import type { Fit } from "./fit.ts";
import { completed, type Fits, fitsEntry, fitsName, loadFits, noFits, valuerFor } from "./fits.ts";
import type { ModelName } from "./model.ts";
import { type SavedValues, savedValues } from "./saved.ts";
import { SHIPPED_K } from "./shipped.ts";
import { Valuation, type ValuedMatch } from "./valuation.ts";

/** The entry whose stamp names the kind of model that the user fitted last. */
export const LATEST = "latest";

/** From this many matches, a fit takes long enough to be worth a word. */
const SLOW_MATCHES = 100;

/** For each state of a store and kind of model, with the stamp of the fits that it was made from. */
const opened = new WeakMap<SeasonData, Map<ModelName, { stamp?: string; valuation: Valuation }>>();

/** New matches go to the saved fit. One that the user did not train is made anew when they double. */
function stands({ chosen }: Fits, fit: Fit, size: number): boolean {
  return (chosen && fit.origin !== "shipped") || size < 2 * fit.size;
}

function open(data: SeasonData, saved: SavedValues, model: ModelName): Valuation {
  const [stamp, stored] = [saved.stamp(fitsName(model)), loadFits(data, saved, model)];
  const released = stored ? undefined : releasedValuation(data, model);
  if (released) return released;
  const earlier = stored ? undefined : releasedSettings(data, model);
  const before = stored ?? noFits(data, earlier ?? { model, k: SHIPPED_K }, earlier !== undefined);
  let told = data.rated.length < SLOW_MATCHES;
  const fits = completed(data, before, (fit, size) => stands(before, fit, size), () => {
    if (!told) data.naming.onNotice?.("Fitting action values to these matches. They will be kept.");
    told = true;
  });
  // A fit that the user has saved meanwhile goes before this one.
  if (fits !== before && saved.stamp(fitsName(model)) === stamp) saved.put([fitsEntry(fits)]);
  return valuationFrom(data, fits);
}

export function valuationFrom(data: SeasonData, fits: Fits): Valuation {
  const saved = savedValues(data.store, data.naming.onNotice);
  return new Valuation(
    data,
    fits.settings,
    (match) => valuerFor(fits, match),
    saved,
    fits.warnings,
  );
}

/**
 * The valuation of the whole store that `data` is of, so that all its narrowings share one. By default
 * it is by the kind of model that was fitted last.
 */
export function currentValuation({ whole }: SeasonData, model?: ModelName): Valuation {
  const saved = savedValues(whole.store, whole.naming.onNotice);
  model ??= saved.stamp(LATEST) as ModelName ?? releasedSettings(whole)?.model ?? "trees";
  if (!opened.has(whole)) opened.set(whole, new Map());
  const known = opened.get(whole)!;
  const [earlier, stamp] = [known.get(model), saved.stamp(fitsName(model))];
  if (earlier && earlier.stamp === stamp) return earlier.valuation;
  const valuation = open(whole, saved, model);
  known.set(model, { stamp: saved.stamp(fitsName(model)), valuation });
  return valuation;
}

/**
 * The valued actions of rated matches, by default all of them, each with the events that it came from.
 * They come a match at a time, so that any number of seasons fits in memory.
 */
export function valuedMatches(
  data: SeasonData,
  matches: readonly SeasonMatch[] = data.rated,
  model?: ModelName,
): Generator<ValuedMatch> {
  return currentValuation(data, model).valued(matches);
}
