import { sum } from "../../stats/arithmetic.ts";

/** An object with these keys, in this order. */
export function keyed<Key extends string, Value>(
  keys: readonly Key[],
  value: (key: Key, place: number) => Value,
): Record<Key, Value> {
  return Object.fromEntries(keys.map((key, i) => [key, value(key, i)])) as Record<Key, Value>;
}

/** One row for all that agree in `keys`, and in their order: the last, with `sums` added up. */
export function totals<Key extends string, Row extends Record<Key, number>>(
  rows: readonly Row[],
  keys: readonly Key[],
  sums: readonly Key[],
): Row[] {
  return [...Map.groupBy(rows, (row) => keys.map((key) => row[key]).join()).values()]
    .map((own) => ({ ...own.at(-1)!, ...keyed(sums, (name) => sum(own.map((row) => row[name]))) }))
    .sort((a, b) => keys.reduce((order, key) => order || a[key] - b[key], 0));
}
