export { battingForm, dismissalShares, runsByWickets, splitAverages } from "./career.ts";
export { runsDecomposition, runsForecast } from "./forecast.ts";
export { manhattan, worm } from "./match.ts";
export { winChance } from "./in_play.ts";
export { groupPlaces, titleOdds } from "./tournament.ts";
export { wicketCalibration } from "./wickets/calibration.ts";
export { wicketTimeline, type WicketTimelineOptions } from "./wickets/timeline.ts";
