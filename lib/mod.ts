/**
 * Dugout's public surface. What is not reachable from here may change without notice.
 *
 * @module
 */

/** Games, rest, and a win model. */
export * as basketball from "./basketball/mod.ts";
/** Figures, which show themselves in a notebook and save as SVG or PNG. */
export * as charts from "./charts/mod.ts";
/** Careers, forecasts, tournaments and the wicket warning. */
export * as cricket from "./cricket/mod.ts";
/** Fantasy Premier League: expected points, squads and plans. */
export * as fantasy from "./report/fantasy/mod.ts";
/** Events, ratings, chemistry, action values and forecasts. */
export * as football from "./football/mod.ts";
/** Data to start from, a dropdown and a live display. */
export * as notebook from "./notebook/mod.ts";
export type { Figure } from "./charts/kit/image.ts";
export type { Season } from "./football/season.ts";
export type { NarrowOptions } from "./football/season_options.ts";
export type { SeasonRow } from "./football/stats/tables/rows.ts";
export { DugoutError } from "./io/errors.ts";
export type { TypedTable } from "./io/tables/typed.ts";
export { type TableFormat, writeTable } from "./io/tables/write.ts";
export { type Frame, fromDanfo, toDanfo } from "./notebook/danfo.ts";
export {
  type Finding,
  type MissingPart,
  type Report,
  report,
  type ReportOptions,
} from "./report/mod.ts";
export { type MatchReport, matchReport, type MatchReportOptions } from "./report/football/match.ts";
export { answer, type AnswerOptions, type Reply } from "./requests/mod.ts";
export type { Backtest } from "./stats/backtest.ts";
