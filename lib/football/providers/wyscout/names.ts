import type { Input } from "../../../io/bytes/inputs.ts";

/** Which half of the roster a file is named as, if any. */
export function rosterKind({ base }: Input): "players" | "teams" | undefined {
  const name = /^(players|teams)\b.*\.(csv|tsv|txt|json)$/.exec(base.replaceAll("_", " "));
  return name?.[1] as "players" | "teams" | undefined;
}
