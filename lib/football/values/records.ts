/** An object with these keys, in this order. */
export function keyed<Key extends string, Value>(
  keys: readonly Key[],
  value: (key: Key, place: number) => Value,
): Record<Key, Value> {
  return Object.fromEntries(keys.map((key, i) => [key, value(key, i)])) as Record<Key, Value>;
}

/** One row for all that agree in `keys`, and in their order: the first, with `sums` added up. */
export function totals<Key extends string, Row extends Record<Key, number>>(
  rows: readonly Row[],
  keys: readonly Key[],
  sums: readonly Key[],
): Row[] {
  const groups = new Map<string, Row>();
  for (const row of rows) {
    let key = "";
    for (const name of keys) key += `${row[name]} `;
    const total: Record<Key, number> | undefined = groups.get(key);
    if (!total) groups.set(key, { ...row });
    else for (const name of sums) total[name] += row[name];
  }
  return [...groups.values()]
    .sort((a, b) => keys.reduce((order, key) => order || a[key] - b[key], 0));
}
