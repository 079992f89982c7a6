/** Each `req_type` of this folder, and its module. */
export const FORECAST_KINDS: Record<string, string> = {
  "1:forecast": "football/forecast/winning_chance_forecast.ts",
  forecast_match: "football/forecast/match.ts",
  forecast_live: "football/forecast/live.ts",
  forecast_season: "football/forecast/season.ts",
  forecast_player: "football/forecast/player.ts",
};
