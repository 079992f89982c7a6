import { phaseOptions } from "../../cricket/matches/options.ts";
import { phases } from "../../cricket/matches/phases.ts";
import { recordsKind } from "./records.ts";

export const kind = recordsKind(
  phases,
  phaseOptions,
  "Cricket records in the powerplay, the middle overs and at the death.",
);
