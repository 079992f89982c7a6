/** Features as small whole numbers, so that finding a split is counting and not sorting. */

/** Bins for each feature: few enough that a histogram stays in the cache of the processor. */
export const BINS = 64;
/** Quantiles are read from about this many rows, evenly spaced. */
const QUANTILE_ROWS = 4000;
/** Below any real value, and unlike −Infinity it survives JSON. Missing values fall at or under it. */
const LOWEST = -Number.MAX_VALUE;

export interface Binned {
  /** Feature by feature: how many of its edges each row's value exceeds. */
  columns: Uint8Array[];
  edges: Float64Array[];
}

/** The distinct values of a column, or null once there are more than bins can hold. */
function fewValues(column: Float64Array): Float64Array | null {
  const seen = new Set<number>();
  // Such columns mostly hold small codes, which a table knows again far sooner than a set.
  const codes = new Uint8Array(256);
  for (let i = 0; i < column.length; i++) {
    const code = column[i] & 255;
    if (code === column[i] && codes[code]) continue;
    if (code === column[i]) codes[code] = 1;
    if (seen.add(column[i]).size > BINS) return null;
  }
  return Float64Array.from(seen).sort();
}

function quantiles(column: Float64Array): Float64Array {
  const step = Math.ceil(column.length / QUANTILE_ROWS);
  const sorted = new Float64Array(Math.ceil(column.length / step)).map((_, i) => column[i * step]);
  sorted.sort();
  const at = (bin: number) => sorted[Math.floor(bin * (sorted.length - 1) / (BINS - 1))];
  return Float64Array.from(new Set(Array.from({ length: BINS }, (_, bin) => at(bin))));
}

/** A binary search without branches, as the processor could foresee none of them. */
function binColumn(column: Float64Array, edges: Float64Array): Uint8Array {
  const padded = new Float64Array(BINS).fill(Infinity);
  padded.set(edges);
  const firstStep = edges.length === 0 ? 0 : 1 << (31 - Math.clz32(edges.length));
  const bins = new Uint8Array(column.length);
  for (let step = firstStep; step > 0; step >>= 1) {
    for (let i = 0; i < column.length; i++) {
      bins[i] += step * +(column[i] > padded[bins[i] + step - 1]);
    }
  }
  return bins;
}

export function binRows(rows: readonly ArrayLike<number>[], width = rows[0].length): Binned {
  const count = rows.length;
  const values = new Float64Array(count * width);
  for (let i = 0; i < count; i++) {
    const row = rows[i];
    for (let j = 0; j < width; j++) values[j * count + i] = row[j] > LOWEST ? row[j] : LOWEST;
  }
  const plain = Array.from(
    { length: width },
    (_, j) => values.subarray(j * count, (j + 1) * count),
  );
  const edges = plain.map((column) => (fewValues(column) ?? quantiles(column)).slice(0, -1));
  return { edges, columns: plain.map((column, j) => binColumn(column, edges[j])) };
}
