/** Each `req_type` of this folder, and its module. */
export const VALUES_KINDS: Record<string, string> = {
  player_values: "values/player_values.ts",
  top_pairs: "values/top_pairs.ts",
  best_eleven: "values/best_eleven.ts",
};
