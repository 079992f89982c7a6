/** How one provider's matches are valued: by which models, with what correction and baselines. */
import { DugoutError } from "../../io/errors.ts";
import { checksumOf } from "../../store/database.ts";
import type { SeasonData, SeasonMatch } from "../season_data.ts";
import { type Baselines, fitBaselines } from "./baselines.ts";
import { fitShifts, NO_SHIFTS, shifted, type Shifts, surprise } from "./correction.ts";
import { estimate } from "./estimates.ts";
import { actionsByMatch, spread } from "./matches.ts";
import type { ModelName, Plan } from "./model.ts";
import { SHIPPED, SHIPPED_K } from "./shipped.ts";
import { crossFit, FOLDS, forMatch, type Training } from "./training.ts";

/** What a model learnt from: the store's own matches, those of the shipped model, or other stores. */
export const ORIGINS = ["own", "shipped", "stores"] as const;
export type Origin = typeof ORIGINS[number];

/** What the user chose. It survives `JSON.stringify`, as `Fit` does. */
export interface Settings {
  model: ModelName;
  k: number;
  trainedOn?: "own" | "shipped";
  /** The model of the stores that were named to train on. */
  borrowed?: Training;
}

export interface Fit {
  /** Changes whenever the values that it gives may. */
  id: number;
  origin: Origin;
  /** How many matches there were to learn from when it was made. */
  size: number;
  /** Whether those were `enough` for a model of their own. */
  large: boolean;
  own?: Training;
  /** Laid out for `forMatch`. Absent where the models know the provider. */
  correction?: { shifts: Shifts[]; matches: number[] };
  baselines: Baselines;
}

/**
 * The matches that a store needs for a model of its own. Where the shipped one knows the provider and
 * has not seen the matches, it is the better until four folds hold as many as it learnt from.
 */
const ENOUGH = { usually: 150, toBeatShipped: 950 };
/** More would cost time and memory, and change little. */
const MOST = { training: 1000, correction: 400, baselines: 60 };

/** Where most matches are clubs', only those teach, so that an international changes no club's values. */
export function teachers(matches: readonly SeasonMatch[]): readonly SeasonMatch[] {
  const clubs = matches.filter(({ sheet }) => !sheet.international);
  return clubs.length >= Math.max(2, matches.length / 2) ? clubs : matches;
}

export function trainingFor(settings: Settings, fit: Pick<Fit, "own">): Training {
  return fit.own ?? settings.borrowed ?? SHIPPED[settings.model];
}

/** Whether these `teachers` of one provider are better served by a model of their own. */
export function enough(data: SeasonData, matches: readonly SeasonMatch[]): boolean {
  if (matches.length < ENOUGH.usually) return false;
  const { providers, matches: seen } = SHIPPED.trees;
  return matches.length >= ENOUGH.toBeatShipped || data.synthetic ||
    matches.some(({ id, sheet }) => !providers.includes(sheet.provider) || seen.includes(id));
}

function ownTraining(
  data: SeasonData,
  matches: readonly SeasonMatch[],
  settings: Settings,
  plan: Plan,
): Training | undefined {
  const { trainedOn, borrowed, k } = settings;
  const wanted = trainedOn ? trainedOn === "own" : enough(data, matches) || k !== SHIPPED_K;
  if (borrowed || !wanted) return undefined;
  return crossFit({ data, matches: spread(matches, MOST.training) }, plan);
}

/** The correction that the matches call for. Each fold's comes from the other folds. */
function corrected(
  data: SeasonData,
  matches: readonly SeasonMatch[],
  { models: [model] }: Training,
  known: { shifts?: Shifts; baselines?: Baselines },
): Pick<Fit, "correction" | "baselines"> {
  const { shifts: earlier = NO_SHIFTS } = known;
  const all = [...actionsByMatch(data, spread(matches, MOST.correction))]
    .map((one) => ({ ...one, estimates: estimate(model, one.actions) }));
  const surprises = all.map(({ actions, estimates }) =>
    surprise(actions, shifted(actions, estimates, earlier), model.k)
  );
  const folds = Math.min(FOLDS, all.length);
  // The last leaves out none.
  const shifts = Array.from(
    { length: folds + 1 },
    (_, fold) => fitShifts(surprises.filter((_, i) => i % folds !== fold), earlier),
  );
  const moved = all.values().map(({ actions, estimates }) => (
    { actions, estimates: shifted(actions, estimates, shifts[folds]) }
  ));
  return {
    correction: { shifts, matches: all.map(({ match }) => match.id) },
    baselines: fitBaselines(moved, known.baselines),
  };
}

function adapt(
  data: SeasonData,
  matches: readonly SeasonMatch[],
  settings: Settings,
  own: Training | undefined,
): Pick<Fit, "correction" | "baselines"> {
  const [training, { provider }] = [trainingFor(settings, { own }), matches[0].sheet];
  const shipped = own || settings.borrowed ? undefined : SHIPPED[settings.model];
  // The sample comes in a real provider's format, but is played by other laws.
  if (!training.providers.includes(provider) || (shipped && data.synthetic)) {
    const known = { shifts: shipped?.shifts[provider], baselines: training.baselines };
    return corrected(data, matches, training, known);
  }
  if (training.baselines) return { baselines: training.baselines };
  const estimated = actionsByMatch(data, spread(matches, MOST.baselines)).map((one) => {
    const model = forMatch(training.models, training.matches, one.match.id);
    return { ...one, estimates: estimate(model, one.actions) };
  });
  return { baselines: fitBaselines(estimated) };
}

/** The fit for these `teachers`, which are all of one provider. */
export function makeFit(
  data: SeasonData,
  matches: readonly SeasonMatch[],
  settings: Settings,
  onProgress: Plan["onProgress"],
): Fit {
  const own = ownTraining(data, matches, settings, { ...settings, onProgress });
  const origin = own ? "own" : settings.borrowed ? "stores" : "shipped";
  const fit = { origin, own, ...adapt(data, matches, settings, own) } as const;
  const id = checksumOf(JSON.stringify([settings, fit]));
  return { ...fit, id, size: matches.length, large: enough(data, matches) };
}

/** Throws if the settings called for a model of the store's own, and none could be fitted. */
export function requireHonoured({ k, trainedOn }: Settings, fits: readonly Fit[]): void {
  if ((k === SHIPPED_K && trainedOn !== "own") || fits.some((fit) => fit.origin !== "shipped")) {
    return;
  }
  throw new DugoutError(
    "A model of the store's own needs two rated matches with shots, so that each is valued by a " +
      `model of others. The shipped one has k = ${SHIPPED_K}: leave out --k and --trained-on, ` +
      "ingest more, or name a store with --train-store.",
  );
}
