/** Where each kind of id starts: far above real ones, and still within a 32-bit integer. */
export const FIRST_ID = {
  competition: 1_900_000_000,
  season: 1_900_000_001,
  round: 1_900_000_002,
  team: 1_900_000_100,
  coach: 1_900_000_200,
  referee: 1_900_000_300,
  player: 1_900_001_000,
  match: 1_900_010_000,
  event: 1_910_000_000,
} as const;

/** Each match numbers its events within a block of this size. */
export const EVENT_IDS_PER_MATCH = 10_000;
