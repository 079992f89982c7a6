/** Which matches a model learns from. It never learns from a match that it values. */
import { DugoutError } from "../../io/errors.ts";
import { checksumOf } from "../../store/database.ts";
import type { SeasonData, SeasonMatch } from "../season_data.ts";
import { actionsByMatch, readEach } from "./matches.ts";
import { fitModel, type Plan, type ValueModel } from "./model.ts";
import { type FittedModel, savedModel } from "./saved.ts";
import { TrainingSet } from "./training_set.ts";

/** The model for each match, and how they came about. */
export interface Training {
  modelFor(match: SeasonMatch): ValueModel;
  /** Fitted on all the training matches, for use on other seasons. */
  whole(): FittedModel;
  /** Null when other stores were trained on. */
  folds: number | null;
  warnings: string[];
}

interface Source {
  data: SeasonData;
  matches: readonly SeasonMatch[];
}

const FOLDS = { usual: 5, rough: 2 };
/** How many ordinary states are drawn for each label, counted in events, of which there are more. */
const DRAWN = { share: 0.1, least: 30_000, most: 200_000, rough: 12_000 };

function shareToDraw(sources: readonly Source[], rough: boolean): number {
  const events = sources.flatMap(({ matches }) => matches).reduce((sum, m) => sum + m.events, 0);
  const usual = Math.min(Math.max(DRAWN.share * events, DRAWN.least), DRAWN.most);
  return Math.min(1, (rough ? DRAWN.rough : usual) / events);
}

/** Deals the matches out to `count` sets in turn. */
function gather(sources: readonly Source[], count: number, plan: Plan): TrainingSet[] {
  const share = shareToDraw(sources, plan.rough);
  const sets = Array.from({ length: count }, () => new TrainingSet(plan.k, share));
  let read = 0;
  for (const { data, matches } of sources) {
    for (const { match, actions } of actionsByMatch(data, matches)) {
      plan.onProgress(`Reading training match ${read + 1}`);
      sets[read++ % count].add(match.id, actions);
    }
  }
  return sets;
}

/** Changes with any event of these matches, and with k. */
function matchesFingerprint(sources: readonly Source[], { k }: Plan): string {
  const sums = sources.flatMap(({ data, matches }) => [
    ...readEach(data, matches, (reader, { id }) => `${id}:${checksumOf(reader.events(id).bytes)}`),
  ]);
  return [k, sums.length, checksumOf(sums.sort().join())].join(" ");
}

/**
 * Splits a season into folds by match, and values each fold with a model of the others. In a store
 * that is mostly clubs', internationals are not learnt from, so adding one changes no club's values.
 */
export function crossFit(data: SeasonData, plan: Plan): Training {
  if (data.rated.length < 2) {
    throw new DugoutError(
      "A match is valued by a model of other matches, and this store has only one that is rated. " +
        "Ingest more, or name a store to train on with --train-store.",
    );
  }
  const clubs = data.rated.filter(({ sheet }) => !data.teams.get(sheet.home.id)?.country);
  const matches = clubs.length >= Math.max(2, data.rated.length / 2) ? clubs : data.rated;
  const sources = [{ data, matches }];
  const folds = Math.min(plan.rough ? FOLDS.rough : FOLDS.usual, matches.length);
  const sets = gather(sources, folds, plan);
  const models = sets.map((held, i) =>
    fitModel(sets.filter((set) => set !== held), plan, `fold ${i + 1} of ${folds}`)
  );
  const byMatch = new Map(matches.map(({ id }, i) => [id, models[i % folds]]));
  let model: ValueModel | undefined;
  const fitAll = () => model ??= fitModel(sets, plan, "all matches");
  const unseen = data.rated.length - matches.length;
  return {
    modelFor: ({ id }) => byMatch.get(id) ?? fitAll(),
    whole: () => ({ fingerprint: matchesFingerprint(sources, plan), model: fitAll() }),
    folds,
    warnings: unseen > 0 ? [`Internationals, valued by a model of the clubs: ${unseen}.`] : [],
  };
}

/** The rated matches of `others`, each once, less any that `data` has. */
function unseenSources(data: SeasonData, others: readonly SeasonData[]): Source[] {
  const taken = new Set(data.rated.map(({ id }) => id));
  return others.map((other) => {
    if (other.synthetic && !data.synthetic) {
      throw new DugoutError(
        `${other.store.folder} holds the synthetic sample, which cannot teach about real matches.`,
      );
    }
    const matches = other.rated.filter(({ id }) => !taken.has(id));
    for (const { id } of matches) taken.add(id);
    return { data: other, matches };
  }).filter(({ matches }) => matches.length > 0);
}

function mismatches(data: SeasonData, others: readonly SeasonData[], used: Source[]): string[] {
  const trained = new Set(others.flatMap(({ rated }) => rated.map(({ id }) => id)));
  const shared = data.rated.filter(({ id }) => trained.has(id)).length;
  const providers = new Set(used.flatMap(({ matches }) => matches.map((m) => m.sheet.provider)));
  const foreign = data.rated.some(({ sheet }) => !providers.has(sheet.provider));
  return [
    ...shared > 0 ? [`Matches in both stores, and so left out of the training: ${shared}.`] : [],
    ...foreign
      ? ["The training matches are another provider's, who records play differently."]
      : [],
  ];
}

/** One model of the matches of other stores. A saved model of just those matches is used again. */
export function trainOn(data: SeasonData, others: readonly SeasonData[], plan: Plan): Training {
  // In a fixed order, so that naming the stores the other way round gives the same model.
  const sorted = others.toSorted((a, b) => (a.rated[0]?.id ?? 0) - (b.rated[0]?.id ?? 0));
  const sources = unseenSources(data, sorted);
  if (sources.length === 0) {
    throw new DugoutError(
      `${others.map(({ store }) => store.folder).join(", ")}: no rated match there is missing ` +
        "from the store being valued, and a model may not value matches that it learnt from. " +
        "Leave out --train-store, and each match is valued by a model of the others.",
    );
  }
  const fingerprint = matchesFingerprint(sources, plan);
  const saved = [...others, data].map((one) => savedModel(one, plan.model))
    .find((one) => one?.fingerprint === fingerprint);
  const model = saved?.model ?? fitModel(gather(sources, 1, plan), plan, "the model");
  return {
    modelFor: () => model,
    whole: () => ({ fingerprint, model }),
    folds: null,
    warnings: mismatches(data, others, sources),
  };
}
