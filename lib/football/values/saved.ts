/** Models and values in the store. Trees and logistic regression each have their own. */
import type { SeasonData } from "../season_data.ts";
import type { StoreReader } from "../store/reader.ts";
import { requireUnchanged } from "./matches.ts";
import { type Estimates, type ModelName, TARGETS, type ValueModel } from "./model.ts";
import type { Summary, Valuation } from "./summary.ts";

/** Raise it with any change to actions, features, labels or settings: what is saved is then stale. */
const FORMAT = 1;
const COLUMNS = [...TARGETS, "xt"] as const;
const LATEST = "values/latest";

/** A model, and a mark of the matches that it learnt from. */
export interface FittedModel {
  fingerprint: string;
  model: ValueModel;
}

function encode(value: unknown): Uint8Array {
  return new TextEncoder().encode(JSON.stringify({ format: FORMAT, value }));
}

/** Undefined if nothing is saved under `name`, or if it is of another format. */
function decode<T>(reader: StoreReader, name: string): { revision: number; value: T } | undefined {
  const stored = reader.model(name);
  if (!stored) return undefined;
  const { format, value } = JSON.parse(new TextDecoder().decode(stored.body));
  return format === FORMAT ? { revision: stored.revision, value } : undefined;
}

function packed(estimates: Estimates): Uint8Array {
  const all = new Float32Array(COLUMNS.length * estimates.xt.length);
  COLUMNS.forEach((column, i) => all.set(estimates[column], i * estimates.xt.length));
  return new Uint8Array(all.buffer);
}

function unpacked(bytes: Uint8Array): Estimates {
  const all = new Float32Array(new Uint8Array(bytes).buffer);
  const length = all.length / COLUMNS.length;
  return Object.fromEntries(
    COLUMNS.map((column, i) => [column, all.subarray(i * length, (i + 1) * length)]),
  ) as Estimates;
}

/** Saves all of it or, if the store has changed meanwhile, none. A rough fit saves no model. */
export function save(data: SeasonData, valuation: Valuation, fitted?: FittedModel): void {
  const { model } = valuation.summary.report;
  using opened = data.store.openWriter();
  const { writer } = opened;
  requireUnchanged(data, writer);
  for (const { id } of data.rated) {
    writer.putModel(`values/${model}/${id}`, packed(valuation.estimatesOf(id)));
  }
  writer.putModel(`values/${model}/summary`, encode(valuation.summary));
  if (fitted) {
    writer.putModel(`values/${model}/model`, encode(fitted));
    writer.putModel(LATEST, encode(model));
  }
  writer.database.commit();
}

export function savedModel({ store }: SeasonData, name: ModelName): FittedModel | undefined {
  return store.read((reader) => decode<FittedModel>(reader, `values/${name}/model`)?.value);
}

/** The model that valued the store last. */
export function latestModel({ store }: SeasonData): ModelName | undefined {
  return store.read((reader) => decode<ModelName>(reader, LATEST)?.value);
}

/** The values that were saved for this very state of the store, or why there are none. */
export function savedValuation(data: SeasonData, name: ModelName): Valuation | "missing" | "stale" {
  const key = `values/${name}/summary`;
  return data.store.read((reader) => {
    const saved = decode<Summary>(reader, key);
    if (saved?.revision !== data.revision) return reader.model(key) ? "stale" : "missing";
    return {
      summary: saved.value,
      estimatesOf: (match) =>
        data.store.read((later) => {
          requireUnchanged(data, later);
          return unpacked(later.model(`values/${name}/${match}`)!.body);
        }),
    };
  });
}
