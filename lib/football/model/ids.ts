/** Each provider's numeric ids lie in a range of this size, so that two providers' never meet. */
export const PROVIDER_ID_RANGE = 1_000_000_000_000;

/** Ids made from text have 15 digits: above every range, and the most that a spreadsheet keeps. */
const TEXT_IDS = { first: 10n ** 14n, count: 9n * 10n ** 14n };

/**
 * Our id for a player, team, match, competition or season of the provider whose range is the nth.
 * Text is hashed (FNV-1a), so that any thread or machine gives the same id with no table; keep the
 * text as `sourceId`. Stores hold these ids, so the rule never changes.
 */
export function neutralId(range: number, id: number | string): number {
  if (typeof id === "number") return range * PROVIDER_ID_RANGE + id;
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(`${range}:${id}`)) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  }
  return Number(TEXT_IDS.first + hash % TEXT_IDS.count);
}

/** The `player` of an event that the provider credits to nobody. */
export const NO_PLAYER = 0;

/** Whether a player, team or match belongs to the synthetic sample league. */
export function isSampleId(id: number): boolean {
  return id >= 1_900_000_000 && id < 2_000_000_000;
}
