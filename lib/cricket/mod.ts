/** Cricket: reading matches and innings lists, careers and forecasts. */
export type { Balls, Dismissal, Format, Innings, Match, Outcome, Person, Wicket } from "./match.ts";
export { type CricketData, open } from "./open.ts";
export type {
  CareerOptions,
  Discipline,
  OpenOptions,
  PlayersOptions,
  RunForecastOptions,
  Split,
} from "./options.ts";
export { deliveries, matches, scores } from "./tables.ts";
export { type Career, career } from "./careers/career.ts";
export type { BattingRecord, BowlingRecord } from "./careers/records.ts";
export { dismissals, form, innings, players, splits } from "./careers/tables.ts";
export type { RunModel } from "./forecast/models.ts";
export { decomposeRuns, forecastRuns, type RunForecast } from "./forecast/runs.ts";
export * from "./matches/mod.ts";
export * from "./in_play/mod.ts";
export * from "./tournament/mod.ts";
export * from "./wickets/mod.ts";
