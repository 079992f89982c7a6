/** The scores of scoring.ts for millions of predictions, without keeping or sorting them. */
import { sum } from "./arithmetic.ts";
import { type CalibrationBin, logLoss } from "./scoring.ts";

/** A float's leading bits are its cell, so chances within a thousandth of each other share one. */
const DROPPED_BITS = 13;
const float = new Float32Array(1), bits = new Uint32Array(float.buffer);

function leadingBits(chance: number): number {
  float[0] = chance;
  return bits[0] >>> DROPPED_BITS;
}

/** All chances under one in ten million share the first cell. */
const FIRST = leadingBits(1e-7);
const CELLS = leadingBits(1) - FIRST + 1;

function pooled(cells: readonly CalibrationBin[]): CalibrationBin {
  const count = sum(cells.map((cell) => cell.count));
  const mean = (key: "predicted" | "observed") =>
    sum(cells.map((cell) => cell[key] * cell.count)) / count;
  return { predicted: mean("predicted"), observed: mean("observed"), count };
}

/** Counts predictions of a yes or a no in narrow cells. Its scores are right to about five digits. */
export class ScoreTally {
  /** For each cell: how many noes, how many yeses, and the sum of their chances. */
  readonly #sums = new Float64Array(3 * CELLS);

  add(chance: number, outcome: number): void {
    const at = 3 * Math.max(0, leadingBits(chance) - FIRST);
    this.#sums[at + outcome]++;
    this.#sums[at + 2] += chance;
  }

  /** The cells that hold anything, from the lowest chance up. */
  #cells(): CalibrationBin[] {
    const [sums, cells] = [this.#sums, [] as CalibrationBin[]];
    for (let at = 0; at < sums.length; at += 3) {
      const count = sums[at] + sums[at + 1];
      if (count === 0) continue;
      cells.push({ predicted: sums[at + 2] / count, observed: sums[at + 1] / count, count });
    }
    return cells;
  }

  /** NaN where there is nothing to score. */
  scores(): Record<"auc" | "brier" | "logLoss" | "count" | "positives", number> {
    let yeses = 0, noes = 0, ordered = 0, squares = 0, loss = 0;
    for (const { predicted, observed, count } of this.#cells()) {
      const yes = Math.round(observed * count), no = count - yes;
      ordered += yes * (noes + no / 2);
      squares += yes * (1 - predicted) ** 2 + no * predicted ** 2;
      loss += yes * logLoss([predicted], [1]) + no * logLoss([predicted], [0]);
      yeses += yes;
      noes += no;
    }
    const count = yeses + noes;
    const auc = ordered / (yeses * noes);
    return { auc, brier: squares / count, logLoss: loss / count, count, positives: yeses };
  }

  /** In this many bins of about equal counts, or from each of these edges up to the next. */
  calibration(bins: number | readonly number[]): CalibrationBin[] {
    const cells = this.#cells();
    const total = sum(cells.map(({ count }) => count));
    let passed = 0;
    const groups = Map.groupBy(
      cells,
      ({ predicted, count }) =>
        typeof bins === "number"
          ? Math.floor(bins * ((passed += count) - count / 2) / total)
          : bins.findIndex((edge) => predicted < edge),
    );
    groups.delete(-1);
    return [...groups.values()].map(pooled);
  }
}
