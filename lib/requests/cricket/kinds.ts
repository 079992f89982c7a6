/** Each `req_type` of this folder, and its module. */
export const CRICKET_KINDS: Record<string, string> = {
  cricket_career: "cricket/career.ts",
  cricket_forecast: "cricket/forecast.ts",
  cricket_tournament: "cricket/tournament.ts",
  cricket_wickets: "cricket/wickets.ts",
};
