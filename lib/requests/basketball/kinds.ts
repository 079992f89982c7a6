/** Each `req_type` of this folder, and its module. */
export const BASKETBALL_KINDS: Record<string, string> = {
  basketball_factors: "basketball/factors.ts",
  basketball_forecast: "basketball/forecast.ts",
  basketball_ratings: "basketball/ratings.ts",
  basketball_rest: "basketball/rest.ts",
  basketball_schedule: "basketball/schedule.ts",
  basketball_season: "basketball/season.ts",
};
