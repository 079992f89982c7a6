/**
 * Saved values 1, which lie in the store's own file. They are shown as they were saved, by that
 * release's formulas, until the store changes or `values` runs. After that their settings live on.
 */
import type { SeasonData } from "../season_data.ts";
import { isRestart, Kind } from "./action_kinds.ts";
import type { Action } from "./actions.ts";
import { estimate, type Estimates } from "./estimates.ts";
import type { Settings } from "./fit.ts";
import { TARGETS } from "./labels.ts";
import type { ModelName, ValueModel } from "./model.ts";
import { keyed } from "./records.ts";
import type { ValuesReport } from "./report.ts";
import { SavedValues } from "./saved.ts";
import { SHIPPED } from "./shipped.ts";
import { inheritedStart, type Start, valueActions } from "./vaep.ts";
import { Valuation, type Valuer } from "./valuation.ts";

const COLUMNS = [...TARGETS, "xt"] as const;

/** The reports that were saved with these valuations. */
export const releasedReports = new WeakMap<Valuation, Omit<ValuesReport, "models">>();

function read<T>({ store }: SeasonData, name: string): { revision: number; value: T } | undefined {
  const stored = store.read((reader) => reader.model(`values/${name}`));
  return stored &&
    { revision: stored.revision, value: JSON.parse(new TextDecoder().decode(stored.body)).value };
}

/** The settings of the saved values of this kind of model, by default the one fitted last. */
export function releasedSettings(data: SeasonData, name?: ModelName): Settings | undefined {
  const model = name ?? read<ModelName>(data, "latest")?.value;
  const report = model && read<{ report: ValuesReport }>(data, `${model}/summary`)?.value.report;
  if (!report) return undefined;
  if (report.folds !== null) return { model, k: report.k };
  const fitted = read<{ model: ValueModel }>(data, `${model}/model`)!.value.model;
  const models = [{ ...fitted, xgot: SHIPPED[model].models[0].xgot }];
  // What it learnt from was not saved. With no provider known, it is corrected by the store's matches.
  return { model, k: report.k, borrowed: { models, matches: [], providers: [], fingerprint: "" } };
}

function releasedStart(actions: readonly Action[], estimates: Estimates, at: number): Start {
  const start = inheritedStart(actions, estimates, at);
  if (actions[at].kind === Kind.penalty) start.scores = estimates.xg[at];
  if (isRestart(actions[at].kind)) start.concedes = 0;
  return start;
}

/** The shipped model supplies what was not saved. */
function savedEstimates(
  { store }: SeasonData,
  name: ModelName,
  match: number,
  actions: readonly Action[],
): Estimates {
  const shipped = estimate(SHIPPED[name].models[0], actions);
  const body = store.read((reader) => reader.model(`values/${name}/${match}`))?.body;
  const [all, { length }] = [new Float32Array(new Uint8Array(body ?? []).buffer), actions];
  if (all.length !== COLUMNS.length * length) return shipped;
  return { ...shipped, ...keyed(COLUMNS, (_, i) => all.subarray(i * length, (i + 1) * length)) };
}

/** The saved values, if they are of this very state of the store. */
export function releasedValuation(data: SeasonData, name: ModelName): Valuation | undefined {
  const saved = read<{ report: ValuesReport }>(data, `${name}/summary`);
  if (saved?.revision !== data.revision) return undefined;
  const { report } = saved.value;
  const { k, folds, training_matches: matches } = report;
  // The folds' own base rates were not saved. The whole store's is about their mean.
  const baseRates = keyed(TARGETS, (target) => report[target].positives / report[target].count);
  const valuerFor = ({ id }: { id: number }): Valuer => ({
    id: 0,
    origin: folds === null ? "stores" : "own",
    model: { k, baseRates, matches, goals: Infinity },
    folds,
    corrected: false,
    inSample: false,
    estimate: (actions) => savedEstimates(data, name, id, actions),
    value(actions, estimates) {
      const valued = valueActions(actions, estimates, SHIPPED[name].baselines, releasedStart);
      for (const one of valued) one.modified = one.literal;
      return valued;
    },
  });
  data.naming.onNotice?.(
    "These action values were saved by an earlier release, whose formulas undervalue saves and " +
      `make modified VAEP follow minutes. \`dugout values --model ${name} --k ${k}\` renews them` +
      `${folds === null ? ", given the same --train-store" : ""}.`,
  );
  const memory = new SavedValues(null);
  const valuation = new Valuation(data, { model: name, k }, valuerFor, memory, report.warnings);
  releasedReports.set(valuation, report);
  return valuation;
}
