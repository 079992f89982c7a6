/** An object with these keys, in this order. */
export function keyed<Key extends string, Value>(
  keys: readonly Key[],
  value: (key: Key, place: number) => Value,
): Record<Key, Value> {
  return Object.fromEntries(keys.map((key, i) => [key, value(key, i)])) as Record<Key, Value>;
}
