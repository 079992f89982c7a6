/** Each `req_type` of this folder, and its module. */
export const VALUES_KINDS: Record<string, string> = {
  player_values: "football/values/player_values.ts",
  top_pairs: "football/values/top_pairs.ts",
  best_eleven: "football/values/best_eleven.ts",
};
