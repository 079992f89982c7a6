import { winProbabilityAdded } from "../../cricket/in_play/added.ts";
import { recordOptions } from "../../cricket/matches/options.ts";
import { recordsKind } from "./records.ts";

export const kind = recordsKind(
  winProbabilityAdded,
  recordOptions,
  "What each cricketer did to his side's chance of winning.",
);
