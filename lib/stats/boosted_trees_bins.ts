/** Features as small whole numbers, so that finding a split is counting and not sorting. */

/** Bins for each feature: few enough that a histogram stays in the cache of the processor. */
export const BINS = 64;
/** Quantiles are read from about this many rows, evenly spaced. */
const QUANTILE_ROWS = 20_000;
/** Below any real value, and unlike −Infinity it survives JSON. Missing values fall at or under it. */
const LOWEST = -Number.MAX_VALUE;

export interface Binned {
  width: number;
  /** Row by row: how many of its feature's edges a value exceeds. */
  bins: Uint8Array;
  edges: Float64Array[];
}

/** The distinct values of a column, or null once there are more than bins can hold. */
function fewValues(column: Float64Array): Float64Array | null {
  const seen = new Set<number>();
  for (let i = 0; i < column.length; i++) if (seen.add(column[i]).size > BINS) return null;
  return Float64Array.from(seen).sort();
}

function quantilesOf(column: Float64Array): Float64Array {
  const step = Math.ceil(column.length / QUANTILE_ROWS);
  const sorted = column.filter((_, i) => i % step === 0).sort();
  const at = (bin: number) => sorted[Math.floor(bin * (sorted.length - 1) / (BINS - 1))];
  return Float64Array.from(new Set(Array.from({ length: BINS }, (_, bin) => at(bin))));
}

function binOf(edges: Float64Array, value: number): number {
  let low = 0;
  for (let high = edges.length; low < high;) {
    const middle = (low + high) >> 1;
    if (value > edges[middle]) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function binRows(rows: readonly ArrayLike<number>[]): Binned {
  const width = rows[0].length;
  const column = new Float64Array(rows.length);
  const edges = Array.from({ length: width }, (_, feature) => {
    for (let i = 0; i < rows.length; i++) {
      column[i] = rows[i][feature] > LOWEST ? rows[i][feature] : LOWEST;
    }
    return (fewValues(column) ?? quantilesOf(column)).slice(0, -1);
  });
  const bins = new Uint8Array(rows.length * width);
  rows.forEach((row, i) => {
    for (let j = 0; j < width; j++) bins[i * width + j] = binOf(edges[j], row[j]);
  });
  return { width, bins, edges };
}
