/** The format of the live stream and its roster, for sockets, `replay` and Spark. */
export { decodeBatch } from "./wyscout/decoder.ts";
export { readRoster } from "./wyscout/files.ts";
export { NotAStreamError, readStream, UnknownTags } from "./wyscout/stream.ts";

/** Only a match record has this key. */
export const MATCH_MARKER = '"teamsData"';
