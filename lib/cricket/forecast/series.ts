/** A batter's scores in time. */
import { mean } from "../../stats/arithmetic.ts";

/** One innings. `day` counts from the day of the first. */
export interface Score {
  day: number;
  runs: number;
}

/** A value for each day up to the last innings: that day's mean score, or a straight line between. */
export function dailySeries(scores: readonly Score[]): Float64Array {
  const days = Array.from(
    Map.groupBy(scores, ({ day }) => day),
    ([day, own]) => ({ day, runs: mean(own.map(({ runs }) => runs)) }),
  );
  const series = new Float64Array(days.at(-1)!.day + 1).fill(days[0].runs);
  for (let i = 1; i < days.length; i++) {
    const [a, b] = [days[i - 1], days[i]];
    for (let day = a.day + 1; day <= b.day; day++) {
      series[day] = a.runs + (b.runs - a.runs) * (day - a.day) / (b.day - a.day);
    }
  }
  return series;
}
