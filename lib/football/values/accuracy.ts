import { sum } from "../../stats/arithmetic.ts";
import { auc, brier, type CalibrationBin, calibrationBins, logLoss } from "../../stats/scoring.ts";
import type { Action } from "./actions.ts";
import { windowLabels } from "./labels.ts";
import { type Estimates, type Target, TARGETS, type ValueModel } from "./model.ts";
import { keyed } from "./records.ts";
import { shotsOf } from "./xg.ts";

/** How well one outcome was predicted, on matches that its model did not see. */
export interface Accuracy {
  /** Null when the outcome always or never came. */
  auc: number | null;
  /** Null, like the next two, when there was nothing to predict. */
  brier: number | null;
  /** The Brier score of always giving the rate of the training matches. */
  base_brier: number | null;
  log_loss: number | null;
  /** How many actions, or for `xg` shots, were scored, and how many had the outcome. */
  count: number;
  positives: number;
}

interface Predictions {
  predicted: Float32Array[];
  outcomes: Uint8Array[];
  /** The summed squared error of always giving the base rate. */
  baseError: number;
}

/** Nearly every action has almost no chance of a goal, so bins of equal counts would show little. */
const RARE_EDGES = [0, 0.01, 0.03, 0.06, 0.1, 0.15, 0.25, 0.5, 1];

function joined(parts: readonly ArrayLike<number>[]): Float32Array {
  const all = new Float32Array(sum(parts.map(({ length }) => length)));
  let offset = 0;
  for (const part of parts) {
    all.set(part, offset);
    offset += part.length;
  }
  return all;
}

function rareBins(predicted: Float32Array, outcomes: Float32Array): CalibrationBin[] {
  // The last edge leaves out the goals themselves, whose chance of 1 is no prediction.
  return RARE_EDGES.slice(1).flatMap((high, bin) => {
    const within = (_: number, i: number) => predicted[i] >= RARE_EDGES[bin] && predicted[i] < high;
    return calibrationBins(predicted.filter(within), outcomes.filter(within), 1);
  });
}

/** Gathers predictions and outcomes, a match at a time. */
export class Scorecard {
  readonly #all = keyed(
    TARGETS,
    (): Predictions => ({ predicted: [], outcomes: [], baseError: 0 }),
  );

  add(model: Pick<ValueModel, "k" | "baseRates">, actions: Action[], estimates: Estimates): void {
    const shots = shotsOf(actions);
    const predicted = { ...estimates, xg: Float32Array.from(shots, (s) => estimates.xg[s.action]) };
    const outcomes = {
      ...windowLabels(actions, model.k),
      xg: Uint8Array.from(shots, (s) => +s.goal),
    };
    for (const target of TARGETS) {
      const [own, rate, came] = [this.#all[target], model.baseRates[target], sum(outcomes[target])];
      own.predicted.push(predicted[target]);
      own.outcomes.push(outcomes[target]);
      own.baseError += came * (1 - rate) ** 2 + (outcomes[target].length - came) * rate ** 2;
    }
  }

  scores(): { accuracy: Record<Target, Accuracy>; calibration: Record<Target, CalibrationBin[]> } {
    const known = (value: number) => Number.isNaN(value) ? null : value;
    const calibration = keyed(TARGETS, (): CalibrationBin[] => []);
    const accuracy = keyed(TARGETS, (target) => {
      const own = this.#all[target];
      const [predicted, outcomes] = [joined(own.predicted), joined(own.outcomes)];
      const isRare = target === "scores" || target === "concedes";
      calibration[target] = (isRare ? rareBins : calibrationBins)(predicted, outcomes);
      return {
        auc: known(auc(predicted, outcomes)),
        brier: known(brier(predicted, outcomes)),
        base_brier: known(own.baseError / outcomes.length),
        log_loss: known(logLoss(predicted, outcomes)),
        count: outcomes.length,
        positives: sum(outcomes),
      };
    });
    return { accuracy, calibration };
  }
}
