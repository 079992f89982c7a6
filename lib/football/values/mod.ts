export { fitValues, values } from "./open.ts";
export type { ElevenOptions, FitValuesOptions, RankingOptions, ValuesOptions } from "./options.ts";
export type { ValuesReport } from "./report.ts";
export type { Values } from "./values.ts";
