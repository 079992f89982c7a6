export type { ElevenOptions } from "./eleven.ts";
export { fitValues, type FitValuesOptions, values, type ValuesOptions } from "./open.ts";
export type { RankingOptions } from "./ranking.ts";
export type { ValuesReport } from "./valuation.ts";
export type { Values } from "./values.ts";
