/** Football: read a stream or files, and get the season as Arquero tables. */
export { follow, type FollowOptions, type Update } from "./ingest/follow.ts";
export { ingest } from "./ingest/ingest.ts";
export type { IngestOptions } from "./ingest/options.ts";
export type { IngestReport } from "./ingest/report.ts";
export { open } from "./open.ts";
export { replay, type ReplayOptions } from "./ingest/replay.ts";
export type { Season } from "./season.ts";
export type { NarrowOptions, OpenOptions } from "./season_options.ts";
export * from "./forecast/mod.ts";
export * from "./values/mod.ts";
export * from "./stats/scouting/mod.ts";
export * from "./stats/tables/mod.ts";
export { clusterFit } from "./stats/cluster_fit.ts";
