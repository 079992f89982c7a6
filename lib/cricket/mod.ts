/** Cricket: reading matches and innings lists, careers and forecasts. */
export type { Balls, Dismissal, Format, Innings, Match, Outcome, Person, Wicket } from "./match.ts";
export { type CricketData, open, type OpenOptions } from "./open.ts";
export { deliveries, matches, scores } from "./tables.ts";
