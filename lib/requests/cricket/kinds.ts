/** Each `req_type` of this folder, and its module. */
export const CRICKET_KINDS: Record<string, string> = {
  cricket_career: "cricket/career.ts",
  cricket_forecast: "cricket/forecast.ts",
  cricket_scorecard: "cricket/scorecard.ts",
  cricket_partnerships: "cricket/partnerships.ts",
  cricket_fielding: "cricket/fielding.ts",
  cricket_phases: "cricket/phases.ts",
  cricket_matchups: "cricket/matchups.ts",
  cricket_in_play: "cricket/in_play.ts",
  cricket_win_probability_added: "cricket/win_probability_added.ts",
  cricket_tournament: "cricket/tournament.ts",
  cricket_wickets: "cricket/wickets.ts",
};
