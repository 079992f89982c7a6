import { auc, brier, type CalibrationBin, calibrationBins, logLoss } from "../../stats/scoring.ts";
import type { Action } from "./actions.ts";
import { LABELS, labelsOf } from "./labels.ts";
import { type Estimates, type Target, TARGETS, type ValueModel } from "./model.ts";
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

interface Part {
  predicted: Float32Array;
  outcomes: Uint8Array;
  baseRate: number;
}

/** Nearly every action has almost no chance of a goal, so bins of equal counts would show little. */
const RARE_EDGES = [0, 0.01, 0.03, 0.06, 0.1, 0.15, 0.25, 0.5, 1];

function joined(parts: readonly Part[]): { predicted: Float32Array; outcomes: Uint8Array } {
  const count = parts.reduce((sum, part) => sum + part.outcomes.length, 0);
  const all = { predicted: new Float32Array(count), outcomes: new Uint8Array(count) };
  let offset = 0;
  for (const { predicted, outcomes } of parts) {
    all.predicted.set(predicted, offset);
    all.outcomes.set(outcomes, offset);
    offset += outcomes.length;
  }
  return all;
}

function positivesIn(outcomes: Uint8Array): number {
  return outcomes.reduce((sum, outcome) => sum + outcome, 0);
}

function baseError({ outcomes, baseRate }: Part): number {
  const positives = positivesIn(outcomes);
  return positives * (1 - baseRate) ** 2 + (outcomes.length - positives) * baseRate ** 2;
}

/** Gathers predictions and outcomes, a match at a time. */
export class Scorecard {
  readonly #parts = new Map<Target, Part[]>(TARGETS.map((target) => [target, []]));

  add({ k, baseRates }: ValueModel, actions: readonly Action[], estimates: Estimates): void {
    const [labels, shots] = [labelsOf(actions, k), shotsOf(actions)];
    const add = (target: Target, predicted: Float32Array, outcomes: Uint8Array) =>
      this.#parts.get(target)!.push({ predicted, outcomes, baseRate: baseRates[target] });
    for (const label of LABELS) add(label, estimates[label], labels[label]);
    add(
      "xg",
      Float32Array.from(shots, ({ action }) => estimates.xg[action]),
      Uint8Array.from(shots, ({ goal }) => Number(goal)),
    );
  }

  accuracy(target: Target): Accuracy {
    const parts = this.#parts.get(target)!;
    const { predicted, outcomes } = joined(parts);
    const known = (value: number) => Number.isNaN(value) ? null : value;
    return {
      auc: known(auc(predicted, outcomes)),
      brier: known(brier(predicted, outcomes)),
      base_brier: known(parts.reduce((sum, part) => sum + baseError(part), 0) / outcomes.length),
      log_loss: known(logLoss(predicted, outcomes)),
      count: outcomes.length,
      positives: positivesIn(outcomes),
    };
  }

  calibration(target: Target): CalibrationBin[] {
    const { predicted, outcomes } = joined(this.#parts.get(target)!);
    if (target !== "scores" && target !== "concedes") return calibrationBins(predicted, outcomes);
    // The last edge leaves out the goals themselves, whose chance of 1 is no prediction.
    return RARE_EDGES.slice(1).flatMap((high, bin) => {
      const within = (_: number, i: number) =>
        predicted[i] >= RARE_EDGES[bin] && predicted[i] < high;
      return calibrationBins(predicted.filter(within), outcomes.filter(within), 1);
    });
  }
}
