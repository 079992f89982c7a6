/**
 * Rebuilds shipped.json, as docs/values.md says. The arguments are a store to train on, a store of
 * another provider, and the ids of the providers who record play as that one does. They get a
 * correction from the earlier half of its matches: the later half is left to test it.
 */
import { SeasonData } from "../season_data.ts";
import { storeIn } from "../store/store.ts";
import { fitBaselines } from "./baselines.ts";
import { fitShifts, NO_SHIFTS, surprise } from "./correction.ts";
import { estimate } from "./estimates.ts";
import { actionsByMatch, spread } from "./matches.ts";
import { type ModelName, MODELS } from "./model.ts";
import { keyed } from "./records.ts";
import { type Shipped, SHIPPED_CREDIT, SHIPPED_K } from "./shipped.ts";
import { trainOn } from "./training.ts";

const BASELINE_MATCHES = 200;

function build(name: ModelName, data: SeasonData, other: SeasonData, providers: string[]): Shipped {
  const plan = { model: name, k: SHIPPED_K, onProgress: () => {} };
  const training = trainOn([{ data, matches: data.rated }], plan);
  const estimated = (from: SeasonData, matches: SeasonData["rated"]) =>
    actionsByMatch(from, matches)
      .map(({ actions }) => ({ actions, estimates: estimate(training.models[0], actions) }));
  const surprises = estimated(other, other.rated.slice(0, other.rated.length >> 1))
    .map(({ actions, estimates }) => surprise(actions, estimates, SHIPPED_K));
  const correction = fitShifts([...surprises], NO_SHIFTS);
  const shifts = keyed(providers, () => correction);
  const baselines = fitBaselines(estimated(data, spread(data.rated, BASELINE_MATCHES)));
  return { ...training, baselines, shifts };
}

/** Five digits are plenty, but a threshold must stay just where a feature's values lie. */
function shortened(key: string, value: unknown): unknown {
  if (!Array.isArray(value) || key === "thresholds") return value;
  return value.map((one) => typeof one === "number" && one % 1 !== 0 ? +one.toPrecision(5) : one);
}

if (import.meta.main) {
  const [data, other] = Deno.args.slice(0, 2).map((folder) => SeasonData.read(storeIn(folder), {}));
  const shipped = {
    credit: SHIPPED_CREDIT,
    ...keyed(MODELS, (name) => build(name, data, other, Deno.args.slice(2))),
  };
  const file = new URL("shipped.json", import.meta.url);
  Deno.writeTextFileSync(file, `${JSON.stringify(shipped, shortened)}\n`);
}
