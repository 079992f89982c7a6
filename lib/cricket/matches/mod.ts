/** Scorecards, and the records that only balls can give. */
export { fielding } from "./fielding.ts";
export { matchups } from "./matchups.ts";
export type { MatchupOptions, PhaseOptions, RecordOptions, SelectOptions } from "./options.ts";
export { partnerships } from "./partnerships.ts";
export { phases } from "./phases.ts";
export { type Scorecard, scorecard } from "./scorecard.ts";
export type { MatchHeading } from "./words.ts";
