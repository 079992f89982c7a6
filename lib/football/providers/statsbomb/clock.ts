import type { EventRecord } from "./records.ts";

/** No period lasts this long, even with a break for the weather. */
const LONGEST_PERIOD_SECONDS = 4 * 3600;

/** `00:47:56.890` in seconds, or NaN if it is no time in a period. */
export function secondsOf(timestamp: string): number {
  const parts = /^(\d\d?):([0-5]\d):([0-5]\d(?:\.\d+)?)$/.exec(timestamp);
  const seconds = parts ? +parts[1] * 3600 + +parts[2] * 60 + +parts[3] : NaN;
  return seconds < LONGEST_PERIOD_SECONDS ? Math.round(seconds * 1000) / 1000 : NaN;
}

/** The rows of the longest subsequence that never falls. NaN is never among them. */
function longestRise(values: readonly number[]): Set<number> {
  const ends: number[] = [];
  const before = new Int32Array(values.length);
  values.forEach((value, row) => {
    if (Number.isNaN(value)) return;
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (values[ends[middle]] <= value) low = middle + 1;
      else high = middle;
    }
    before[row] = ends[low - 1] ?? -1;
    ends[low] = row;
  });
  const rows = new Set<number>();
  for (let row = ends.at(-1) ?? -1; row >= 0; row = before[row]) rows.add(row);
  return rows;
}

/**
 * Each event's seconds into its period, made to agree with the order of `records`, since the store
 * orders by time. As few as possible are moved, each to the time of the event before it, so one
 * wild time does not drag the rest along.
 */
export function steadyTimes(records: readonly EventRecord[]): number[] {
  const times = records.map(({ timestamp }) => secondsOf(timestamp));
  const sound = longestRise(
    records.map(({ period }, row) => period * LONGEST_PERIOD_SECONDS + times[row]),
  );
  records.forEach(({ period }, row) => {
    if (!sound.has(row)) times[row] = records[row - 1]?.period === period ? times[row - 1] : 0;
  });
  return times;
}
