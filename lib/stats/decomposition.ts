import { mean } from "./arithmetic.ts";

/** A series as trend + season + residual. Trend and residual are NaN for half a period at each end. */
interface Decomposition {
  trend: Float64Array;
  season: Float64Array;
  residual: Float64Array;
}

/** A centred mean over one period. An even period takes half of each end, to stay centred. */
function movingAverage(series: ArrayLike<number>, period: number): Float64Array {
  const sums = new Float64Array(series.length + 1);
  for (let i = 0; i < series.length; i++) sums[i + 1] = sums[i] + series[i];
  const half = period >> 1;
  const trend = new Float64Array(series.length).fill(NaN);
  for (let i = half; i < series.length - half; i++) {
    const ends = period % 2 === 0 ? (series[i - half] + series[i + half]) / 2 : 0;
    trend[i] = (sums[i + half + 1] - sums[i - half] - ends) / period;
  }
  return trend;
}

/** Classical additive decomposition by moving averages. It needs two whole periods. */
export function decompose(series: ArrayLike<number>, period: number): Decomposition {
  if (!Number.isInteger(period) || period < 2 || series.length < 2 * period) {
    throw new RangeError(`Expected two whole periods of ${period}, got ${series.length} values`);
  }
  const trend = movingAverage(series, period);
  const byPhase = Array.from({ length: period }, (): number[] => []);
  trend.forEach((level, i) => Number.isNaN(level) || byPhase[i % period].push(series[i] - level));
  const pattern = byPhase.map(mean);
  const centre = mean(pattern);
  const season = trend.map((_, i) => pattern[i % period] - centre);
  return { trend, season, residual: trend.map((level, i) => series[i] - level - season[i]) };
}
