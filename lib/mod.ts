/** Dugout's public surface. What is not reachable from here may change without notice. */
export * as charts from "./charts/mod.ts";
export * as basketball from "./basketball/mod.ts";
export * as cricket from "./cricket/mod.ts";
export * as football from "./football/mod.ts";
export * as notebook from "./notebook/mod.ts";
export { DugoutError } from "./io/errors.ts";
export { type TableFormat, writeTable } from "./io/tables/write.ts";
export { fromDanfo, toDanfo } from "./notebook/danfo.ts";
export { type Report, report, type ReportOptions } from "./report/mod.ts";
export { answer, type AnswerOptions, type Reply } from "./requests/mod.ts";
