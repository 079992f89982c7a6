import { matchupOptions } from "../../cricket/matches/options.ts";
import { matchups } from "../../cricket/matches/matchups.ts";
import { recordsKind } from "./records.ts";

export const kind = recordsKind(
  matchups,
  matchupOptions,
  "Batter against bowler, with small samples shrunk.",
);
