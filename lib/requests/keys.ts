/** Matches the keys that people type to those of a schema. */
import { z } from "zod";
import { NameIndex } from "../names/name_index.ts";
import { fold } from "../io/bytes/text.ts";
import { INVALID_REQUEST, RequestError } from "./kind.ts";

/** Both are far above real use. Without them one huge request would hold up the others. */
const LONGEST_KEY = 40;
const MOST_KEYS = 1000;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** `Player 1`, `player_01` and `player1` are one key. */
export function plainKey(key: string): string {
  return fold(key.slice(0, LONGEST_KEY)).replace(/[\s_.-]/g, "").replace(/(?<=\D)0+(?=\d)/, "");
}

/** `value` with the `known` keys spelt as they are there. Other keys stay as they came. */
export function respelt(
  value: Record<string, unknown>,
  known: readonly string[],
  path = "",
): Record<string, unknown> {
  if (Object.keys(value).length > MOST_KEYS) {
    throw new RequestError(INVALID_REQUEST, `an object has more than ${MOST_KEYS} keys`);
  }
  const spellings = new Map(known.map((key) => [plainKey(key), key]));
  const result = new Map<string, unknown>();
  for (const [typed, item] of Object.entries(value)) {
    const key = spellings.get(plainKey(typed)) ?? typed;
    if (result.has(key) && result.get(key) !== item) {
      throw new RequestError(INVALID_REQUEST, `${path}${key}: given twice, with different values`);
    }
    result.set(key, item);
  }
  return Object.fromEntries(result);
}

/** An unknown key is ignored, unless it looks like a known one that the request lacks. */
export function refuseTypos(value: object, known: readonly string[], path = ""): void {
  const stem = (key: string) => plainKey(key).replace(/\d+$/, "");
  // `player12` is no typo of `player11`, but a player too many.
  const numbered = new Set(known.filter((key) => /\d$/.test(key)).map(stem));
  const unknown = Object.keys(value).filter((key) =>
    !known.includes(key) && !numbered.has(stem(key))
  );
  if (unknown.length === 0) return;
  const absent = known.filter((key) => !Object.hasOwn(value, key))
    .map((key) => ({ id: NaN, key, name: plainKey(key), aliases: [] }));
  const index = new NameIndex(absent, "key");
  for (const typed of unknown) {
    const result = index.find(plainKey(typed));
    const meant = result.found ?? result.close[0];
    if (!meant) continue;
    const reason = `${path}${
      typed.slice(0, LONGEST_KEY)
    }: unknown key; did you mean "${meant.key}"?`;
    throw new RequestError(INVALID_REQUEST, reason);
  }
}

/** `value` with its keys, at every level, spelt as in `schema`. Likely typos are refused. */
export function withKeysOf(schema: unknown, value: unknown, path = ""): unknown {
  if (schema instanceof z.ZodPipe) {
    return withKeysOf(schema.in instanceof z.ZodTransform ? schema.out : schema.in, value, path);
  }
  if (schema instanceof z.ZodArray) {
    if (!Array.isArray(value)) return value;
    return value.map((item, i) => withKeysOf(schema.element, item, `${path}${i}.`));
  }
  if (schema instanceof z.ZodType && "innerType" in schema.def) {
    return withKeysOf(schema.def.innerType, value, path);
  }
  if (!(schema instanceof z.ZodObject) || !isRecord(value)) return value;
  const known = Object.keys(schema.shape);
  const result = respelt(value, known, path);
  refuseTypos(result, known, path);
  for (const key of known.filter((key) => Object.hasOwn(result, key))) {
    result[key] = withKeysOf(schema.shape[key], result[key], `${path}${key}.`);
  }
  return result;
}
