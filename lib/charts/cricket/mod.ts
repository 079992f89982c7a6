export { battingForm, dismissalShares, runsByWickets, splitAverages } from "./career.ts";
export { runsDecomposition, runsForecast } from "./forecast.ts";
export * from "./tournament/mod.ts";
export * from "./wickets/mod.ts";
