/** Which matches a model learns from. It never learns from a match that it values. */
import { DugoutError } from "../../io/errors.ts";
import { checksumOf } from "../../store/database.ts";
import type { SeasonData, SeasonMatch } from "../season_data.ts";
import type { Baselines } from "./baselines.ts";
import { actionsByMatch } from "./matches.ts";
import { fitModel, type Plan, type ValueModel } from "./model.ts";
import { TrainingSet } from "./training_set.ts";

/** Models, and what they learnt from. It survives `JSON.stringify`. */
export interface Training {
  /** One that left out each fold, if there are folds, and last one of all the matches. */
  models: ValueModel[];
  /** The ids of the matches, in the order in which they were dealt into folds. */
  matches: number[];
  providers: string[];
  /** Changes with any event of those matches, and with k. */
  fingerprint: string;
  /** What is usual in those matches, where that comes with the model. */
  baselines?: Baselines;
}

export interface Source {
  data: SeasonData;
  matches: readonly SeasonMatch[];
}

export const FOLDS = 5;
/** How many ordinary states are drawn for each label, counted in events, of which there are more. */
const DRAWN = { share: 0.1, least: 30_000, most: 200_000 };

/** Of one thing for each fold and a last for all of them, the one that has not seen this match. */
export function forMatch<T>(parts: readonly T[], dealt: readonly number[], match: number): T {
  const place = parts.length > 1 ? dealt.indexOf(match) : -1;
  return parts.at(place < 0 ? -1 : place % (parts.length - 1))!;
}

/** Deals the matches out to `count` sets in turn. */
function gather(sources: readonly Source[], count: number, plan: Plan): TrainingSet[] {
  const events = sources.flatMap(({ matches }) => matches).reduce((sum, m) => sum + m.events, 0);
  const drawn = Math.min(Math.max(DRAWN.share * events, DRAWN.least), DRAWN.most);
  const share = Math.min(1, drawn / events);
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

function describe(sources: readonly Source[], { k }: Plan): Omit<Training, "models"> {
  const all = sources.flatMap(({ matches }) => matches);
  const sums = sources.flatMap(({ data, matches }) =>
    data.store.read((reader) => matches.map(({ id }) => `${id}:${reader.eventsChecksum(id)}`))
  );
  return {
    matches: all.map(({ id }) => id),
    providers: [...new Set(all.map(({ sheet }) => sheet.provider))],
    fingerprint: [k, sums.length, checksumOf(sums.sort().join())].join(" "),
  };
}

function hasShots(sets: readonly TrainingSet[]): boolean {
  return sets.some(({ shots }) => shots.some(({ penalty }) => !penalty));
}

/** Splits matches into folds, and fits a model without each. Undefined if too little is left. */
export function crossFit(source: Source, plan: Plan): Training | undefined {
  const sets = gather([source], Math.min(FOLDS, source.matches.length), plan);
  const others = sets.map((held) => sets.filter((set) => set !== held));
  if (!others.every(hasShots)) return undefined;
  const models = others.map((own, i) => fitModel(own, plan, `fold ${i + 1} of ${sets.length}`));
  return { ...describe([source], plan), models: [...models, fitModel(sets, plan, "all matches")] };
}

/** The rated matches of `others`, each once, less any that `data` has. */
export function unseenSources(data: SeasonData, others: readonly SeasonData[]): Source[] {
  const taken = new Set(data.rated.map(({ id }) => id));
  // In a fixed order, so that naming the stores the other way round gives the same model.
  const sorted = others.toSorted((a, b) => (a.rated[0]?.id ?? 0) - (b.rated[0]?.id ?? 0));
  const sources = sorted.map((other) => {
    if (other.synthetic && !data.synthetic) {
      throw new DugoutError(
        `${other.store.folder} holds the synthetic sample, which cannot teach about real matches.`,
      );
    }
    const matches = other.rated.filter(({ id }) => !taken.has(id));
    for (const { id } of matches) taken.add(id);
    return { data: other, matches };
  }).filter(({ matches }) => matches.length > 0);
  if (sources.length > 0) return sources;
  throw new DugoutError(
    `${others.map(({ store }) => store.folder).join(", ")}: no rated match there is missing ` +
      "from the store being valued, and a model may not value matches that it learnt from. " +
      "Leave out --train-store, and each match is valued by a model that has not seen it.",
  );
}

/** One model of these matches. If one of `saved` is of just those, it is used again. */
export function trainOn(sources: Source[], plan: Plan, saved: readonly Training[] = []): Training {
  const described = describe(sources, plan);
  const same = saved.find(({ fingerprint }) => fingerprint === described.fingerprint);
  if (same) return { ...described, models: same.models.slice(-1), baselines: same.baselines };
  const sets = gather(sources, 1, plan);
  if (hasShots(sets)) return { ...described, models: [fitModel(sets, plan, "the model")] };
  throw new DugoutError("The matches to train on have no shots, so there is nothing to learn.");
}
