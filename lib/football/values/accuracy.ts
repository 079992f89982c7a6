import type { CalibrationBin } from "../../stats/scoring.ts";
import { ScoreTally } from "../../stats/score_tally.ts";
import type { Estimates } from "./estimates.ts";
import { SHOT_BIT, type Target, TARGETS } from "./labels.ts";
import { keyed } from "./records.ts";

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

/** Nearly every action has almost no chance of a goal, so bins of equal counts would show little. */
const RARE_EDGES = [0, 0.01, 0.03, 0.06, 0.1, 0.15, 0.25, 0.5, 1];

/** Scores predictions against outcomes, a match at a time. */
export class Scorecard {
  readonly #tallies = keyed(TARGETS, () => new ScoreTally());
  /** The summed squared error of always giving the base rate. */
  readonly #baseErrors = keyed(TARGETS, () => 0);

  /** `outcomes` are the match's `outcomeBits`. */
  add(baseRates: Record<Target, number>, estimates: Estimates, outcomes: Uint8Array): void {
    TARGETS.forEach((target, bit) => {
      const [tally, predicted] = [this.#tallies[target], estimates[target]];
      const needed = target === "xg" ? SHOT_BIT : 0;
      let came = 0, count = 0;
      for (let at = 0; at < outcomes.length; at++) {
        if ((outcomes[at] & needed) !== needed) continue;
        const outcome = outcomes[at] >> bit & 1;
        tally.add(predicted[at], outcome);
        came += outcome;
        count++;
      }
      const rate = baseRates[target];
      this.#baseErrors[target] += came * (1 - rate) ** 2 + (count - came) * rate ** 2;
    });
  }

  scores(): { accuracy: Record<Target, Accuracy>; calibration: Record<Target, CalibrationBin[]> } {
    const known = (value: number) => Number.isNaN(value) ? null : value;
    const calibration = keyed(TARGETS, (target) =>
      // The last edge leaves out the goals themselves, whose chance of 1 is no prediction.
      this.#tallies[target].calibration(["scores", "concedes"].includes(target) ? RARE_EDGES : 10));
    const accuracy = keyed(TARGETS, (target) => {
      const { auc, brier, logLoss, count, positives } = this.#tallies[target].scores();
      return {
        auc: known(auc),
        brier: known(brier),
        base_brier: known(this.#baseErrors[target] / count),
        log_loss: known(logLoss),
        count,
        positives,
      };
    });
    return { accuracy, calibration };
  }
}
