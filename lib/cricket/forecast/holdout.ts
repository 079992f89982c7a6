/** Scores the models on the end of a career, which they have not seen. */
import { mean } from "../../stats/arithmetic.ts";
import { fitModel, type Fitted, type Past, type RunModel } from "./models.ts";
import { dailySeries, type Score } from "./series.ts";

/** A career cut in two at the first held-out day. */
export interface Cut {
  day: number;
  /** The daily series up to that day. Its last stretch leans towards the first held-out score. */
  usual: Past;
  /** The same innings, with a series that ends at the last of them and so knows nothing later. */
  strict: Past;
  heldDays: Score[];
  heldInnings: Score[];
}

export interface Trial {
  model: RunModel;
  /** Fitted to `Cut.usual`. */
  fitted: Fitted;
  rmseDaily: number;
  rmseInnings: number;
  /** On the held-out innings, of the model fitted to `Cut.strict`. So are the next two. */
  rmseStrict: number;
  squaredErrors: number[];
  coverage: number;
}

export function cutCareer({ scores, series }: Past, holdout: number): Cut {
  const day = Math.max(1, Math.floor(series.length * (1 - holdout)));
  const earlier = scores.filter((score) => score.day < day);
  return {
    day,
    usual: { scores: earlier, series: series.subarray(0, day) },
    strict: { scores: earlier, series: dailySeries(earlier) },
    heldDays: Array.from(series.subarray(day), (runs, i) => ({ day: day + i, runs })),
    heldInnings: scores.slice(earlier.length),
  };
}

function errorSquares({ at }: Fitted, scores: Score[]): number[] {
  return scores.map(({ day, runs }) => (at(day).runs - runs) ** 2);
}

export function tryModel(model: RunModel, cut: Cut, period: number): Trial {
  const [fitted, strict] = [cut.usual, cut.strict].map((past) => fitModel(model, past, period));
  const squaredErrors = errorSquares(strict, cut.heldInnings);
  const inside = cut.heldInnings.map(({ day, runs }) => {
    const { low, high } = strict.at(day);
    return Number(runs >= low && runs <= high);
  });
  return {
    model,
    fitted,
    rmseDaily: Math.sqrt(mean(errorSquares(fitted, cut.heldDays))),
    rmseInnings: Math.sqrt(mean(errorSquares(fitted, cut.heldInnings))),
    rmseStrict: Math.sqrt(mean(squaredErrors)),
    squaredErrors,
    coverage: mean(inside),
  };
}
