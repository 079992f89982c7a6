/** Each `req_type` of this folder, and its module. */
export const SCOUTING_KINDS: Record<string, string> = {
  similar_players: "football/scouting/similar.ts",
  compare_players: "football/scouting/compare.ts",
  scatter: "football/scouting/scatter.ts",
};
