/** Wyscout's ids are kept as they are and stay below this. StatsBomb's have it added. */
export const PROVIDER_ID_RANGE = 1_000_000_000_000;

/** The `player` of an event that the provider credits to nobody. */
export const NO_PLAYER = 0;

/** Whether a player, team or match belongs to the synthetic sample league. */
export function isSampleId(id: number): boolean {
  return id >= 1_900_000_000 && id < 2_000_000_000;
}
