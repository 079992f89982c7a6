/** Additive Holt-Winters without a trend, ETS(A,N,A), in error-correction form. */
import { clamp, dot, mean } from "./arithmetic.ts";
import { decompose } from "./decomposition.ts";

/** How much of each one-step error goes into the level, and into that phase of the season. */
interface Smoothing {
  alpha: number;
  gamma: number;
}

/** A level, and a term for each phase. Value `t` of the series has phase `t % season.length`. */
interface SeasonalState {
  level: number;
  season: ArrayLike<number>;
}

/** A model that has run through a series. */
interface HoltWinters extends Smoothing {
  start: SeasonalState;
  end: SeasonalState;
  /** Each value less its forecast from the step before. */
  errors: Float64Array;
}

const GRID_STEPS = 10;
const SMALLEST_STEP = 1e-6;
const START = { cycles: 5, trendValues: 10 };

/** Runs the model through `series` with the given parameters and starting state. */
export function holtWinters(
  series: ArrayLike<number>,
  { alpha, gamma }: Smoothing,
  start: SeasonalState,
): HoltWinters {
  const season = Float64Array.from(start.season);
  const errors = new Float64Array(series.length);
  let { level } = start;
  for (let t = 0; t < series.length; t++) {
    const phase = t % season.length;
    errors[t] = series[t] - level - season[phase];
    level += alpha * errors[t];
    season[phase] += gamma * errors[t];
  }
  return { alpha, gamma, start, end: { level, season }, errors };
}

/** The forecast `steps` after the series' end, from 1, and its standard deviation. */
export function forecastAhead(
  { alpha, gamma, end, errors }: HoltWinters,
  steps: number,
): { mean: number; deviation: number } {
  const period = end.season.length;
  const cycles = Math.floor((steps - 1) / period);
  const growth = 1 + alpha ** 2 * (steps - 1) + gamma * cycles * (2 * alpha + gamma);
  return {
    mean: end.level + end.season[(errors.length + steps - 1) % period],
    deviation: Math.sqrt(growth * dot(errors, errors) / errors.length),
  };
}

/** The best smoothing from a state, with 0 ≤ gamma ≤ 1 − alpha: a grid, then ever finer steps. */
function bestSmoothing(series: ArrayLike<number>, start: SeasonalState): Smoothing {
  let best = { alpha: 0, share: 0, error: Infinity };
  const improves = (alpha: number, share: number): boolean => {
    const { errors } = holtWinters(series, { alpha, gamma: share * (1 - alpha) }, start);
    const error = dot(errors, errors);
    if (!(error < best.error)) return false;
    best = { alpha, share, error };
    return true;
  };
  for (let i = 0; i <= GRID_STEPS; i++) {
    for (let j = 0; j <= GRID_STEPS; j++) improves(i / GRID_STEPS, j / GRID_STEPS);
  }
  for (let step = 1 / GRID_STEPS; step > SMALLEST_STEP;) {
    const moved = [[step, 0], [-step, 0], [0, step], [0, -step]]
      .some(([a, b]) => improves(clamp(best.alpha + a, 0, 1), clamp(best.share + b, 0, 1)));
    if (!moved) step /= 2;
  }
  return { alpha: best.alpha, gamma: best.share * (1 - best.alpha) };
}

/**
 * Hyndman's starting state, which statsmodels calls `heuristic`:
 * the season of the first cycles, and the intercept of a line through their first trend.
 */
function startingState(series: ArrayLike<number>, period: number): SeasonalState {
  const cycles = Math.min(START.cycles, Math.floor(series.length / period));
  const half = period >> 1;
  const length = Math.max(cycles, Math.ceil((START.trendValues + 2 * half) / period)) * period;
  const { trend, season } = decompose(Array.from(series).slice(0, length), period);
  const first = trend.filter((value) => !Number.isNaN(value)).slice(0, START.trendValues);
  const middle = (first.length + 1) / 2;
  const steps = first.map((_, i) => i + 1 - middle);
  const slope = dot(steps, first) / dot(steps, steps);
  return { level: mean(first) - slope * middle, season: season.slice(0, period) };
}

/** Fits the smoothing by least squares. It needs two whole periods. */
export function fitHoltWinters(series: ArrayLike<number>, period: number): HoltWinters {
  const start = startingState(series, period);
  return holtWinters(series, bestSmoothing(series, start), start);
}
