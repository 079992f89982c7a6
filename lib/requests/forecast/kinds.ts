/** Each `req_type` of this folder, and its module. */
export const FORECAST_KINDS: Record<string, string> = {
  "1:forecast": "forecast/winning_chance_forecast.ts",
  forecast_match: "forecast/match.ts",
  forecast_season: "forecast/season.ts",
  forecast_player: "forecast/player.ts",
};
