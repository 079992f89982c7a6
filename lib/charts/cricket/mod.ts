export { battingForm, dismissalShares, runsByWickets, splitAverages } from "./career.ts";
export { runsDecomposition, runsForecast } from "./forecast.ts";
